import { forKeyHolders } from '../../access/caller.js'
import type { Game } from '../../games/game.js'
import { requireGame } from '../../games/list.js'
import { hasResult } from '../../games/status.js'
import { positionOf } from '../../rating/position.js'
import { displayName } from '../../users/user.js'
import type { Variant } from '../../variants/variant.js'
import { html, type Content, type Html } from '../html.js'
import { links } from '../links.js'
import { correctionForms } from '../organiser/forms.js'
import { changeOf, dateOf, finishOf, joined, table, userLink, variantLink, whole } from '../parts.js'
import type { Page, Visit } from '../visit.js'
import { words } from '../words.js'

const { columns, game: text } = words

async function revisionsTable({ load, caller }: Visit, game: Game, variant: Variant): Promise<Content> {
  const revisions = await load.revisions(game.key)
  const rows = await Promise.all(
    revisions.map(async (revision) => ({
      revision,
      was: caller && (await load.asInput({ id: game.id, ...revision.previous })),
    })),
  )
  const list = table(
    text.revisions,
    [
      { title: columns.date, cell: ({ revision }) => dateOf(revision.at, variant) },
      { title: columns.action, cell: ({ revision }) => words.revision[revision.action] },
      {
        title: columns.reason,
        cell: ({ revision }) => html`<bdi>${forKeyHolders(caller, revision.reason)}</bdi>`,
      },
      {
        title: columns.before,
        cell: ({ was }) =>
          was &&
          joined(
            was.sides.map(
              ({ users, score, place }) => html`<bdi>${users.join(' + ')}</bdi> ${score ?? place}`,
            ),
            ', ',
          ),
      },
    ],
    rows,
  )
  return (
    rows.length > 0 &&
    html`<h2>${text.revisions}</h2>
      ${list}`
  )
}

export async function gamePage(visit: Visit, id: string): Promise<Page> {
  const { db, caller, load } = visit
  const game = await requireGame(db, caller, id)
  const variant = await load.variant(game.variantKey)
  const event = game.eventKey === null ? null : await load.event(game.eventKey)
  const seats = game.sides.flatMap((side) => side.users.map((userKey) => ({ side, userKey })))
  const rows = await Promise.all(
    seats.map(async ({ side, userKey }) => ({
      side,
      user: await load.user(userKey),
      step: await load.snapshot({ userKey, variantKey: variant.key, ...positionOf(game) }),
    })),
  )

  const facts: Content[] = [
    variantLink(variant),
    event && html`<a href="${links.event(event.id)}"><bdi>${event.name}</bdi></a>`,
    hasResult(game) && dateOf(game.playedAt, variant),
    words.gameStatus[game.status],
    !game.rated && text.unrated,
  ]
  const players: Html = table(
    text.title,
    [
      { title: columns.player, cell: ({ user }) => userLink(user, variant) },
      {
        title: game.sides[0]?.score === null ? columns.place : columns.result,
        kind: 'number',
        cell: ({ side }) => finishOf(side),
      },
      { title: columns.before, kind: 'number extra', cell: ({ step }) => step && whole(step.ratingBefore) },
      { title: columns.after, kind: 'number', cell: ({ step }) => step && whole(step.rating) },
      { title: columns.change, kind: 'number', cell: ({ step }) => changeOf(step) },
    ],
    rows,
  )
  const body = html`<p class="quiet">${joined(facts.filter(Boolean), ' · ')}</p>
    ${players} ${await revisionsTable(visit, game, variant)}
    ${caller?.role === 'ADMIN' && hasResult(game) && correctionForms(visit, await load.asInput(game), game.status === 'VOID')}`
  return {
    title:
      rows.length === 2 ? rows.map(({ user }) => displayName(user)).join(` ${words.versus} `) : text.title,
    body,
  }
}
