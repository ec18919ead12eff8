import { setFlagsFromString } from 'node:v8'
import { Option, type Command } from 'commander'
import { COMMAND_LINE } from '../../access/caller.js'
import type { Database } from '../../db/database.js'
import { DATE_ORDERS, type InputFile } from '../../formats/format.js'
import type { ImportRequest } from '../../transfer/import/request.js'
import type { Summary } from '../../transfer/import/summary.js'
import { formatBoard } from '../board.js'
import { addDatabaseFlags, type DatabaseAccess } from '../database.js'
import { withProgress } from '../progress.js'
import { print, printable, printJson } from '../terminal.js'
import type { ListedRow } from '../top-of-board.js'

const TOP_PLAYERS = 10

interface Options extends Omit<ImportRequest, 'columns' | 'only' | 'lowWins'> {
  columns?: string
  only?: string[]
  lowWins?: true
  lowWinsIn?: string[]
  user?: string[]
  replace?: boolean
  add?: boolean
  json?: boolean
}

type Result = Summary & { leaderboard: ListedRow[] }

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

function listed(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').flatMap((item) => item.trim() || [])]
}

async function requestFrom(options: Options): Promise<ImportRequest> {
  const { parseColumns, parseOnly } = await import('../../transfer/import/columns-option.js')
  const { parseUserOption } = await import('../../transfer/import/user-option.js')
  return {
    ...options,
    columns: options.columns === undefined ? undefined : parseColumns(options.columns),
    only: options.only?.map(parseOnly),
    lowWins: options.lowWins ?? options.lowWinsIn,
    users: options.user?.map(parseUserOption),
    onChange: options.replace ? 'replace' : options.add ? 'add' : undefined,
  }
}

async function importOnce(
  database: DatabaseAccess,
  files: InputFile[],
  request: ImportRequest,
): Promise<Result> {
  const { importFiles } = await import('../../transfer/import/import.js')
  const { Ledger } = await import('../../ledger/ledger.js')
  const { topOfBoard } = await import('../top-of-board.js')

  const into = async (db: Database | null): Promise<Result> => {
    const summary = await withProgress((progress) => {
      const onProgress = progress.show.bind(progress)
      return importFiles(db && new Ledger(db), COMMAND_LINE, files, { ...request, onProgress })
    })
    const top =
      db && !request.dryRun ? await topOfBoard(db, { variant: summary.variant }, TOP_PLAYERS) : undefined
    return { ...summary, leaderboard: top?.rows ?? [] }
  }
  // A dry run must not even make a data folder.
  return request.dryRun && !database.exists() ? into(null) : database.use(into)
}

async function run(database: DatabaseAccess, paths: string[], options: Options): Promise<Result> {
  const { withInputFiles } = await import('../../formats/files/files.js')
  const { withAnswers } = await import('../ask/ask.js')
  const { canAsk } = await import('../ask/prompt.js')
  const first = await requestFrom(options)

  return withInputFiles(paths, async (files, notes) => {
    // Each try opens the database anew, so that nothing is held while a person thinks.
    const attempt = (request: ImportRequest): Promise<Result> => importOnce(database, files, request)
    const result = await (canAsk() && !options.json ? withAnswers(first, attempt) : attempt(first))
    return { ...result, notes: [...notes, ...result.notes] }
  })
}

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('read results from CSV, TSV, xlsx, JSON, YAML, PGN, SGF, EGF, TRF or SoL files')
    .argument('<file...>', 'files, folders, gzip or zip archives, or - for standard input')
    .requiredOption('--variant <id>', 'where the games go; it is created if it is missing')
    .option('--dry-run', 'show how the files are understood, and write nothing')
    .option('--json', 'print the summary as JSON')
    .option('--columns <list>', 'which column is which, such as first=Red,second=Blue,result=Outcome')
    .option('--ignore <columns>', 'columns to leave out, by header or number, with commas between', listed)
    .option('--only <column=value>', 'read only the rows with this value; may be repeated', repeated)
    .option('--team <name>', 'whose log it is, for a table that names only opponents')
    .addOption(new Option('--low-wins', 'the lowest score wins every game').conflicts('lowWinsIn'))
    .option('--low-wins-in <value>', 'the same for one value of --split-by; may be repeated', repeated)
    .option('--partners', 'a cell such as Ann/Bob or Ann & Bob is always a team')
    .option('--no-partners', 'such a cell is always one name')
    .option('--both-sides', 'each game has a row for either side, and counts once')
    .option('--no-both-sides', 'rows that mirror one another are rematches')
    .option('--all-played', 'scores such as 0-0 or 20:30 never stand for a fixture or a forfeit')
    .option('--split-by <column>', 'put the games of each value into a child of the variant')
    .option('--starting-ratings', "start new players from the ratings in the files' games")
    .option('--user <name=id>', 'which user a name in the files means; may be repeated', repeated)
    .addOption(
      new Option('--date-order <order>', 'whether day, month or a short year comes first').choices(
        DATE_ORDERS,
      ),
    )
    .option('--encoding <name>', 'such as windows-1252 or shift_jis')
    .option('--format <name>', 'where it cannot be detected')
    .option('--sheet <name>', 'which sheet of a workbook')
    .option('--skip-bad', 'import the rest where some rows cannot be read')
    .addOption(
      new Option(
        '--replace',
        'void games that have changed or gone since this file was last imported',
      ).conflicts('add'),
    )
    .option('--add', 'keep such games')
  const database = addDatabaseFlags(command)

  command.action(async (paths: string[], options: Options) => {
    // Where memory is plentiful, V8 lets the heap grow to four times what is in use before it collects.
    setFlagsFromString('--heap-growing-percent=30')
    const result = await run(database, paths, options)
    if (options.json) {
      printJson(result)
      return
    }
    const { describeSummary } = await import('../../transfer/import/describe.js')
    print(...describeSummary(result).map(printable))
    if (result.leaderboard.length > 0) print('', formatBoard(result.leaderboard))
  })
}
