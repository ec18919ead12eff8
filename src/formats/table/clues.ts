import { chunksOf } from '../../collections.js'
import { cell, Fault, folded, isBlank, KICK_OFF, misread, parseFlag, type Column, type Row } from './cells.js'
import type { Clue, TwoSides } from './layout.js'
import { sidesCalled } from './names.js'
import { parsePlace } from './ranking.js'
import { resultReader } from './result-column.js'
import {
  DRAW,
  isOutcome,
  isVoid,
  parseScore,
  parseVerdict,
  reasonToSkip,
  scored,
  stated,
  type Outcome,
  type Reading,
} from './results.js'
import { bySets, parseScores } from './score-text.js'
import { inView, type Sitting } from './sitting.js'

export type ClueReader = (row: Row, sitting: Sitting) => Reading

function readScores(row: Row, columns: readonly Column[]): Reading {
  const texts = columns.map((column) => cell(row, column))
  const [first, second] = texts.map(parseScore)
  if (first && second) {
    if (first.score === -1 && second.score === -1) return 'not yet played'
    const outcome = scored(first.score, second.score)
    const lead = Math.sign((first.shootOut ?? NaN) - (second.shootOut ?? NaN))
    return outcome.lead === 0 && lead ? { ...outcome, lead, byShootOut: true } : outcome
  }
  const [own = [], other = []] = texts.map((text) =>
    /^\d+(?:[ ,]+\d+)+$/.test(text) ? text.split(/[ ,]+/) : [],
  )
  if (own.length > 0 && own.length === other.length)
    return bySets(own.map((games, set) => +games - Number(other[set])))
  if (texts.includes('+') && texts.includes('-')) return 'forfeits'
  const reasons = texts.map(reasonToSkip)
  const given = reasons.find((reason) => reason && reason !== 'not yet played')
  if (given) return given
  const wrong = columns[first ? 1 : 0]
  if (!wrong || reasons.every(Boolean)) return 'not yet played'
  const remedy = /^\d+ ?[-–] ?\d+$/.test(cell(row, wrong))
    ? 'Give each side its total as one number, or add a column that names the winner.'
    : 'Give both sides a number, or neither.'
  return misread(row, wrong, `is not a score. ${remedy}`)
}

function readSet(row: Row, column: Column): Reading {
  const text = folded(cell(row, column))
  return (
    parseScores(text.replace(/^\[(.*)\]$/, '$1').replace('/', '-')) ??
    reasonToSkip(text) ??
    misread(row, column, 'is not the score of a set. Write it like 6-4.')
  )
}

/** Sets that were not played are empty, or 0–0. */
function addUp(parts: readonly Reading[], total: (played: Outcome[]) => Outcome): Reading {
  const stop = parts.find((part) => !isOutcome(part) && part !== 'not yet played')
  const played = parts.filter(isOutcome)
  return stop ?? (played.length === 0 ? 'not yet played' : total(played))
}

function setsWon(sets: readonly Outcome[]): Outcome {
  return bySets(sets.map(({ lead }) => lead))
}

function sumOf(periods: readonly Outcome[]): Outcome {
  const sum = (side: 0 | 1): number => periods.reduce((total, { scores }) => total + (scores?.[side] ?? 0), 0)
  return scored(sum(0), sum(1))
}

/** 1 for a winner, -1 for a loser and 0 for a draw, from true, W or 0.5. */
export function parseWon(text: string): number | undefined {
  if (/^0?[.,]5$|^½$/.test(text)) return 0
  const flag = /^(?:[*✓✔☑✅🏆]|si|sí|sim)$/iu.test(text) || parseFlag(text)
  return flag === undefined ? parseVerdict(text.toLowerCase())?.lead : flag ? 1 : -1
}

function compare(
  row: Row,
  columns: readonly Column[],
  meritOf: (text: string) => number | undefined,
): Reading {
  const texts = columns.map((column) => cell(row, column))
  if (texts.every(isBlank)) return 'not yet played'
  if (texts.every(isVoid)) return 'unfinished'
  const [first, second] = texts.map(meritOf)
  if (first !== undefined && second !== undefined) return stated(Math.sign(first - second) || 0)
  const [reason, other] = texts.map(reasonToSkip)
  if (reason && reason === other) return reason
  const wrong = columns[first === undefined ? 0 : 1]
  return wrong ? misread(row, wrong, 'does not say how the side finished. Write 1, 2, win or loss.') : DRAW
}

function unturnedReader({ kind, columns, hasKickOffs }: Clue): (row: Row) => Reading {
  const pairs = [...chunksOf(columns, 2)]
  const readPairs = (row: Row): Reading[] => pairs.map((pair) => readScores(row, pair))
  if (kind === 'scores' && hasKickOffs)
    return (row) =>
      KICK_OFF.test(columns.map((column) => cell(row, column)).join(':'))
        ? 'not yet played'
        : readScores(row, columns)
  switch (kind) {
    case 'sets':
      return (row) =>
        addUp(
          columns.map((column) => readSet(row, column)),
          setsWon,
        )
    case 'set scores':
      return (row) => addUp(readPairs(row), setsWon)
    case 'periods':
      return (row) => addUp(readPairs(row), sumOf)
    case 'flags':
      return (row) => {
        const hasWinner = columns.some((column) => parseWon(cell(row, column)) === 1)
        return compare(
          row,
          columns,
          (text) => parseWon(text) ?? (hasWinner || isBlank(text) ? -1 : undefined),
        )
      }
    case 'places':
      return (row) =>
        compare(row, columns, (text) => {
          const place = parsePlace(text)
          return place && -place
        })
    case 'draw':
      return (row) => (parseWon(cell(row, columns[0])) === 1 ? DRAW : 'not yet played')
    default:
      return (row) => (columns[1] || !columns[0] ? readScores(row, columns) : readSet(row, columns[0]))
  }
}

export const RETIRED =
  /^(.{2,60}?) (?:retired|ret\.?|rtd|hat aufgegeben|aufgegeben|a abandonné|se retiró)(?!\p{L})/iu

/** "Cy retired" loses the game for Cy, whoever was ahead. */
function retirementIn(text: string, lineUps: readonly string[][]): Reading {
  const [side, other] = sidesCalled(RETIRED.exec(text)?.[1] ?? '', lineUps, 2)
  return side === undefined || other !== undefined ? 'not yet played' : stated(side === 0 ? -1 : 1)
}

/** Reads what one clue says of a row, as the first side sees it. */
export function clueReader(layout: TwoSides, clue: Clue): ClueReader {
  const [column] = clue.columns
  if (column && ['winner', 'loser', 'result'].includes(clue.kind)) return resultReader(layout, clue, column)
  if (clue.kind === 'retired') return (row, { lineUps }) => retirementIn(cell(row, column), lineUps)
  const read = unturnedReader(clue)
  return (row, sitting) => {
    const reading = read(row)
    return reading instanceof Fault || typeof reading === 'string'
      ? reading
      : inView(reading, clue.view, sitting)
  }
}
