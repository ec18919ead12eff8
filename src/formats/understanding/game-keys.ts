import { chunksOf, groupBy } from '../../collections.js'
import type { Column } from '../table/cells.js'
import type { Host } from '../table/layout.js'
import { blockNamer } from '../table/plays.js'
import { parsePlace } from '../table/ranking.js'
import { parseHost } from '../table/sitting.js'
import { claimsTo, plain, type Claim } from './claims.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'

const MOST_TRIED = 10
const FEWEST_BLOCKS = 3
export const CALENDAR = /^(?:round|week|month|year|season)$/

/** The rows of the sample, by the game that they belong to. */
export function gamesBy(sheet: Sheet, keys: readonly Column[]): number[][] {
  const columns = keys.map(sheet.profileOf)
  return [
    ...groupBy(sheet.rows.keys(), (row) => columns.map(({ values }) => values[row]).join('\n')).values(),
  ]
}

/** The share of rows whose game is whole: it has several players, each of them once, and one first place. */
export function wholeness(
  sheet: Sheet,
  keys: readonly Column[],
  names: readonly string[],
  place: Profile | undefined,
): number {
  const isWhole = (rows: number[]): boolean => {
    const firsts = rows.filter((row) => parsePlace(place?.values[row] ?? '1') === 1).length
    return (
      rows.length > 1 &&
      new Set(rows.map((row) => names[row])).size === rows.length &&
      firsts > 0 &&
      (!place || firsts <= Math.ceil(rows.length / 2) || rows.length === 2)
    )
  }
  return gamesBy(sheet, keys).filter(isWhole).flat().length / sheet.rows.length
}

/** The rows by the blocks that empty lines part, if there are several and nearly all could be games. */
export function blocksIn({ rows, choices }: Sheet): number[][] | undefined {
  const blockOf = blockNamer()
  const blocks = [...groupBy(rows.entries(), ([, row]) => blockOf(row)).values()]
  return !choices.only && blocks.length >= FEWEST_BLOCKS && shareOf(blocks, ({ length }) => length > 1) >= 0.9
    ? blocks.map((block) => block.map(([at]) => at))
    : undefined
}

/** The blocks, if each has its players once, and no columns part them further, as where a block is an evening. */
export function gamesInBlocks(
  sheet: Sheet,
  names: readonly string[],
  byKeys: readonly number[][],
): number[][] | undefined {
  const blocks = blocksIn(sheet) ?? []
  const blockOf = blocks.flatMap((block, at) => block.map(() => at))
  const areWithin = byKeys.every((game) => game.every((row) => blockOf[row] === blockOf[game[0] ?? 0]))
  const isWhole = (block: number[]): boolean => new Set(block.map((row) => names[row])).size === block.length
  return !areWithin && shareOf(blocks, isWhole) >= 0.9 ? blocks : undefined
}

/** Whether a column runs visitor, home, visitor, home, or likewise with colours. */
export function runsInPairs({ free }: Sheet): boolean {
  const worded = free.filter(({ values }) => values.length > 2 && values.every((text) => /\p{L}/u.test(text)))
  const isPair = (texts: readonly string[], kind: Host['kind']): boolean =>
    ['0,1', 'neutral,neutral'].includes(
      texts
        .map((text) => parseHost(text, kind))
        .sort()
        .join(),
    )
  return worded.some(({ values }) =>
    (['venue', 'colour'] as const).some(
      (kind) => shareOf([...chunksOf(values, 2)], (texts) => isPair(texts, kind)) > 0.98,
    ),
  )
}

/** The game with its date and round, or its id alone where games run into a second day. */
export function keysByHeaders(
  sheet: Sheet,
  game: Claim,
  date: Column | undefined,
  names: readonly string[],
): Column[] {
  const { claims, profileOf } = sheet
  const rounds = game.given ? [] : without(claimsTo(claims, 'round'), [game])
  const keys = [game, date ?? claimsTo(claims, 'year')[0], ...rounds].flatMap((column) =>
    column ? plain(column) : [],
  )
  const share = (columns: Column[]): number => wholeness(sheet, columns, names, undefined)
  // Numbers that start again each day come back further down.
  const { topics, values, distinct } = profileOf(game)
  const isUnique =
    topics.has('id') && values.filter((id, row) => id !== values[row - 1]).length === distinct.size
  if (isUnique && share([game]) > share(keys)) return [plain(game)]
  // So many digits do not start again. The sample may be too short to show a game of two days.
  const undated = without(keys, [date])
  const isLong = topics.has('id') && values.every((id) => /\d{5}/.test(id))
  return isLong && share(undated) >= share(keys) ? undated : keys
}

