import type { Finding } from '../format.js'
import { cell, described, Fault, filledIn, misread, mostly, parseNumber, type Row } from './cells.js'
import { best, claimsTo, sidedClaims, type Claim } from './columns.js'
import { isListedBackwards, resultReader, type Reading } from './result-column.js'
import { reasonToSkip, scored, WIN, type Outcome } from './results.js'
import type { Sides } from './sides.js'

export interface Outcomes {
  read(row: Row): Reading
  results: Claim[]
  findings: Finding[]
}

function isOutcome(reading: Reading | undefined): reading is Outcome {
  return typeof reading === 'object' && !(reading instanceof Fault)
}

function findScores(claims: readonly Claim[], sides: Sides): [Claim, Claim] | undefined {
  const points = sidedClaims(claims, 'points')
  const bare = best(claimsTo(claims, 'score'))
  const [first, second] = [0, 1].map((wanted) =>
    points.find(({ given, family, side }) => side === wanted && (given || family === sides.family)),
  )
  if (first && second) return [first, second]
  if (second && bare[0] && sides.family === 'opponent') return [bare[0], second]
  // score1 and score2, or two columns both named PTS, follow the order of the players' columns.
  const numbered = [0, 1].flatMap(
    (wanted) => points.find(({ family, side }) => family === 'number' && side === wanted) ?? [],
  )
  const [left, right, third] = numbered.length === 2 ? numbered : bare
  if (!left || !right || third) return undefined
  return isListedBackwards(sides) ? [right, left] : [left, right]
}

function readScores(row: Row, columns: [Claim, Claim]): Reading {
  const texts = columns.map((column) => cell(row, column))
  const [first, second] = texts.map(parseNumber)
  if (first !== undefined && second !== undefined) return scored(first, second)
  if (texts.includes('+') && texts.includes('-')) return 'forfeits'
  const reasons = texts.map(reasonToSkip)
  const stated = reasons.find((reason) => reason && reason !== 'not yet played')
  if (stated) return stated
  if (reasons.every(Boolean)) return 'not yet played'
  const wrong = columns[first === undefined ? 0 : 1]
  return misread(row, wrong, 'is not a score. Give both sides a number, or neither.')
}

function findResults(claims: readonly Claim[], sides: Sides, scores: readonly Claim[]): Claim[] {
  const winners = sidedClaims(claims, 'name').filter(({ family, side }) => family === 'outcome' && side === 0)
  const results = [
    ...(sides.family === 'outcome' ? [] : best(winners).slice(0, 1)),
    ...claimsTo(claims, 'result'),
    ...sidedClaims(claims, 'verdict')
      .filter(({ family, given }) => given || family === sides.family)
      .slice(0, 1),
    ...claimsTo(claims, 'score').filter(({ given }) => given),
  ].filter(({ index }) => !scores.some((score) => score.index === index))
  return results.some(({ given }) => given) ? results.filter(({ given }) => given) : results
}

/** The first column that can be read decides. A later one may add scores that agree with it. */
function combined(readings: readonly Reading[], sides: Sides): Reading {
  if (readings.includes('forfeits')) return 'forfeits'
  if (readings.includes('byes')) return 'byes'
  const outcomes = readings.filter(isOutcome)
  const decided = sides.family === 'outcome' ? (outcomes.find(({ lead }) => lead === 0) ?? WIN) : outcomes[0]
  if (decided) return outcomes.find(({ lead, scores }) => scores && lead === decided.lead) ?? decided
  return readings.find((reading) => reading !== 'not yet played') ?? 'not yet played'
}

/** Undefined where no column tells who won. */
export function findOutcomes(
  claims: readonly Claim[],
  sides: Sides,
  sample: readonly Row[],
): Outcomes | undefined {
  const offered = findScores(claims, sides)
  const results = findResults(claims, sides, offered ?? [])
  const readers = results.map((column) => resultReader(column, sides, sample))
  const hasResult = results.length > 0 || sides.family === 'outcome'
  if (!offered && !hasResult) return undefined
  const fromResults = (row: Row): Reading =>
    combined(
      readers.map((read) => read(row)),
      sides,
    )

  // Points that often contradict the result are standings or ranking points, not this game's score.
  const agreement = sample.flatMap((row) => {
    const [one, other] = [offered && readScores(row, offered), fromResults(row)]
    return isOutcome(one) && isOutcome(other) && one.lead !== 0 ? one.lead === other.lead : []
  })
  const isDoubtful = !!offered && !/score|goal|hg/i.test(offered[0].header)
  const contradicts = agreement.filter((agrees) => !agrees).length > agreement.length / 10
  const isText = !!offered && mostly(filledIn(sample, offered[0]), (text) => parseNumber(text) === undefined)
  const yields = isText || results[0]?.given || (contradicts && (isDoubtful || sides.family === 'outcome'))
  const scores = hasResult && !offered?.[0].given && yields ? undefined : offered
  const [status] = claimsTo(claims, 'status')

  function read(row: Row): Reading {
    const stated = status && reasonToSkip(cell(row, status))
    if (stated === 'forfeits' || stated === 'byes') return stated
    if (!scores) return fromResults(row)
    const reading = readScores(row, scores)
    if (!hasResult) return reading
    const result = fromResults(row)
    if (result === 'forfeits' || result === 'byes' || reading === 'not yet played') return result
    return sides.family === 'outcome' && isOutcome(reading) && reading.lead < 0 ? WIN : reading
  }

  const findings = [
    ...described('scores', scores ?? []),
    ...described(scores ? 'result, where scores are missing' : 'result', results),
  ]
  if (!scores && results.length > 0 && isListedBackwards(sides) && sides.family !== 'outcome') {
    const text =
      sides.family === 'colour'
        ? 'Black is listed before White; a result of 1-0 is still read as a win for White.'
        : 'The second side is listed first, so a result such as 2-1 is read in the order of the columns.'
    findings.push({ kind: sides.family === 'colour' ? 'layout' : 'note', text })
  }
  return { read, results, findings }
}
