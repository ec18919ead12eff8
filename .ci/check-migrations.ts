// Fails unless the migrations build the database that the Prisma schema describes.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openDatabase } from '../src/db/open.js'
import { missingSql } from './schema-engine.js'

const schema = process.argv[2] ?? 'prisma/schema.prisma'
const dataDir = await mkdtemp(join(tmpdir(), 'rungs-check-'))
try {
  const database = await openDatabase({ dataDir })
  const sql = await missingSql(database.url, schema).finally(() => database.close())
  if (sql === null) {
    console.log('The migrations match the Prisma schema.')
  } else {
    console.error(`${sql}\nThe migrations lack the SQL above. Add it as a new migration.`)
    process.exitCode = 1
  }
} finally {
  await rm(dataDir, { recursive: true, force: true })
}
