import type { Command } from 'commander'
import { quote } from '../../errors.js'
import { addDatabaseFlags } from '../database.js'
import { print, printProblem } from '../terminal.js'

export function addDbCommand(program: Command): void {
  const db = program.command('db').description('reach the database directly')

  const url = db.command('url').description('print the URL of the database in use')
  const forUrl = addDatabaseFlags(url)
  url.action(() =>
    forUrl.open((database) => {
      print(database.url)
      if (database.embedded && process.stderr.isTTY) {
        process.stderr.write('The embedded database answers there while `rungs serve` runs.\n')
      }
      return Promise.resolve()
    }),
  )

  const grant = db
    .command('grant')
    .description('give a PostgreSQL role read access only, and none to key hashes')
    .argument('<role>')
    .option('--create', 'make the role if it is missing, and print its URL')
  const forGrant = addDatabaseFlags(grant)
  grant.action((role: string, { create = false }: { create?: boolean }) =>
    forGrant.open(async (database) => {
      const { grantReading } = await import('../../db/grant.js')
      const password = await grantReading(database.url, role, create)
      print(`${quote(role)} can read Rungs' tables, and cannot write them.`)
      if (password !== undefined) await printUrl(database.url, role, password)
    }),
  )
}

async function printUrl(ownerUrl: string, role: string, password: string): Promise<void> {
  const { urlForRole, whyUnusable } = await import('../../db/role-url.js')
  const url = urlForRole(ownerUrl, role, password)
  print('Its password is shown only this once:', url)
  const cause = await whyUnusable(url, role)
  if (cause === undefined) return
  printProblem(`The role is made, but this URL does not work yet: ${cause}.`, [
    "Let the role in, in pg_hba.conf or your pooler's list of users, or add its own client certificate to the URL.",
  ])
}
