import type { FileEvent } from '../format.js'
import { markNamesakes } from '../players.js'
import { listAt, textAt, valueAt } from './fields.js'

const NAME_FIELDS = [
  'name',
  'display_name',
  'username',
  'challonge_username',
  'display_name_with_invitation_email_address',
]

export interface Tournament {
  /** By a participant's id, and by each id that they have in a group stage. */
  people: Map<string | undefined, { name: string }>
  event: FileEvent | undefined
  title: string | undefined
  startedAt: string | undefined
  /** Elsewhere a number stands for several rounds, of different groups or brackets. */
  hasPlainRounds: boolean
}

/** Version 1 wraps a record in its kind, and version 2 has its fields under `attributes`. */
export function fieldsOf(record: unknown, kind: string): unknown {
  const fields = valueAt(record, kind) ?? valueAt(record, 'attributes')
  return fields && typeof fields === 'object' ? { id: valueAt(record, 'id'), ...fields } : record
}

/** `holder` is the object around the matches that also has the participants. */
export function tournamentIn(holder: unknown): Tournament {
  const included = (type: string): unknown[] =>
    listAt(holder, 'included').filter((record) => textAt(record, 'type') === type)
  const listed = [...listAt(holder, 'participants'), ...listAt(holder, 'participants', 'data')]
  const participants = [...listed, ...included('participant')].map((record) => {
    const fields = fieldsOf(record, 'participant')
    const ids = [textAt(fields, 'id'), ...listAt(fields, 'group_player_ids').map((id) => textAt(id))]
    return { ids, name: NAME_FIELDS.map((field) => textAt(fields, field)).find(Boolean) ?? '' }
  })
  markNamesakes(participants, ({ ids }) => ids[0])

  const fields = fieldsOf(
    included('tournament')[0] ?? valueAt(holder, 'tournament', 'data') ?? holder,
    'tournament',
  )
  const name = textAt(fields, 'name')
  const id = textAt(fields, 'id') ?? textAt(fields, 'url') ?? name
  const finished = ['complete', 'ended', 'awaiting_review'].includes(textAt(fields, 'state') ?? '')
  return {
    people: new Map(participants.flatMap((person) => person.ids.filter(Boolean).map((id) => [id, person]))),
    event: id === undefined ? undefined : { id: `challonge:${id}`, name: name ?? id, finished },
    title: textAt(fields, 'game_name'),
    startedAt: textAt(fields, 'started_at'),
    hasPlainRounds:
      textAt(fields, 'tournament_type') !== 'double elimination' &&
      participants.every(({ ids }) => ids.length === 1),
  }
}
