import type { Clue, TwoSides, Veto } from '../table/layout.js'
import type { Column } from '../table/cells.js'
import { parseVerdict, tellsOfForfeit, tellsOfNoPlay, tellsOfStoppage } from '../table/results.js'
import { plain } from './claims.js'
import { shareOf, without, type Sheet } from './sheet.js'
import { scoresAmong } from './tellings.js'
import type { Leads } from './witness.js'

const VETOES: [RegExp, boolean, Veto['reason']][] = [
  [/^(?:is|was|by)?(?:forfeit(?:ed)?|forfait|walkover|noshow|wo|kampflos)$/, true, 'forfeits'],
  [
    /^(?:is|was|has)?(?:played|finished|completed?|terminado|finalizado|jugado|gespielt|beendet|termine|joue)$/,
    false,
    'not yet played',
  ],
  [/^(?:is|was)?(?:cancell?ed|postponed|abandoned|void(?:ed)?|deleted)$/, true, 'unfinished'],
]

export function vetoesIn({ free }: Sheet): Veto[] {
  const flags = free.filter(({ distinct }) =>
    [...distinct].every((text) => /^(?:true|false|yes|no|[tfynx01])$/.test(text)),
  )
  // Such a column may also name the side that stayed away.
  const absences = without(free, flags).filter(
    ({ key, kind, filled, values }) =>
      /^(?:noshow|forfeit(?:ed)?(?:by)?)$/.test(key) && kind === 'text' && filled.length < values.length / 2,
  )
  const byName = absences.map((column): Veto => ({ column: plain(column), reason: 'forfeits' }))
  return byName.concat(
    flags.flatMap((column) =>
      VETOES.filter(([header]) => header.test(column.key)).map(([, when, reason]) => ({
        column: plain(column),
        when,
        reason,
      })),
    ),
  )
}

/** A status, in any language, that only ever stands beside 0–0 is that of a fixture. */
export function fixtureMarks(sheet: Sheet, clues: readonly Clue[]): Veto[] {
  const scores = scoresAmong(sheet, clues)
  const isNil = (row: number): boolean =>
    scores.every(({ values }) => /^(?:0|0\.0|)$/.test(values[row] ?? ''))
  const statuses = sheet.free.filter(
    ({ topics, kind, distinct }) =>
      (topics.has('status') || (topics.size === 0 && kind === 'text')) && distinct.size < 8,
  )
  return (scores.length > 0 ? statuses : []).flatMap((column) =>
    [...column.distinct].flatMap((when): Veto[] => {
      const rows = [...column.values.keys()].filter((row) => column.values[row] === when)
      const isFixture =
        rows.length > (column.topics.has('status') ? 2 : 5) &&
        column.distinct.size > 1 &&
        rows.every(isNil) &&
        !parseVerdict(when)
      return isFixture ? [{ column: plain(column), when, reason: 'not yet played' }] : []
    }),
  )
}

/** Brackets give −1 to whoever did not turn up. It is no score if it is the only one below 0, and hardly ever meets one above. */
export function disqualifyingScores({ columns, profileOf }: Sheet): Column[] | undefined {
  const scores = columns
    .map(profileOf)
    .filter(({ kind, topics }) => kind === 'number' && topics.has('score') && !topics.has('notAScore'))
  const [one, other, third] = scores
  if (!one || !other || third) return undefined
  const belowNought = one.values
    .map((text, row) => [+text, Number(other.values[row])].sort((a, b) => a - b))
    .filter(([lower = 0]) => lower < 0)
  const isMark =
    belowNought.every(([lower]) => lower === -1) &&
    shareOf(belowNought, ([, higher = 0]) => higher > 0) <= 0.1
  return isMark ? scores.map(plain) : undefined
}

/** The columns that now and then say that a game was forfeited, broken off or called off. */
export function commentsIn({ free }: Sheet, taken: readonly (Column | undefined)[], leads: Leads): Column[] {
  return without(free, taken)
    .filter(({ values, topics, key }) => {
      // An event may well be called "Unfinished Business".
      if (
        /(?:url|link|slug|name|title)$|^(?:event|tournament)$/.test(key) &&
        !/status|state|result|method|type/.test(key)
      )
        return false
      const share = shareOf(values, (text) => tellsOfForfeit(text) || tellsOfStoppage(text))
      // Early in a season, most rows are fixtures. If those have winners, something else is still to come.
      const toCome = leads.filter((_, row) => tellsOfNoPlay(values[row] ?? ''))
      const hasFixtures = values.some(tellsOfNoPlay) && shareOf(toCome, Boolean) < 0.5
      return (share > 0 || hasFixtures) && share < 0.5 && !topics.has('player') && !topics.has('team')
    })
    .map(plain)
}

/** A schedule lists its fixtures under winner and loser too, and a program gives them "no" for a home win. */
export function needsScores(sheet: Sheet, { family, host, clues }: TwoSides, leads: Leads): boolean {
  const [score] = scoresAmong(sheet, clues)
  if (!score) return false
  if (family === 'outcome') return host !== undefined
  const wins = leads.flatMap((lead, row) => (lead === (clues[0]?.view === 'second' ? -1 : 1) ? row : []))
  return !!clues[0]?.isYesOrNo && wins.length >= 10 && wins.every((row) => score.values[row] !== '')
}
