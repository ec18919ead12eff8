import type { Command } from 'commander'
import { COMMAND_LINE } from '../../access/caller.js'
import { addDatabaseFlags } from '../database.js'
import { formatEvaluation } from '../forecast-tables.js'
import { withProgress } from '../progress.js'
import { print, printJson } from '../terminal.js'

export function addEvaluateCommand(program: Command): void {
  const command = program
    .command('evaluate')
    .description("measure how well a variant's ratings forecast its games, beside the other systems")
    .argument('<variant>')
    .option('--json', 'print JSON')
  const database = addDatabaseFlags(command, { mustExist: true })

  command.action(async (variant: string, { json }: { json?: boolean }) => {
    const { readArchive } = await import('../../tuning/archive.js')
    const { evaluate } = await import('../../tuning/evaluate.js')
    const evaluation = await withProgress(async (progress) => {
      const archive = await database.use((db) => readArchive(db, COMMAND_LINE, variant))
      return evaluate(archive, progress.show.bind(progress, 'Systems'))
    })
    if (json) printJson(evaluation)
    else print(...formatEvaluation(evaluation))
  })
}
