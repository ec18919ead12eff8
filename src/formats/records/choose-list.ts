import { Readable } from 'node:stream'
import { RungsError } from '../../errors.js'
import type { InputFile, ReadOptions } from '../format.js'
import type { Row } from '../table/cells.js'
import { readAsTable } from '../read-table.js'
import type { Inheritance } from './inherit.js'
import type { Outline } from './outline.js'
import { tableOf, type Selection } from './records-table.js'
import { PEOPLE, TURNS, type Shape } from './shape.js'

const MOST_TRIED = 8
const RECORDS_TRIED = 200
const GAMES =
  /(?:games|match(?:es|ups)?|results|plays|fixtures|races|bouts|fights|duels)(?:_?(?:list|history|log))?$/i
const STANDINGS = /standings|table|leaderboard|rankings?$|ratings|stats/i
const GAME_FIELD =
  /^(?:winners?|losers?|home|away|white|black|opponent|(?:player|team|side|p)_?(?:[12ab]|one|two))(?:_?(?:team|player))?(?:_?(?:id|name))?$|^(?:result|players|teams|scores)$/i
/** These show again games that are listed elsewhere. */
const REPEATS = /^(?:last|latest|recent|current|best|biggest|featured)(?![-_ ]?\d)/i

interface Tried {
  selection: Selection
  list: Shape
  games: number
  /** The share of those that have a result. */
  played: number
  /** Whether each record is a game, and not one player's part in one. */
  isWhole: boolean
}

function size({ objects, rows }: Shape): number {
  return objects + rows
}

function hasGameFields({ keys }: Shape): boolean {
  return [...keys.keys()].some((key) => GAME_FIELD.test(key))
}

function isWithinTurns({ name, parent }: Shape): boolean {
  return TURNS.test(name) || (!!parent && isWithinTurns(parent))
}

/** Beside a list of games, the players alone are those of a club, and not of one game. */
function mayBeOneGame({ keys }: Shape, lists: readonly Shape[]): boolean {
  const hasGames = lists.some(({ name }) => GAMES.test(name))
  return (
    !lists.some(hasGameFields) &&
    [...keys.keys()].some((key) => GAME_FIELD.test(key) && !(hasGames && PEOPLE.test(key)))
  )
}

/** What names say of a list. They only order the trials, since a file may be in any language. */
function promiseOf(list: Shape): number {
  if (PEOPLE.test(list.name) || STANDINGS.test(list.name)) return hasGameFields(list) ? -1 : -2
  return Number(GAMES.test(list.name) || list.name === '') + (hasGameFields(list) ? 2 : 0)
}

function candidatesIn({ shapes }: Outline, { sheet }: ReadOptions): Shape[] {
  const lists = shapes.filter((shape) =>
    shape.isRepeated ? size(shape) > 0 : !shape.parent && size(shape) > 1,
  )
  const named = lists.filter(({ name, path }) => sheet === name || sheet === path)
  if (named.length > 0) return named
  const ranked = lists
    .filter((list) => !isWithinTurns(list))
    .sort((a, b) => promiseOf(b) - promiseOf(a) || a.depth - b.depth || size(b) - size(a))
  const likely = ranked.filter((list) => promiseOf(list) >= 0)
  // The file may be one game, whose only list is that of its players.
  const single = shapes.slice(0, 1).filter(({ objects }) => objects === 1)
  if (likely.length > 0)
    return [...likely.slice(0, MOST_TRIED), ...single.filter((record) => mayBeOneGame(record, likely))]
  return [...ranked.slice(0, MOST_TRIED), ...single]
}

/** Games of one kind may stand in several places, such as groups and a final. */
function withItsLikes(list: Shape, { shapes }: Outline, { sheet }: ReadOptions): Shape[] {
  const lists = [list]
  for (const shape of shapes) {
    const isApart = lists.every(
      (other) => shape !== other && !shape.isWithin(other) && !other.isWithin(shape),
    )
    const isAsked = sheet === undefined || ![list.name, list.path].includes(sheet) || sheet === shape.name
    if (isApart && isAsked && !REPEATS.test(shape.name) && shape.isLike(list)) lists.push(shape)
  }
  return lists
}

async function trial(
  file: InputFile,
  outline: Outline,
  list: Shape,
  selection: Selection,
  options: ReadOptions,
): Promise<Tried> {
  const rows: Row[] = []
  for await (const batch of (await tableOf(outline, selection, options, RECORDS_TRIED)).rows())
    rows.push(...batch)
  let [games, skipped] = [0, 0]
  try {
    const table = { rows: (): AsyncIterable<Row[]> => Readable.from([rows]) }
    // Neither the order of dates nor the columns to split or choose by bear on which list holds the games.
    for await (const findings of readAsTable(file, table, {
      ...options,
      dateOrder: options.dateOrder ?? 'dmy',
      splitBy: undefined,
      only: undefined,
    })) {
      games += findings.filter(({ kind }) => kind === 'game' || kind === 'skipped').length
      skipped += findings.filter(({ kind }) => kind === 'skipped').length
    }
  } catch (error) {
    if (!(error instanceof RungsError)) throw error
  }
  return { selection, list, games, played: 1 - skipped / games, isWhole: games > (rows.length - 1) / 2 }
}

function keyToward(inner: Shape, outer: Shape): string {
  return inner.parent && inner.parent !== outer ? keyToward(inner.parent, outer) : inner.step
}

/** The list that holds the games, and others that may hold some too. If none is understood, it is the likeliest. */
export async function chooseList(
  file: InputFile,
  outline: Outline,
  options: ReadOptions,
): Promise<{ selection: Selection; others: Shape[] } | undefined> {
  const candidates = candidatesIn(outline, options)
  const [likeliest] = candidates
  if (!likeliest) return undefined
  const select = (list: Shape, inheritance: Inheritance, ignored: string[] = []): Selection => ({
    lists: withItsLikes(list, outline, options),
    inheritance,
    ignored,
  })
  const few = [options.splitBy ?? [], (options.only ?? []).map(({ column }) => column)].flat()
  if (candidates.length === 1 && likeliest.depth <= 1)
    return { selection: select(likeliest, few), others: [] }

  // With all of its parent's fields, a list of goals or sets would pass for a list of games. So those come last.
  for (const inheritance of [few, 'all'] as const) {
    const tried: Tried[] = []
    for (const list of candidates.toSorted((a, b) => b.depth - a.depth)) {
      const inner = tried.filter((each) => each.isWhole && each.list.isWithin(list))
      tried.push(
        await trial(
          file,
          outline,
          list,
          select(
            list,
            inheritance,
            inner.map((each) => keyToward(each.list, list)),
          ),
          options,
        ),
      )
    }
    // A tournament has a winner too, but few of its like pass for games.
    const isOutdone = ({ list, played, isWhole }: Tried): boolean =>
      (played < 0.5 || !isWhole) &&
      tried.some((inner) => inner.isWhole && inner.played > 0.8 && inner.list.isWithin(list))
    const [best, ...rest] = candidates.flatMap((list) =>
      tried.filter((each) => each.list === list && each.games > 0 && !isOutdone(each)),
    )
    if (!best) continue
    const isApart = (shape: Shape): boolean =>
      best.selection.lists.every((list) => shape !== list && !list.isWithin(shape))
    const others = candidates.filter(
      (list) =>
        isApart(list) &&
        (rest.some((each) => each.list === list && each.isWhole) ||
          (hasGameFields(list) && !list.isWithin(best.list))),
    )
    return { selection: best.selection, others }
  }
  return { selection: select(likeliest, 'all'), others: [] }
}
