import type { Role } from '../../access/caller.js'
import { requireEvent } from '../../events/event.js'
import { requireGame } from '../../games/list.js'
import { amendGame } from '../../ledger/correct/amend.js'
import { restoreGame, voidGame } from '../../ledger/correct/void.js'
import { createVariant } from '../../ledger/create-variant.js'
import { finishEvent } from '../../ledger/finish-event.js'
import { createEvent, enterEvent, MOST_ENTRANTS, withdrawFromEvent } from '../../play/tournament/entries.js'
import { pairNextRound } from '../../play/tournament/next-round.js'
import { requireVariant } from '../../variants/read.js'
import { links } from '../links.js'
import type { Page, Visit } from '../visit.js'
import { idOfName, idsOfNames, idsOfTeams, namesIn } from './names.js'
import type { Posted } from './posted.js'
import { confirmUpload, previewUpload } from './upload.js'

/** Answers where to go next, or a page to show. The features check what the key may do. */
type Action = (visit: Visit, posted: Posted) => Promise<string | Page>

const ABSENT = { forfeit: true }
const OUTCOMES = new Map<string, object[]>([
  ['first', [{ score: 1 }, { score: 0 }]],
  ['draw', [{ score: 0.5 }, { score: 0.5 }]],
  ['second', [{ score: 0 }, { score: 1 }]],
  ['firstAbsent', [ABSENT, {}]],
  ['secondAbsent', [{}, ABSENT]],
  ['bothAbsent', [ABSENT, ABSENT]],
])

function onGame(
  work: (
    visit: Visit,
    request: { id: string; reason: string | undefined },
    posted: Posted,
  ) => Promise<{ id: string }>,
): Action {
  return async (visit, posted) =>
    links.game((await work(visit, { id: posted.text('id'), reason: posted.optional('reason') }, posted)).id)
}

function onEvent(work: (visit: Visit, id: string, posted: Posted) => Promise<unknown>): Action {
  return (visit, posted) => work(visit, posted.text('id'), posted).then(() => links.event(posted.text('id')))
}

const result = onGame(async ({ db, reporter, caller }, { id }, posted) => {
  const variant = await requireVariant(db, caller, posted.text('variant'))
  const scores = ['firstScore', 'secondScore'].map((field) => posted.number(field))
  const teams = await idsOfTeams(db, [posted.text('first'), posted.text('second')])
  const sides = teams.map((users, index) => ({ users, score: scores[index] }))
  return (
    await reporter.reportResult(caller, { id, variant: variant.id, sides, playedAt: posted.optional('date') })
  ).game
})

const amend = onGame(async ({ db, ledger, caller }, { id, reason }, posted) => {
  const kind = posted.text('kind') === 'place' ? 'place' : 'score'
  const stored = await requireGame(db, caller, id)
  const sides = (await idsOfTeams(db, posted.all('players'))).map((users, index) => ({
    score: stored.sides[index]?.score,
    users,
    [kind]: posted.number('finish', index),
  }))
  return amendGame(ledger, caller, { id, sides, playedAt: posted.text('playedAt') }, reason)
})

const variant: Action = async ({ db, caller }, posted) => {
  await createVariant(db, caller, { id: posted.text('id').trim(), name: posted.optional('name') })
  return '/organiser'
}

const event = onEvent(({ ledger, caller }, id, posted) =>
  createEvent(ledger, caller, {
    id,
    variant: posted.text('variant'),
    name: posted.text('name'),
    format: posted.text('format'),
  }),
)

const enter = onEvent(async ({ db, ledger, caller }, id, posted) => {
  await requireEvent(db, caller, id)
  const names = namesIn(posted.text('players').trim(), /\n\s*/, MOST_ENTRANTS).filter(Boolean)
  return enterEvent(ledger, caller, { event: id, users: await idsOfNames(db, names) })
})

const withdraw = onEvent(async ({ db, ledger, caller }, id, posted) =>
  withdrawFromEvent(ledger, caller, { event: id, user: await idOfName(db, posted.text('user')) }),
)

const outcome: Action = async ({ db, reporter, caller, load }, posted) => {
  const game = await requireGame(db, caller, posted.text('id'))
  await reporter.reportResult(caller, {
    id: game.id,
    variant: (await load.variant(game.variantKey)).id,
    sides: OUTCOMES.get(posted.text('outcome')),
  })
  const ownEvent = await load.events.ofGame(game)
  return ownEvent ? links.event(ownEvent.id) : links.game(game.id)
}

export interface Form {
  /** The least role, which is checked before the form is read. */
  role: Role
  act: Action
}

export const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ['result', { role: 'REPORTER', act: result }],
  ['outcome', { role: 'REPORTER', act: outcome }],
  ['amend', { role: 'ADMIN', act: amend }],
  [
    'void',
    { role: 'ADMIN', act: onGame(({ ledger, caller }, request) => voidGame(ledger, caller, request)) },
  ],
  [
    'restore',
    { role: 'ADMIN', act: onGame(({ ledger, caller }, request) => restoreGame(ledger, caller, request)) },
  ],
  ['variant', { role: 'ADMIN', act: variant }],
  ['upload', { role: 'REPORTER', act: previewUpload }],
  ['import', { role: 'REPORTER', act: confirmUpload }],
  ['event', { role: 'REPORTER', act: event }],
  ['enter', { role: 'REPORTER', act: enter }],
  ['withdraw', { role: 'REPORTER', act: withdraw }],
  ['pair', { role: 'REPORTER', act: onEvent(({ ledger, caller }, id) => pairNextRound(ledger, caller, id)) }],
  ['finish', { role: 'REPORTER', act: onEvent(({ ledger, caller }, id) => finishEvent(ledger, caller, id)) }],
])
