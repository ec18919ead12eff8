import { z } from 'zod'
import { quote } from '../../errors.js'
import { mapWithPauses, pause } from '../../work/pace.js'
import type { FileBye, FileGame, Finding } from '../format.js'
import { absenceIn } from '../players.js'
import { badDate, recordTime } from '../record-dates.js'
import { isComplete } from './complete.js'
import type { SolDocument } from './documents.js'
import { person, words, type Person } from './people.js'

/** SoL leaves zeros out, and writes nobody as null or 0. */
const count = z
  .int()
  .min(0)
  .nullish()
  .transform((value) => value ?? 0)

const matchShape = z.object({
  turn: count,
  competitor1: count,
  competitor2: count,
  score1: count,
  score2: count,
  final: z.boolean().nullish().catch(null),
})
const tourneyShape = z.object({
  description: words,
  date: words,
  guid: words,
  prized: z.boolean().nullish(),
  phantomscore: count,
  finals: count.catch(0),
  finalkind: words.catch(''),
  competitors: z.array(z.object({ players: z.array(z.union([count, person])).nullish() })).nullish(),
  matches: z.array(z.unknown()).nullish(),
})

type Match = z.infer<typeof matchShape> & { line: number }
/** The players' names, or nothing if one of them is not in the file. */
type Team = string[] | undefined

const USUAL_PHANTOM_SCORE = 25

/**
 * Some organisers enter a player to stand for the bye, who then loses every match by the phantom's score.
 * One such loss could be anybody's.
 */
function phantomsIn(matches: readonly Match[], teams: readonly Team[], phantomScore: number): Set<number> {
  const losses = new Map<number, number>()
  const tally = (competitor: number, own: number, other: number): void => {
    if (own === 0 && other === 0) return
    losses.set(
      competitor,
      (losses.get(competitor) ?? 0) + (own === 0 && other === phantomScore ? 1 : -Infinity),
    )
  }
  for (const { competitor1, competitor2, score1, score2 } of matches) {
    tally(competitor1, score1, score2)
    tally(competitor2, score2, score1)
  }
  const needed = (competitor: number): number =>
    /\b(?:phantom|fantasma|fantôme)\b/i.test(teams[competitor - 1]?.join(' ') ?? '') ? 1 : 2
  return new Set(
    [...losses]
      .filter(([competitor, lost]) => competitor > 0 && lost >= needed(competitor))
      .map(([competitor]) => competitor),
  )
}

function findingOf(
  match: Match,
  teams: readonly Team[],
  phantoms: ReadonlySet<number>,
  common: Omit<FileGame, 'sides'>,
): Finding {
  const { line, turn, competitor1, competitor2, score1, score2 } = match
  const restOf = (competitor: number): FileBye | undefined => {
    const users = teams[competitor - 1]
    return users && common.event && { event: common.event, round: turn, users, points: 1 }
  }
  if (competitor1 === 0 || competitor2 === 0)
    return { kind: 'skipped', line, reason: 'byes', bye: restOf(competitor1 + competitor2) }
  const [first, second] = [teams[competitor1 - 1], teams[competitor2 - 1]]
  if (!first || !second) {
    return {
      kind: 'bad',
      line,
      cause: `A match of round ${String(turn)} names a competitor or player that the file lacks: export it from SoL again.`,
    }
  }
  if (phantoms.has(competitor1) || phantoms.has(competitor2))
    return {
      kind: 'skipped',
      line,
      reason: 'phantom opponents',
      bye: restOf(phantoms.has(competitor1) ? competitor2 : competitor1),
    }
  if (score1 === 0 && score2 === 0) return { kind: 'skipped', line, reason: 'not yet played' }
  const reason =
    first.length === 0 || second.length === 0 ? 'unnamed players' : absenceIn([...first, ...second])
  if (reason) return { kind: 'skipped', line, reason }
  const sides = [
    { users: [...first], score: score1 },
    { users: [...second], score: score2 },
  ]
  return { kind: 'game', line, game: { ...common, sides, round: turn, fingerprint: `round ${String(turn)}` } }
}

function misshapen(what: string, line: number, { issues }: z.ZodError): Finding {
  const field = issues[0]?.path.join('.') ?? ''
  return {
    kind: 'bad',
    line,
    cause: `${what} is not as SoL writes it${field && `, at ${quote(field)}`}: export it from SoL again.`,
  }
}

export async function tourneyFindings(
  { content, line, matchLines }: SolDocument,
  people: readonly Person[],
): Promise<Finding[]> {
  const { data: tourney, error } = tourneyShape.safeParse(content)
  if (error) return [misshapen('A tourney', line, error)]
  const date = tourney.date.slice(0, 10)
  const day = recordTime(date)
  if (day === undefined) return [{ kind: 'bad', line, cause: badDate(tourney.date) }]

  const teams = (tourney.competitors ?? []).map(({ players }): Team => {
    const names = (players ?? [])
      .filter((one) => one !== 0)
      .map((one) => (typeof one === 'number' ? people[one - 1] : one)?.name)
    return names.every((name) => name !== undefined) ? names : undefined
  })
  const findings: Finding[] = []
  const matches: Match[] = []
  for (const [index, written] of (tourney.matches ?? []).entries()) {
    await pause()
    const match = matchShape.safeParse(written)
    const at = matchLines[index] ?? line
    if (match.success) matches.push({ ...match.data, line: at })
    else
      findings.push(misshapen(`Match ${String(index + 1)} of ${quote(tourney.description)}`, at, match.error))
  }

  const name = tourney.description || `Tourney of ${date}`
  const phantoms = phantomsIn(matches, teams, tourney.phantomscore || USUAL_PHANTOM_SCORE)
  for (const phantom of phantoms) {
    const who = quote(teams[phantom - 1]?.join(' and ') ?? '')
    findings.push({
      kind: 'note',
      text: `${who} lost every match of ${quote(name)} by the score of a bye, and was taken for a phantom.`,
    })
  }
  const finished = tourney.prized === true || isComplete(matches, teams.length, tourney)
  const event = { id: tourney.guid || `${name}, ${date}`, name, finished }
  const common = { playedAt: day, event }
  return findings.concat(
    await mapWithPauses(
      matches.sort((a, b) => a.turn - b.turn),
      (match) => findingOf(match, teams, phantoms, common),
    ),
  )
}
