import type { Column } from '../table/cells.js'
import type { Host } from '../table/layout.js'
import { parseHost } from '../table/sitting.js'
import { plain } from './claims.js'
import type { Seating } from './seating.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'

function tells({ filled, distinct, topics }: Profile, kind: Host['kind']): boolean {
  if (filled.length === 0 || topics.has('winner') || topics.has('result')) return false
  if (shareOf(filled, (text) => parseHost(text, kind) !== undefined) < 0.9) return false
  const texts = [...distinct]
  if (kind === 'colour')
    return (
      topics.has('colour') ||
      texts.some((text) => text.length > 1) ||
      (distinct.has('b') && (distinct.has('w') || distinct.has('n')))
    )
  if (texts.some((text) => /^(?:true|false|yes|no|[01])$/.test(text)))
    return topics.has('home') && !topics.has('score') && !topics.has('points')
  return (
    topics.has('venue') || topics.has('home') || texts.some((text) => /^(?:[ha@]|at|\p{L}{3,})$/u.test(text))
  )
}

/** The column that says whether a log's subject had White, or was at home. */
export function findHost(sheet: Sheet, seating: Seating): Host | undefined {
  const host = hostColumn(sheet, seating)
  const [opponent] = seating.groups[1]
  if (!host && opponent?.dropped === 'venue')
    return { column: { index: opponent.index, header: opponent.header }, kind: 'venue', isInName: true }
  const letters = host?.kind === 'colour' ? [...sheet.profileOf(host.column).distinct] : []
  return host && letters.some((letter) => /^[ncč]$/.test(letter)) ? { ...host, isWhiteB: true } : host
}

function hostColumn(sheet: Sheet, { family, groups }: Seating): Host | undefined {
  const kinds = ['colour', 'venue'] as const
  const named = kinds.flatMap((kind) => sheet.named.get(kind)?.map((column) => ({ column, kind })) ?? [])
  if (named[0] || (family !== 'opponent' && family !== 'outcome')) return named[0]
  // "Opponent's colour" is the other side's.
  const own = without(sheet.free, groups.flat()).filter(
    ({ topics }) => !topics.has('opponent') && !topics.has('loser'),
  )
  if (family === 'outcome') {
    const marks = own.find(({ distinct }) => distinct.has('@'))
    return marks && tells(marks, 'venue') ? { column: plain(marks), kind: 'venue' } : undefined
  }
  return kinds.flatMap((kind) =>
    own.filter((column) => tells(column, kind)).map((column) => ({ column: plain(column), kind })),
  )[0]
}

/** A column such as "team" beside home and away, which names one of the two: the row is from that team's log. */
export function findSubject({ free }: Sheet, { family, groups }: Seating): Column | undefined {
  if (family !== 'venue' && family !== 'colour') return undefined
  const sides = groups.flat()
  const subject = without(free, sides).find(
    ({ key, values }) =>
      /^(?:team|tm|club|squad|player|user)(?:name|id|abbr)?$/.test(key) &&
      shareOf(values, (name, row) => sides.some((side) => side.values[row] === name)) >= 0.98,
  )
  return subject && plain(subject)
}
