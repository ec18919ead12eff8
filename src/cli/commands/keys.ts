import type { Command } from 'commander'
import { COMMAND_LINE } from '../../access/caller.js'
import type { ApiKey } from '../../access/keys.js'
import { quote } from '../../errors.js'
import { addDatabaseFlags } from '../database.js'
import { formatTable, type Column } from '../table.js'
import { print, printJson } from '../terminal.js'

interface Options {
  role: string
  variant?: string[]
  json?: boolean
}

const day = (time: number | null): string => (time === null ? '' : new Date(time).toISOString().slice(0, 10))

const COLUMNS: Column<ApiKey>[] = [
  { title: 'Id', align: 'left', cell: (key) => key.id },
  { title: 'Name', align: 'left', cell: (key) => key.name },
  { title: 'Role', align: 'left', cell: (key) => key.role },
  { title: 'Variants', align: 'left', cell: (key) => key.variants?.join(', ') ?? 'all' },
  { title: 'Made', align: 'left', cell: (key) => day(key.createdAt) },
  { title: 'Revoked', align: 'left', cell: (key) => day(key.revokedAt) },
]

function asJson({ createdAt, revokedAt, ...key }: ApiKey): object {
  return {
    ...key,
    createdAt: new Date(createdAt),
    revokedAt: revokedAt === null ? null : new Date(revokedAt),
  }
}

export function addKeysCommand(program: Command): void {
  const keys = program.command('keys').description('make, list and revoke API keys')

  const create = keys
    .command('create')
    .description('make a key, and print its secret once')
    .argument('<name>', 'what the key is for')
    .requiredOption('--role <role>', 'READER, REPORTER or ADMIN')
    .option('--variant <id...>', 'limit the key to these variants')
    .option('--json', 'print JSON')
  const forCreate = addDatabaseFlags(create)
  create.action(async (name: string, { role, variant: variants, json }: Options) => {
    const { createKey } = await import('../../access/keys.js')
    const input = { name, role: role.toUpperCase(), variants }
    await forCreate.use(async (db) => {
      const { apiKey, secret } = await createKey(db, COMMAND_LINE, input)
      // At once, or a signal while the database stops would lose the secret.
      if (json) printJson({ apiKey: asJson(apiKey), secret })
      else print(`Made the ${apiKey.role} key ${apiKey.id}. Its secret is shown only this once:`, secret)
    })
  })

  const list = keys
    .command('list')
    .description('list the keys, without their secrets')
    .option('--json', 'print JSON')
  const forList = addDatabaseFlags(list, { mustExist: true })
  list.action(async ({ json }: Options) => {
    const { listKeys } = await import('../../access/keys.js')
    const all = await forList.use((db) => listKeys(db, COMMAND_LINE))
    if (json) printJson(all.map(asJson))
    else
      print(all.length > 0 ? formatTable(COLUMNS, all) : 'There are no keys. `rungs keys create` makes one.')
  })

  const revoke = keys
    .command('revoke')
    .description('revoke a key on every server')
    .argument('<id>', 'its id or its secret')
  const forRevoke = addDatabaseFlags(revoke, { mustExist: true })
  revoke.action(async (id: string) => {
    const { revokeKey } = await import('../../access/keys.js')
    const key = await forRevoke.use((db) => revokeKey(db, COMMAND_LINE, id))
    print(`Revoked the key ${key.id}, ${quote(key.name)}.`)
  })
}
