import { quote } from '../../errors.js'
import type { Finding, SkipReason } from '../format.js'
import { chessResult } from '../players.js'
import { cell, folded, isBlank, misread } from './cells.js'
import { entrantsIn, type Entrant } from './crosstable.js'
import { withDetails, type Context } from './details.js'
import type { Crosstable } from './layout.js'

interface Pairing {
  opponent: number
  points: number
  colour: string | undefined
}

const POINTS: Record<string, number> = {
  '1': 1,
  '+': 1,
  w: 1,
  '0': 0,
  '-': 0,
  l: 0,
  '½': 0.5,
  '=': 0.5,
  d: 0.5,
  '0.5': 0.5,
  '0,5': 0.5,
}
/** 12w1, where a sign in place of the digit is a forfeit. */
const NUMBER_FIRST = /^(?<opponent>\d+) ?(?<colour>[wbs]) ?(?<result>[10½=+-]|0[.,]5)$/
const PLAYED = [
  NUMBER_FIRST,
  /^(?<result>[+=-]) ?(?<colour>[wb])? ?(?<opponent>\d+)(?<later>[wb])?$/,
  /^(?<result>[wld]) ?(?<opponent>\d+)(?: ?\(?(?<colour>[wb])\)?)?$/,
  /^(?<opponent>\d+)(?<result>[+=-])(?:\/?(?<colour>[wb])\d?)?$/,
]

/** A cell of a round: 12w1, +B5, W12 or 7+. */
export function parsePairing(written: string): Pairing | SkipReason | undefined {
  const text = folded(written).replace('б', 'w').replace('ч', 'b')
  if (isBlank(text) || /^(?:[-+=]? ?(?:bye|[01½]|0[.,]5)|[+=]|0[+=-]|[bhuz] ?-*0?)$/.test(text)) return 'byes'
  if (/^(?:[xf] ?-*\d*|\d+ ?[wbs] ?[+-])$/.test(text)) return 'forfeits'
  if (/^\d+ ?[wbs]$/.test(text)) return 'not yet played'
  const {
    opponent,
    colour,
    later,
    result = '',
  } = PLAYED.map((pattern) => pattern.exec(text)?.groups).find(Boolean) ?? {}
  const points = POINTS[result]
  return opponent === undefined || points === undefined
    ? undefined
    : { opponent: +opponent, points, colour: colour ?? later }
}

/** Tables below one another each number their players from 1. Answers, number by number, whether another begins. */
export function sectionStarts(): (number: number) => boolean {
  let [last, hasFirst] = [0, false]
  return (number) => {
    const isStart = number === 1 && last > 1 && hasFirst
    last = number || last
    hasFirst ||= number === 1
    return isStart
  }
}

function* roundsAmong(
  entrants: readonly Entrant[],
  layout: Crosstable,
  context: Context,
): Iterable<Finding[]> {
  // Those who share a rank have none written, so a row's position stands in.
  const numbers = entrants.map(({ row }, index) => parseInt(cell(row, layout.number), 10) || index + 1)
  const numbered = new Map<number | undefined, Entrant>(
    entrants.map((entrant, index) => [numbers[index], entrant]),
  )

  for (const [round, column] of layout.cells.entries()) {
    yield entrants.flatMap(({ name, row }, index): Finding[] => {
      const { line } = row
      const own = parsePairing(cell(row, column))
      if (typeof own === 'string')
        return isBlank(cell(row, column)) ? [] : [{ kind: 'skipped', line, reason: own }]
      const opponent = numbered.get(own?.opponent)
      if (!own || !opponent)
        return [
          misread(row, column, 'is not a result against one of the players. Write it like 12w1 or W12.').at(
            line,
          ),
        ]
      const other = parsePairing(cell(opponent.row, column))
      if (typeof other !== 'object' || other.opponent !== numbers[index] || other.points + own.points !== 1)
        return [
          misread(row, column, `disagrees with the row of ${quote(opponent.name)}. Correct one.`).at(line),
        ]
      const isFirst = own.colour === other.colour ? own.opponent > other.opponent : own.colour === 'w'
      if (!isFirst) return []
      const game = {
        ...chessResult([name, opponent.name], [own.points, other.points]),
        fingerprint: String(round + 1),
      }
      return [withDetails(own.colour ? game : { ...game, neutral: true }, row, context)]
    })
  }
}

/** A crosstable with a column for each round, whose cells name the opponent by number. */
export async function* swissTable(layout: Crosstable, context: Context): AsyncIterable<Finding[]> {
  // Some tables give each player a second line, with a rating and the colours.
  const isEntrant = ({ row }: Entrant): boolean =>
    layout.cells.some((column) => /\d.|\D\d/.test(cell(row, column))) || /^\d/.test(cell(row, layout.number))
  const startsSection = sectionStarts()
  let section: Entrant[] = []
  for await (const batch of context.rows()) {
    const entrants = entrantsIn(batch, layout.player)
    if (!Array.isArray(entrants)) {
      yield [entrants]
      return
    }
    for (const entrant of entrants.filter(isEntrant)) {
      if (startsSection(parseInt(cell(entrant.row, layout.number), 10))) {
        yield* roundsAmong(section, layout, context)
        section = []
      }
      section.push(entrant)
    }
  }
  yield* roundsAmong(section, layout, context)
}
