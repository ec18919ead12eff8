import { quote } from '../../errors.js'
import { unreadable, type Finding } from '../format.js'
import { badDate } from '../record-dates.js'
import type { Entry } from '../records/outline.js'
import type { Shape } from '../records/shape.js'
import { findingOfDecided } from './bracket.js'
import { fieldsOf, tournamentIn, type Tournament } from './challonge-tournament.js'
import { ancestorsOf, flagAt, listAt, numberAt, textAt, timeOf, valueAt } from './fields.js'
import { Finishes } from './finishes.js'
import { Groups } from './groups.js'
import type { Site } from './site.js'

const INCOMPLETE =
  'It needs both the matches and the participants from Challonge: fetch the tournament with include_participants=1 and include_matches=1, or join the two lists in one file as {"participants": […], "matches": […]}. To take the ids of the matches for names, give --columns first=player1_id,second=player2_id,winner=winner_id.'

function playerIdsIn(record: unknown, match: unknown): (string | undefined)[] {
  const points = listAt(match, 'points_by_participant')
  return ['player1', 'player2'].map(
    (player, side) =>
      textAt(match, `${player}_id`) ??
      textAt(points[side], 'participant_id') ??
      textAt(valueAt(record, 'relationships') ?? valueAt(match, 'relationships'), player, 'data', 'id'),
  )
}

/** The score of a single game, or else the sets that each side won. */
function scoresIn(match: unknown): number[] {
  const written =
    textAt(match, 'scores_csv') ??
    listAt(valueAt(match, 'score_in_sets') ?? valueAt(match, 'scoreInSets'))
      .map((set) =>
        listAt(set)
          .map((each) => textAt(each))
          .join('-'),
      )
      .join()
  const sets = [...written.matchAll(/(?:^|,) ?(-?\d+) ?- ?(-?\d+)/g)].map(
    ([, one, other]) => [Number(one), Number(other)] as const,
  )
  if (sets.length <= 1) return [...(sets[0] ?? [])]
  return [
    sets.filter(([one, other]) => one > other).length,
    sets.filter(([one, other]) => other > one).length,
  ]
}

function findingOf(
  { value, line }: Entry,
  tournament: Tournament,
  groups: Groups,
  finishes: Finishes,
): Finding {
  const match = fieldsOf(value, 'match')
  const ids = playerIdsIn(value, match)
  const loser = textAt(match, 'loser_id')
  const winner =
    textAt(match, 'winner_id') ??
    textAt(match, 'winners') ??
    (loser !== undefined && ids.includes(loser) ? ids.find((id) => id !== loser) : undefined)
  const isComplete = (textAt(match, 'state') ?? (winner && 'complete')) === 'complete'
  if (!isComplete) return { kind: 'skipped', line, reason: 'not yet played' }
  if (ids.includes(undefined)) return { kind: 'skipped', line, reason: 'byes' }

  const people = ids.map((id) => tournament.people.get(id))
  const victor = tournament.people.get(winner)
  const isTie = winner === undefined || winner === 'tie'
  if (people.includes(undefined) || (!isTie && !people.includes(victor))) {
    const stranger = ids.find((id) => !tournament.people.has(id)) ?? winner ?? ''
    return {
      kind: 'bad',
      line,
      cause: `The id ${quote(stranger)} is none of this match's participants: fetch the tournament again.`,
    }
  }
  const times = [
    textAt(match, 'completed_at'),
    textAt(match, 'updated_at'),
    textAt(match, 'timestamps', 'updated_at'),
    textAt(match, 'timestamps', 'updatedAt'),
    textAt(match, 'started_at'),
  ]
  const playedAt = timeOf(times.find(Boolean) ?? tournament.startedAt)
  if (typeof playedAt === 'string') return { kind: 'bad', line, cause: badDate(playedAt) }

  const scores = scoresIn(match)
  const sides = people.map((person, side) => ({
    users: [person?.name ?? ''],
    score: scores[side],
    place: isTie || person === victor ? 1 : 2,
  }))
  const [id, round = 0] = [textAt(match, 'id'), numberAt(match, 'round')]
  const { event, title, hasPlainRounds } = tournament
  const details = {
    id: id && `challonge:${id}`,
    playedAt,
    event,
    round: event && hasPlainRounds && round > 0 ? round : undefined,
    group: groups.groupOf({ game: title, tournament: event?.name }),
  }
  return findingOfDecided({ line, sides, isForfeit: flagAt(match, 'forfeited'), details }, finishes)
}

function isMatch(shape: Shape): boolean {
  return shape.has('player1_id', 'player2_id')
    ? ['scores_csv', 'player1_prereq_match_id', 'suggested_play_order'].some((key) => shape.has(key))
    : ['score_in_sets', 'scoreInSets', 'points_by_participant'].some((key) =>
        shape.at('attributes')?.has(key),
      )
}

export const challonge: Site = {
  name: 'Challonge',
  layout: 'first side: player1; second side: player2',
  holds: isMatch,
  lacksGames: (shape) =>
    shape.has('tournament_id', 'seed', 'final_rank', 'challonge_username') ? INCOMPLETE : undefined,
  open(source) {
    const groups = new Groups(source, { game: 'titles', tournament: undefined })
    const finishes = new Finishes()
    let last: { holder: unknown; tournament: Tournament } | undefined
    return {
      findingOf(entry) {
        const holder = ancestorsOf(entry).find(
          ({ value }) => valueAt(value, 'participants') ?? valueAt(value, 'included'),
        )?.value
        if (holder === undefined) throw unreadable(source.file, INCOMPLETE, entry.line)
        if (last?.holder !== holder) last = { holder, tournament: tournamentIn(holder) }
        return findingOf(entry, last.tournament, groups, finishes)
      },
      notes: () => [...groups.notes(), ...finishes.notes()],
    }
  },
}
