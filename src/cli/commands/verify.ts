import type { Command } from 'commander'
import { count } from '../../wording.js'
import { addDatabaseFlags } from '../database.js'
import { print } from '../terminal.js'

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('replay the ledger, and list whatever differs from it')
    .argument('[variant]', 'all of them, if left out')
  const database = addDatabaseFlags(command, { mustExist: true })

  command.action(async (variant?: string) => {
    const { verifyLedger } = await import('../../ledger/verify/verify.js')
    const { variants, games, differences, differenceCount } = await database.use((db) =>
      verifyLedger(db, { variant }),
    )
    const replayed = `Replayed ${count(games, 'game')} in ${count(variants.length, 'variant')}`
    if (differenceCount === 0) {
      print(`${replayed}: everything stored agrees.`)
      return
    }
    const unlisted = differenceCount - differences.length
    print(...differences, ...(unlisted > 0 ? [`… and ${count(unlisted)} more`] : []))
    print(`${replayed}: ${count(differenceCount, 'difference')}. \`rungs recompute VARIANT\` mends them.`)
    process.exitCode = 1
  })
}
