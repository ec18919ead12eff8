// The tournament tables that are sent to the European Go Database, and their French form.
import { pause } from '../../work/pace.js'
import {
  unreadable,
  type FileTime,
  type Finding,
  type Format,
  type InputFile,
  type ReadOptions,
} from '../format.js'
import { markNamesakes } from '../players.js'
import { badDate, millisecondsOf, RecordDates } from '../record-dates.js'
import { hasRunOut } from '../rounds.js'
import { openText } from '../text/text.js'
import { wholeText } from '../text/whole-text.js'
import { findingOf } from './pairing.js'
import { playerIn, type EgfPlayer } from './player.js'
import { alignRounds, byNumber, EgfTables, ratingOf, type EgfTable } from './table.js'

const MOST_MILLIONS = 4
const UNREADABLE =
  "The player's results cannot be read: write each as in 3+/w0, 12- or 0=, with spaces between."

/** The day on which the tournament began. Its makers are European, so the day comes before the month. */
function startOf(file: InputFile, { headers }: EgfTable, options: ReadOptions): FileTime | undefined {
  const header = headers.get('DT')
  if (!header) return undefined
  const first = header.value.split(/\s*,\s*(?=\d+[-./]|\d{8})| - /)[0] ?? ''
  const start = new RecordDates(file, { dateOrder: options.dateOrder ?? 'dmy' }).read(first, header.line)
  if (start === 'unreadable') throw unreadable(file, badDate(header.value), header.line)
  return start === 'unknown' ? undefined : start
}

/** HA[h2], or else the extension .h2, gives two stones fewer than the ranks differ by. With h9, games are even. */
function reductionOf(file: InputFile, { headers }: EgfTable): number | undefined {
  const written = /^h?([0-8])$/i.exec(
    headers.get('HA')?.value || (/\.(h\d)$/i.exec(file.name)?.[1] ?? ''),
  )?.[1]
  return written === undefined ? undefined : Number(written)
}

/** OpenGotha fills the rounds that are yet to be paired with free rounds. */
function progressOf(
  players: ReadonlyMap<number, EgfPlayer>,
  rounds: number,
): { paired: number; finished: boolean } {
  const pairings = [...players].flatMap(([number, { entries = [] }]) =>
    entries.flatMap(({ opponent, result }, index) =>
      opponent ? { number, opponent, result, round: index + 1 } : [],
    ),
  )
  const paired = pairings.reduce((most, { round }) => Math.max(most, round), 0)
  const pairs = pairings.map(({ number, opponent }) => [number, opponent] as const)
  const isOver = paired === rounds || (rounds % paired !== 0 && hasRunOut(pairs, players.size))
  return { paired, finished: isOver && pairings.every(({ result }) => result !== '?') }
}

function* findingsOf(file: InputFile, table: EgfTable, options: ReadOptions): Iterable<Finding[]> {
  yield table.players.flatMap(({ line, entries }) =>
    entries ? [] : { kind: 'bad' as const, line, cause: UNREADABLE },
  )
  markNamesakes(table.players, ({ pin }) => pin)
  markNamesakes(table.players, ({ club }) => club)
  markNamesakes(table.players, ({ line }) => `line ${String(line)}`)
  const players = byNumber(table.players)
  const { paired, finished } = progressOf(players, alignRounds(players))

  const playedAt = startOf(file, table, options)
  const start = millisecondsOf(playedAt)
  const title = table.headers.get('EV')?.value ?? ''
  const place = table.headers.get('PC')?.value.replace(/^[, ]+/, '')
  const id = [
    title || file.name,
    place,
    start === undefined ? '' : new Date(start).toISOString().slice(0, 10),
  ]
  const event = { id: id.filter(Boolean).join(', '), name: title || file.name, finished }
  const setting = {
    players,
    reduction: reductionOf(file, table),
    ratingOf: (player: EgfPlayer) => ratingOf(player, table),
  }
  for (let round = 1; round <= paired; round += 1) {
    const common = { playedAt, event, round, fingerprint: `round ${String(round)}` }
    yield [...players].flatMap(([number, player]) => findingOf(number, player, { ...setting, common }) ?? [])
  }
}

async function* read(file: InputFile, options: ReadOptions): AsyncIterable<Finding[]> {
  const text = await openText(file, { encoding: options.encoding })
  const found = new EgfTables()
  for (const [index, line] of (await wholeText(file, text, MOST_MILLIONS)).split('\n').entries()) {
    found.add(line, index + 1)
    await pause()
  }
  const tables = found.tables()
  if (!tables.some(({ players }) => players.some(({ entries }) => entries?.length !== 0))) {
    const example = '"1 Lee Ann 3d FR Mill 3+/w0 2-/b0"'
    throw unreadable(
      file,
      `It has no player's line, such as ${example}: check the file, or name its format with --format.`,
    )
  }
  yield [...text.notes, { kind: 'layout', text: 'first side: Black; second side: White' }]
  for (const table of tables) yield* findingsOf(file, table, options)
}

function recognises(head: string): boolean {
  const lines = head.split('\n').filter((text) => /\s\d+[-+=](?:[/!]?[bw]\d?|!)?(?:\s|$)/i.test(text))
  const ranked = lines
    .map((text) => playerIn(text, 0))
    .filter((one) => one?.place !== undefined && one.strength !== undefined)
  return ranked.length > 1 || (lines.length > 0 && /^\s*;\s*(?:EV|CL|DT)\[/m.test(head))
}

export const egf: Format = {
  name: 'egf',
  extensions: ['.egf', '.tou', ...Array.from({ length: 10 }, (_, reduction) => `.h${String(reduction)}`)],
  recognises,
  read,
}
