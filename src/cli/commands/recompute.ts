import type { Command } from 'commander'
import { COMMAND_LINE } from '../../access/caller.js'
import { count } from '../../wording.js'
import { addDatabaseFlags } from '../database.js'
import { withProgress } from '../progress.js'
import { print } from '../terminal.js'

export function addRecomputeCommand(program: Command): void {
  const command = program
    .command('recompute')
    .description("rate a variant's games again")
    .argument('<variant>')
    .option('--from <date>', 'keep what was computed before this date or time')
  const database = addDatabaseFlags(command, { mustExist: true })

  command.action(async (variant: string, { from }: { from?: string }) => {
    const { Ledger } = await import('../../ledger/ledger.js')
    const { recompute } = await import('../../ledger/recompute.js')
    const games = await withProgress((progress) => {
      const onProgress = progress.show.bind(progress, 'Rating')
      return database.use((db) => recompute(new Ledger(db), COMMAND_LINE, { variant, from, onProgress }))
    })
    print(`Rated ${count(games, 'game')} again.`)
  })
}
