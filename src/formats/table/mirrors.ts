import { quote } from '../../errors.js'
import { count } from '../../wording.js'
import { cell, folded, keyOf, type Row } from './cells.js'
import { dateText, type Context } from './details.js'
import type { TwoSides } from './layout.js'
import { isMeeting, type Meeting, type MeetingReader } from './meeting.js'
import { reversed } from './results.js'
import { Tally } from './tally.js'

/** Logs that write a team differently as an opponent are those of a league, and short. */
const MOST_COMPARED = 50_000
const FEWEST_AGREEING = 10

export function teamKey(names: readonly string[] = []): string {
  return names.length === 1 ? folded(names[0] ?? '') : names.map(folded).sort().join('\n')
}

/** The result as one of the two sides saw it. */
function resultFor(side: 0 | 1, { verdict: { lead, scores }, host }: Meeting): string {
  const where = typeof host === 'number' ? host === side : ''
  return [side === 0 ? lead : 0 - lead, scores?.[side], scores?.[1 - side], where].join()
}

function keyFor(side: 0 | 1, meeting: Meeting, when: string): string {
  const { lineUps } = meeting
  return [when, teamKey(lineUps[side]), teamKey(lineUps[1 - side]), resultFor(side, meeting)].join('\t')
}

/** A row as its subject saw it, who is then the first side. */
function asSeen(meeting: Meeting): Meeting {
  const { lineUps, verdict, team } = meeting
  if (team === undefined || meeting.host !== undefined) return meeting
  return team === 1
    ? { lineUps: lineUps.toReversed(), verdict: reversed(verdict), host: 1 }
    : { ...meeting, host: 0 }
}

interface Listing extends Pick<Context, 'rows'> {
  whenOf: (row: Row) => string
}

async function* meetingsIn(
  read: MeetingReader,
  { rows, whenOf }: Listing,
): AsyncIterable<[Meeting, string][]> {
  for await (const batch of rows()) {
    yield batch.flatMap((row): [Meeting, string][] => {
      const meeting = read(row)
      return isMeeting(meeting) ? [[asSeen(meeting), whenOf(row)]] : []
    })
  }
}

/**
 * Finds opponents who are a team of the log under another name, such as Spurs and Tottenham: on each of their
 * dates, that team has the same result from the other side.
 */
async function otherNames(read: MeetingReader, listing: Listing): Promise<Map<string, string>> {
  const teamsWith = new Map<string, Set<string>>()
  const resultsOf = new Map<string, string[]>()
  /** With the number of their rows. */
  const teams = new Map<string, number>()
  let seen = 0
  for await (const batch of meetingsIn(read, listing)) {
    for (const [meeting, when] of batch) {
      const [[team = '', partner] = [], [opponent = ''] = []] = meeting.lineUps
      if (partner !== undefined || when === '' || ++seen > MOST_COMPARED) return new Map()
      const [own, other] = [`${when}\t${resultFor(0, meeting)}`, `${when}\t${resultFor(1, meeting)}`]
      teams.set(team, (teams.get(team) ?? 0) + 1)
      teamsWith.set(own, (teamsWith.get(own) ?? new Set<string>()).add(team))
      if (!resultsOf.get(opponent)?.push(other)) resultsOf.set(opponent, [other])
    }
  }
  const found = new Map<string, string>()
  for (const [opponent, results] of resultsOf) {
    if (teams.has(opponent) || results.length < 2) continue
    const votes = new Map<string, number>()
    for (const result of results)
      for (const team of teamsWith.get(result) ?? [])
        if (!resultsOf.has(team)) votes.set(team, (votes.get(team) ?? 0) + 1)
    const [best, next] = [...votes].sort(([, one], [, other]) => other - one)
    if (!best || best[1] === next?.[1]) continue
    // The file may have a team's own log for only some of the seasons in which others met it.
    const [team, agreeing] = best
    const isWholeLog = agreeing >= Math.max(FEWEST_AGREEING, (teams.get(team) ?? 0) * 0.8)
    if (agreeing >= results.length * 0.9 || isWholeLog || keyOf(team) === keyOf(opponent))
      found.set(opponent, team)
  }
  return found
}

function renaming(read: MeetingReader, names: ReadonlyMap<string, string>): MeetingReader {
  return (row) => {
    const meeting = read(row)
    if (!isMeeting(meeting)) return meeting
    return { ...meeting, lineUps: meeting.lineUps.map((side) => side.map((name) => names.get(name) ?? name)) }
  }
}

