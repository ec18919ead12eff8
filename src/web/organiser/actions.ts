import { requireGame } from '../../games/list.js'
import { amendGame } from '../../ledger/correct/amend.js'
import { restoreGame, voidGame } from '../../ledger/correct/void.js'
import { createVariant } from '../../ledger/create-variant.js'
import { finishEvent } from '../../ledger/finish-event.js'
import { createEvent, enterEvent, withdrawFromEvent } from '../../play/tournament/entries.js'
import { pairNextRound } from '../../play/tournament/next-round.js'
import { links } from '../links.js'
import type { Page, Visit } from '../visit.js'
import { idOfName, idsOfTeam } from './names.js'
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

const actions: Record<string, Action> = {
  result: onGame(async ({ db, reporter, caller }, { id }, posted) => {
    const sides = await Promise.all(
      ['first', 'second'].map(async (side) => ({
        users: await idsOfTeam(db, posted.text(side)),
        score: posted.number(`${side}Score`),
      })),
    )
    return (
      await reporter.reportResult(caller, {
        id,
        variant: posted.text('variant'),
        sides,
        playedAt: posted.optional('date'),
      })
    ).game
  }),

  amend: onGame(async ({ db, ledger, caller, load }, { id, reason }, posted) => {
    const kind = posted.text('kind') === 'place' ? 'place' : 'score'
    const stored = await load.asInput(await requireGame(db, caller, id))
    const sides = await Promise.all(
      posted.all('players').map(async (team, index) => ({
        score: stored.sides[index]?.score,
        users: await idsOfTeam(db, team),
        [kind]: posted.number('finish', index),
      })),
    )
    return amendGame(ledger, caller, { id, sides, playedAt: posted.text('playedAt') }, reason)
  }),
  void: onGame(({ ledger, caller }, request) => voidGame(ledger, caller, request)),
  restore: onGame(({ ledger, caller }, request) => restoreGame(ledger, caller, request)),

  async variant({ db, caller }, posted) {
    await createVariant(db, caller, { id: posted.text('id').trim(), name: posted.optional('name') })
    return '/organiser'
  },
  upload: previewUpload,
  import: confirmUpload,

  event: onEvent(({ ledger, caller }, id, posted) =>
    createEvent(ledger, caller, {
      id,
      variant: posted.text('variant'),
      name: posted.text('name'),
      format: posted.text('format'),
    }),
  ),
  enter: onEvent(async ({ db, ledger, caller }, event, posted) => {
    const users: string[] = []
    for (const name of posted
      .text('players')
      .split('\n')
      .filter((line) => line.trim()))
      users.push(await idOfName(db, name))
    return enterEvent(ledger, caller, { event, users })
  }),
  withdraw: onEvent(async ({ db, ledger, caller }, event, posted) =>
    withdrawFromEvent(ledger, caller, { event, user: await idOfName(db, posted.text('user')) }),
  ),
  pair: onEvent(({ ledger, caller }, id) => pairNextRound(ledger, caller, id)),
  finish: onEvent(({ ledger, caller }, id) => finishEvent(ledger, caller, id)),

  async outcome({ db, reporter, caller, load }, posted) {
    const { id, variantKey, eventKey } = await requireGame(db, caller, posted.text('id'))
    await reporter.reportResult(caller, {
      id,
      variant: (await load.variant(variantKey)).id,
      sides: OUTCOMES.get(posted.text('outcome')),
    })
    return eventKey === null ? links.game(id) : links.event((await load.event(eventKey)).id)
  },
}

export const ACTIONS: ReadonlyMap<string, Action> = new Map(Object.entries(actions))
