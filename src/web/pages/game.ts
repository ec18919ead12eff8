import { forKeyHolders } from '../../access/caller.js'
import { asInput, type ResultInput } from '../../games/as-input.js'
import type { Game } from '../../games/game.js'
import { requireGame } from '../../games/list.js'
import { hasResult } from '../../games/status.js'
import { positionOf } from '../../rating/position.js'
import { displayName } from '../../users/user.js'
import type { Variant } from '../../variants/variant.js'
import { mapInChunks } from '../../work/pace.js'
import { html, type Content } from '../html.js'
import { links } from '../links.js'
import { correctionForms } from '../organiser/forms.js'
import { changeOf, dateOf, finishOf, joined, table, userLink, variantLink, whole } from '../parts.js'
import type { Page, Visit } from '../visit.js'
import { words } from '../words.js'

const { columns, game: text } = words

const MOST_REVISIONS = 100
/** What a revision was before is cut short, at this many sides and at this many players in each. */
const MOST_SHOWN_BEFORE = 12
/** In characters of JSON. */
const MOST_READ_BEFORE = 500_000

function sidesInShort({ sides }: ResultInput): Content {
  const cut = <Item>(items: readonly Item[], show: (item: Item) => Content, between: string): Content =>
    joined(
      [...items.slice(0, MOST_SHOWN_BEFORE).map(show), ...(items.length > MOST_SHOWN_BEFORE ? ['…'] : [])],
      between,
    )
  return cut(
    sides,
    ({ users, score, place }) => html`<bdi>${cut(users, String, ' + ')}</bdi> ${score ?? place}`,
    ', ',
  )
}

async function revisionsTable({ load, caller }: Visit, game: Game, variant: Variant): Promise<Content> {
  const all = await load.games.revisions(game)
  const rows = []
  // From the latest back, for as long as the earlier versions are small enough together.
  let size = 0
  for (const revision of all.slice(-MOST_REVISIONS).reverse()) {
    const was = caller && (size += revision.size) <= MOST_READ_BEFORE && (await load.games.previous(revision))
    rows.unshift({ revision, was: was && sidesInShort(was) })
  }
  const list = await table(
    text.revisions,
    [
      { title: columns.date, cell: ({ revision }) => dateOf(revision.at, variant) },
      { title: columns.action, cell: ({ revision }) => words.revision[revision.action] },
      {
        title: columns.reason,
        cell: ({ revision }) => html`<bdi>${forKeyHolders(caller, revision.reason)}</bdi>`,
      },
      { title: columns.before, cell: ({ was }) => was },
    ],
    rows,
  )
  return (
    rows.length > 0 &&
    html`<h2>${text.revisions}</h2>
      ${all.length > rows.length && html`<p class="quiet">${text.latestRevisions(rows.length, all.length)}</p>`}
      ${list}`
  )
}

export async function gamePage(visit: Visit, id: string): Promise<Page> {
  const { db, caller, load } = visit
  const game = await requireGame(db, caller, id)
  const variant = await load.variant(game.variantKey)
  const event = await load.events.ofGame(game)
  const seats = game.sides.flatMap((side) => side.users.map((userKey) => ({ side, userKey })))
  await visit.budget.reserve(2 * seats.length)
  const rows = await mapInChunks(seats, async ({ side, userKey }) => ({
    side,
    user: await load.user(userKey),
    step: await load.ratings.snapshot({ userKey, variantKey: variant.key, ...positionOf(game) }),
  }))

  const facts: Content[] = [
    variantLink(variant),
    event && html`<a href="${links.event(event.id)}"><bdi>${event.name}</bdi></a>`,
    hasResult(game) && dateOf(game.playedAt, variant),
    words.gameStatus[game.status],
    !game.rated && text.unrated,
  ]
  const players = await table(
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
    ${caller?.role === 'ADMIN' && hasResult(game) && correctionForms(visit, await asInput(db, game), game.status === 'VOID')}`
  return {
    title:
      rows.length === 2 ? rows.map(({ user }) => displayName(user)).join(` ${words.versus} `) : text.title,
    body,
  }
}
