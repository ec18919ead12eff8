import type { Command } from 'commander'
import { COMMAND_LINE } from '../../access/caller.js'
import { quote, SetupError } from '../../errors.js'
import type { Declarations } from '../../transfer/load/document.js'
import { count } from '../../wording.js'
import { addDatabaseFlags } from '../database.js'
import { print, printJson } from '../terminal.js'

interface Options {
  dryRun?: boolean
  undo?: boolean
  json?: boolean
}

async function read(path: string): Promise<Declarations> {
  const { withInputFiles } = await import('../../formats/files/files.js')
  const { readDeclarations } = await import('../../transfer/load/document.js')
  return withInputFiles([path], ([file, ...others]) => {
    if (!file || others.length > 0) throw new SetupError(`${quote(path)} is not one file. Name a YAML file.`)
    return readDeclarations(file)
  })
}

export function addLoadCommand(program: Command): void {
  const command = program
    .command('load')
    .description('create or update the variants, users, starting ratings and games that a YAML file declares')
    .argument('<file>')
    .option('--dry-run', 'say what would change, and change nothing')
    .option('--undo', 'void the games that the file names')
    .option('--json', 'print the counts as JSON')
  const database = addDatabaseFlags(command)

  command.action(async (path: string, options: Options) => {
    const declarations = await read(path)
    const { load } = await import('../../transfer/load/load.js')
    const { counts } = await database.use((db) => load(db, COMMAND_LINE, declarations, options))
    if (options.json) {
      printJson(counts)
      return
    }
    const lines = Object.entries(counts).map(([section, outcomes]) => {
      return `${section}: ${Object.entries(outcomes)
        .map(([outcome, number]) => `${count(number)} ${outcome}`)
        .join(', ')}`
    })
    print(...(lines.length > 0 ? lines : ['The file declares nothing.']))
    if (options.dryRun) print('This was a dry run: nothing was changed.')
  })
}
