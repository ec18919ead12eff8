import { afterAll, beforeAll, expect } from 'vitest'
import { COMMAND_LINE, type Caller } from '../../src/access/caller.js'
import { Database } from '../../src/db/database.js'
import { Ledger } from '../../src/ledger/ledger.js'
import { verifyLedger } from '../../src/ledger/verify/verify.js'
import { importFiles } from '../../src/transfer/import/import.js'
import type { ImportRequest } from '../../src/transfer/import/request.js'
import { query } from '../support/database.js'
import { useServer } from '../support/server.js'

type Options = Partial<ImportRequest> & { caller?: Caller }

export const csv = (...rows: string[]) => ['date,white,black,result', ...rows].join('\n')

/** Files by name. A text alone is games.csv. */
export const filesOf = (files: string | Record<string, string>) =>
  Object.entries(typeof files === 'string' ? { 'games.csv': files } : files).map(([name, text]) => ({
    name,
    path: name,
    async *bytes() {
      yield Buffer.from(text)
    },
  }))

export const keyFor = (role: 'REPORTER' | 'ADMIN', variants: string[] | null = null) => ({
  keyId: 'test',
  role,
  variants,
})

/** A server, and imports into its database. */
export function useImports() {
  const server = useServer()
  let db: Database
  beforeAll(async () => {
    db = await Database.open(server.databaseUrl)
  })
  afterAll(() => db.close())

  return {
    server,
    take: (
      variant: string,
      files: Parameters<typeof filesOf>[0],
      { caller = COMMAND_LINE, ...options }: Options = {},
    ) => importFiles(new Ledger(db), caller, filesOf(files), { variant, ...options }),
    saveUser: (input: Record<string, string>) =>
      server.ask('mutation ($input: UserInput!) { saveUser(input: $input) { id } }', { input }),
    /** The ids of the variant and of those that look like its children. */
    variantsLike: async (id: string) =>
      (await query(server.databaseUrl, `SELECT id FROM "Variant" WHERE id ~ '^${id}($|-)' ORDER BY id`)).map(
        (row) => row.id,
      ),
    expectVerified: async () => expect((await verifyLedger(db, {})).differences).toEqual([]),
  }
}
