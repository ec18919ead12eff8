import { MOST_SIDES } from '../../ledger/report/input.js'
import { unreadable, type Finding } from '../format.js'
import { badDate } from '../record-dates.js'
import type { Entry } from '../records/outline.js'
import { findingOfDecided } from './bracket.js'
import { listAt, numberAt, textAt, timeOf, valueAt } from './fields.js'
import { Finishes } from './finishes.js'
import { Groups } from './groups.js'
import type { Site } from './site.js'
import { asGraphqlSet, isRestSet } from './smashgg.js'
import { eventOf, isCompleted } from './startgg-event.js'

const DISPLAY_SCORE = /^(.{1,200}?) (-?\d+|W|L) - (.{1,200}) (-?\d+|W|L)$/
const NO_RESULTS =
  'Its start.gg sets lack the players or the results: ask for winnerId, displayScore and slots { entrant { id name } } in the query.'
const NO_ENTRANTS =
  'Its smash.gg sets come without their entrants: fetch them with expand[]=sets&expand[]=entrants.'

interface Entrant {
  id?: string | undefined
  name: string | undefined
  tags?: (string | undefined)[]
  /** A number, W or L. */
  score: string | undefined
  placement?: number | undefined
}

function entrantsIn(set: unknown): Entrant[] {
  const [, one, ownScore, other, otherScore] = DISPLAY_SCORE.exec(textAt(set, 'displayScore') ?? '') ?? []
  const shown =
    one === undefined
      ? []
      : [
          { name: one, score: ownScore },
          { name: other, score: otherScore },
        ]
  const slots = listAt(set, 'slots').slice(0, MOST_SIDES + 1)
  if (slots.every((slot) => valueAt(slot, 'entrant') === undefined)) return shown
  return slots
    .filter((slot) => valueAt(slot, 'entrant') != null)
    .map((slot, side) => {
      const name = textAt(slot, 'entrant', 'name')
      return {
        id: textAt(slot, 'entrant', 'id'),
        name: name ?? shown[side]?.name,
        tags: listAt(slot, 'entrant', 'participants').map(
          (each) => textAt(each, 'gamerTag') ?? textAt(each, 'player', 'gamerTag'),
        ),
        score:
          textAt(slot, 'standing', 'stats', 'score', 'value') ??
          (shown.find((each) => each.name === name) ?? shown[side])?.score,
        placement: numberAt(slot, 'standing', 'placement'),
      }
    })
}

/** An entrant's name joins partners with a slash, and puts a sponsor before a bar. Sponsors change, and tags stay. */
function usersOf({ name = '', tags = [] }: Entrant): string[] {
  const known = tags.filter((tag) => tag !== undefined)
  if (known.length > 0 && known.length === tags.length) return known
  return (tags.length === 1 ? [name] : name.split(' / ')).map((each) => each.split(' | ').at(-1) ?? each)
}

/** The higher the better, by the best evidence that the query asked for. */
function meritsOf(entrants: readonly Entrant[], winnerId: string | undefined): number[] | undefined {
  const hasWinner = winnerId !== undefined && entrants.some(({ id }) => id === winnerId)
  const isPlaced = entrants.every(({ placement }) => placement !== undefined)
  if (hasWinner || isPlaced)
    return entrants.map(({ id, placement = 0 }) =>
      hasWinner && id === winnerId ? Infinity : isPlaced ? -placement : 0,
    )
  const scores = entrants.map(({ score }) => (score === 'W' ? 1 : score === 'L' ? 0 : Number(score)))
  return scores.some(Number.isNaN) ? undefined : scores
}

function findingOf(entry: Entry, groups: Groups, finishes: Finishes): Finding {
  const { value: set, line } = entry
  const [display, winnerId] = [textAt(set, 'displayScore'), textAt(set, 'winnerId')]
  const entrants = entrantsIn(set)
  const merits = meritsOf(entrants, winnerId)
  const isDecided =
    isCompleted(set) ??
    (valueAt(set, 'winnerId') !== null &&
      (winnerId !== undefined || display === 'DQ' || new Set(merits).size > 1))
  if (display?.toLowerCase() === 'bye' || (isDecided && entrants.length === 1))
    return { kind: 'skipped', line, reason: 'byes' }
  if (!isDecided)
    return { kind: 'skipped', line, reason: textAt(set, 'state') === '2' ? 'unfinished' : 'not yet played' }
  if (!merits || entrants.length === 0) {
    return display === 'DQ'
      ? { kind: 'skipped', line, reason: 'forfeits' }
      : { kind: 'bad', line, cause: NO_RESULTS }
  }

  const { event, title, startAt } = eventOf(entry)
  const playedAt = timeOf(textAt(set, 'completedAt') ?? textAt(set, 'startedAt') ?? startAt)
  if (typeof playedAt === 'string') return { kind: 'bad', line, cause: badDate(playedAt) }
  const sides = entrants.map((entrant, side) => ({
    users: usersOf(entrant),
    score: numberAt(entrant.score),
    place: 1 + merits.filter((merit) => merit > (merits[side] ?? 0)).length,
  }))
  const id = textAt(set, 'id')
  const details = {
    id: id && `start.gg:${id}`,
    playedAt,
    event,
    group: groups.groupOf({ game: title, event: event?.name }),
  }
  return findingOfDecided({ line, sides, isForfeit: display === 'DQ', details }, finishes)
}

export const startGg: Site = {
  name: 'start.gg',
  layout: 'sides: the entrants in slots',
  holds: (shape) =>
    isRestSet(shape) ||
    ['entrant', 'standing'].some((key) => shape.at('slots', '[]')?.has(key)) ||
    (shape.has('displayScore') && (shape.name === 'nodes' || shape.has('fullRoundText'))),
  open(source) {
    const hasResults = source.shapes.some(
      (shape) =>
        isRestSet(shape) ||
        shape.has('displayScore') ||
        (shape.at('slots', '[]')?.has('entrant') &&
          (shape.has('winnerId') || shape.at('slots', '[]')?.has('standing'))),
    )
    if (!hasResults) throw unreadable(source.file, NO_RESULTS)
    const groups = new Groups(source, { game: 'titles', event: undefined })
    const finishes = new Finishes()
    return {
      findingOf(entry) {
        const set = isRestSet(entry.shape) ? asGraphqlSet(entry) : entry
        if (!set) throw unreadable(source.file, NO_ENTRANTS, entry.line)
        return findingOf(set, groups, finishes)
      },
      notes: () => [...groups.notes(), ...finishes.notes()],
    }
  },
}
