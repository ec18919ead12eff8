// Fails unless the migrations build the database that the Prisma schema describes.
import { spawnSync } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openDatabase } from '../src/db/open.js'

const DIFFERENT = 2

const schema = process.argv[2] ?? 'prisma/schema.prisma'
const dataDir = await mkdtemp(join(tmpdir(), 'rungs-check-'))
try {
  const database = await openDatabase({ dataDir })
  const { status, error } = spawnSync(
    'prisma',
    ['migrate', 'diff', '--from-config-datasource', '--to-schema', schema, '--script', '--exit-code'],
    { stdio: 'inherit', env: { ...process.env, DATABASE_URL: database.url } },
  )
  await database.close()
  if (error) throw error
  if (status === 0) console.log('The migrations match the Prisma schema.')
  if (status === DIFFERENT) console.error('The migrations lack the SQL above. Add it as a new migration.')
  process.exitCode = status ?? 1
} finally {
  await rm(dataDir, { recursive: true, force: true })
}