/** Tells the second telling of a game from its first. */
class Mirrors {
  readonly #waiting = new Tally()

  /** How many equal rows now wait for the other side's telling. Below 0, this row answers one of so many. */
  add(meeting: Meeting, when: string): number {
    const wanted = keyFor(1, meeting, when)
    const waiting = this.#waiting.get(wanted)
    const key = waiting > 0 ? wanted : keyFor(0, meeting, when)
    const now = waiting > 0 ? waiting - 1 : this.#waiting.get(key) + 1
    this.#waiting.set(key, now)
    return waiting > 0 ? -waiting : now
  }
}

const MOST_TALLIED = 2 ** 30

interface Survey {
  pairs: number
  /** Of the rows whose opponent has rows of its own, the share that the opponent tells too. */
  share: number
  /** The same, less what chance explains: many rematches pair off too, but for about the root of their number. */
  beyondChance: number
  isTelling: boolean
  isHighScoring: boolean
}

async function survey(read: MeetingReader, listing: Listing): Promise<Survey> {
  const [mirrors, asOpponent, squaresAsOpponent] = [new Mirrors(), new Tally(), new Tally()]
  // `squares` sums, over each set of equal rows, the square of the number that are left waiting.
  let [pairs, answerable, squares, isTelling, isHighScoring] = [0, 0, 0, false, true]
  for await (const batch of meetingsIn(read, listing)) {
    for (const [meeting, when] of batch) {
      const [team, opponent] = [teamKey(meeting.lineUps[0]), teamKey(meeting.lineUps[1])]
      const waiting = mirrors.add(meeting, when)
      const growth = 2 * waiting - Math.sign(waiting)
      // A count of -1 marks one who has rows of their own.
      if (asOpponent.get(team) > 0) {
        answerable += asOpponent.get(team)
        squares += squaresAsOpponent.get(team)
      }
      asOpponent.set(team, -1)
      if (asOpponent.get(opponent) < 0) {
        answerable++
        squares += growth
      } else {
        asOpponent.add(opponent, 1)
        squaresAsOpponent.set(opponent, Math.min(MOST_TALLIED, squaresAsOpponent.get(opponent) + growth))
      }
      pairs += Number(waiting < 0)
      isHighScoring &&= Math.min(...(meeting.verdict.scores ?? [0])) >= 30
      isTelling ||= when !== '' && (meeting.host !== undefined || meeting.verdict.scores !== undefined)
    }
  }
  const [share, beyondChance] = answerable ? [(2 * pairs) / answerable, 1 - squares / answerable] : [0, 0]
  return { pairs, share, beyondChance, isTelling, isHighScoring }
}

export interface Mirroring {
  read: MeetingReader
  isSecond(meeting: Meeting, row: Row): boolean
}

/** Undefined unless the file lists games from both sides. Rematches look so too, but only now and then. */
export async function findMirroring(
  layout: TwoSides,
  given: MeetingReader,
  context: Context,
): Promise<Mirroring | undefined> {
  if (layout.isMirrored === false) return undefined
  const listing: Listing = {
    rows: context.rows,
    whenOf: (row) => dateText(row, context.details) || cell(row, layout.occasion),
  }
  const names = await otherNames(given, listing)
  const read = names.size > 0 ? renaming(given, names) : given
  if (layout.isMirrored === 'maybe') {
    const { pairs, share, beyondChance, isTelling, isHighScoring } = await survey(read, listing)
    // A rematch hardly ever repeats a score such as 117–116.
    const isSure =
      isHighScoring || !!layout.occasion || (isTelling && (layout.family === 'opponent' || !!layout.subject))
    if (isSure ? beyondChance < 0.6 : beyondChance < 0.95) {
      const advice = 'They count as rematches; if the file lists games from both sides, give --both-sides.'
      if (share > 0.2)
        context.remarks.note(`${count(pairs, 'row')} could be another row as the opponent saw it. ${advice}`)
      return undefined
    }
  }
  context.remarks.note(
    'Games are listed from both sides, and each counts once. If they are rematches, give --no-both-sides.',
  )
  const told = [...names].slice(0, 10).map(([name, team]) => `${quote(name)} is ${quote(team)}`)
  if (told.length > 0)
    context.remarks.note(
      `By their results, ${count(names.size, 'opponent')} went by another name: ${told.join(', ')}.`,
    )
  const mirrors = new Mirrors()
  return {
    read,
    isSecond: (meeting, row) => mirrors.add(asSeen(meeting), listing.whenOf(row)) < 0,
  }
}
