import type { Command } from 'commander'
import { quote, SetupError } from '../../errors.js'
import { count } from '../../wording.js'
import { formatBoard } from '../board.js'
import { addDatabaseFlags } from '../database.js'
import { print, printJson } from '../terminal.js'

interface Options {
  limit: string
  at?: string
  rankedOnly?: boolean
  json?: boolean
}

function parseLimit(text: string): number {
  if (text === 'all') return Infinity
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new SetupError(`--limit must be a whole number from 1 up, or "all", not ${quote(text)}.`)
}

export function addLeaderboardCommand(program: Command): void {
  const command = program
    .command('leaderboard')
    .description("print a variant's leaderboard")
    .argument('<variant>')
    .option('--limit <number>', 'how many players to show, or "all"', '50')
    .option('--at <date>', 'as it stood at this date or time')
    .option('--ranked-only', 'leave out provisional and inactive players')
    .option('--json', 'print JSON, with ratings in full')
  const database = addDatabaseFlags(command, { mustExist: true })

  command.action(async (variant: string, { limit, at, rankedOnly, json }: Options) => {
    const most = parseLimit(limit)
    const { topOfBoard } = await import('../top-of-board.js')
    const { Ledger } = await import('../../ledger/ledger.js')
    const { closeDuePeriods } = await import('../../ledger/upkeep.js')
    const { rows, total } = await database.use(async (db) => {
      // There may be no server to have done it.
      await closeDuePeriods(new Ledger(db))
      return topOfBoard(db, { variant, at, rankedOnly }, most)
    })

    if (json) printJson(rows)
    else if (total === 0) print('Nobody is on this leaderboard.')
    else
      print(formatBoard(rows), ...(total > rows.length ? [`… and ${count(total - rows.length)} more`] : []))
  })
}