/** Race 1 may be run in two cities on one day. Adds the column that leaves each race one first place, if any does. */
export function withOneWinner(sheet: Sheet, keys: Column[], place: Profile | undefined): Column[] {
  const share = (columns: readonly Column[]): number =>
    shareOf(
      gamesBy(sheet, columns),
      (rows) =>
        rows.length > 1 && rows.filter((row) => parsePlace(place?.values[row] ?? '') === 1).length === 1,
    )
  if (!place || share(keys) >= 0.8) return keys
  const further = without(sheet.free, [...keys, place])
    .filter(({ kind, distinct, values }) => kind === 'text' && distinct.size < values.length / 4)
    .slice(0, MOST_TRIED)
    .find((column) => share([...keys, column]) >= 0.95)
  return further ? [...keys, plain(further)] : keys
}

/** The columns that tell games apart, going by the values. */
export function keysByValues(
  sheet: Sheet,
  names: readonly string[],
  place: Profile | undefined,
  date: Column | undefined,
  taken: readonly (Column | undefined)[],
): Column[] | undefined {
  const isOneRace =
    new Set(names).size === names.length &&
    place?.values.filter((text) => parsePlace(text) === 1).length === 1
  if (isOneRace) return undefined
  const promise = ({ topics, kind }: Profile): number =>
    2 * Number(topics.has('game')) + Number(topics.has('id')) + Number(kind === 'date' || topics.has('date'))
  // Where no places bear it out, a column could as well be the seat or the colour.
  const candidates = without(sheet.free, [...taken, date])
    .filter(
      (column) =>
        column.distinct.size > 1 &&
        column.distinct.size <= sheet.rows.length * 0.6 &&
        (place !== undefined || promise(column) > 0 || CALENDAR.test(column.key) || column.key === ''),
    )
    .filter(
      ({ topics }) =>
        topics.has('game') ||
        !(
          topics.has('player') ||
          topics.has('team') ||
          topics.has('score') ||
          topics.has('points') ||
          topics.has('place')
        ),
    )
    .sort((one, other) => promise(other) - promise(one))
    .slice(0, MOST_TRIED)
  const day = date ? [date] : []
  const sets = [
    ...candidates.filter((column) => promise(column) > 1).map((column) => [column, ...day]),
    ...(date ? [day] : []),
    ...candidates.map((column) => [column, ...day]),
    ...candidates.flatMap((column, at) => candidates.slice(at + 1).map((other) => [column, other, ...day])),
    [...candidates.filter((column) => promise(column) > 1 || CALENDAR.test(column.key)), ...day],
  ].filter(({ length }) => length > 0)
  const tried = sets.map((keys) => ({ keys, share: wholeness(sheet, keys, names, place) }))
  const most = Math.max(...tried.map(({ share }) => share))
  const keys = tried.find(({ share }) => share >= most - 0.01)?.keys
  return keys && (completedKeys(sheet, keys, names, place, candidates) ?? (most >= 0.7 ? keys : undefined))
}

/** Such as year, month and game: adds the columns that make more games whole, if in the end nearly all are. */
function completedKeys(
  sheet: Sheet,
  keys: readonly Column[],
  names: readonly string[],
  place: Profile | undefined,
  candidates: readonly Column[],
): Column[] | undefined {
  const own = wholeness(sheet, keys, names, place)
  if (own >= 0.95) return [...keys]
  const [best] = without(candidates, keys)
    .map((column) => ({ column, share: wholeness(sheet, [...keys, column], names, place) }))
    .sort((one, other) => other.share - one.share)
  return best && best.share > own + 0.02 && keys.length < 4
    ? completedKeys(sheet, [...keys, best.column], names, place, candidates)
    : undefined
}
