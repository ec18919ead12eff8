import { Argument, Option, type Command } from 'commander'
import { COMMAND_LINE } from '../../access/caller.js'
import { quote, SetupError } from '../../errors.js'
import {
  EXPORT_FORMATS,
  EXPORT_SUBJECTS,
  type ExportFormat,
  type ExportSubject,
} from '../../transfer/export/choices.js'
import { addDatabaseFlags } from '../database.js'
import { writeUnlessStopped } from '../output.js'

interface Options {
  variant?: string
  user?: string
  at?: string
  format?: ExportFormat
  output?: string
  gzip?: boolean
}

const FORMAT_BY_ENDING = new Map<string | undefined, ExportFormat>([
  [undefined, 'csv'],
  ['csv', 'csv'],
  ['jsonl', 'jsonl'],
  ['ndjson', 'jsonl'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
])

function formatOf(path = ''): ExportFormat {
  const ending = /\.(\w+)$/.exec(path.toLowerCase().replace(/\.gz$/, ''))?.[1]
  const format = FORMAT_BY_ENDING.get(ending)
  if (format) return format
  throw new SetupError(
    `The name ${quote(path)} is not of a format that Rungs writes: end it in .csv, .jsonl or .yaml, or give --format.`,
  )
}

function oneVariant(argument: string | undefined, flag: string | undefined): string {
  const variant = argument ?? flag
  if (variant === undefined) throw new SetupError('Name the variant to export with --variant ID.')
  if (variant !== (flag ?? variant)) throw new SetupError('Two variants are named: export one at a time.')
  return variant
}

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .description('write out games, a leaderboard or rating histories')
    .addArgument(new Argument('[what]', 'what to write').choices(EXPORT_SUBJECTS).default('games'))
    .argument('[variant]', 'the same as --variant')
    .option('--variant <id>', 'the variant to export')
    .option('--user <id>', 'only this player')
    .option('--at <date>', 'as of this date or time')
    .addOption(new Option('--format <format>', "by the output's name, or else csv").choices(EXPORT_FORMATS))
    .option('--output <file>', 'write this file instead of standard output')
    .option('--gzip', "compress, as is done anyway if the output's name ends in .gz")
  const database = addDatabaseFlags(command, { mustExist: true })

  command.action(async (subject: ExportSubject, named: string | undefined, options: Options) => {
    const path = options.output === '-' ? undefined : options.output
    const variant = oneVariant(named, options.variant)
    const format = options.format ?? formatOf(path)
    const gzip = options.gzip ?? /\.gz$/i.test(path ?? '')
    if (gzip && path === undefined && process.stdout.isTTY) {
      throw new SetupError('Compressed data would garble the terminal: give --output FILE, or redirect it.')
    }

    const { exportTo } = await import('../../transfer/export/export.js')
    const { writeStream, writeWhole } = await import('../../transfer/export/output.js')
    const request = {
      subject,
      variant,
      format,
      user: options.user,
      at: options.at,
      asFile: path !== undefined,
    }
    const run = (write: (text: AsyncIterable<string>) => Promise<void>, stop?: AbortSignal): Promise<void> =>
      database.use((db) => exportTo(db, COMMAND_LINE, request, write), stop)

    if (path === undefined) await run((text) => writeStream(process.stdout, text, { gzip }))
    else
      await writeUnlessStopped(path, (signal) =>
        run((text) => writeWhole(path, text, { gzip, signal }), signal),
      )
  })
}
