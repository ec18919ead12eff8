import type { Board } from '../../leaderboard/board.js'
import { distributionOf } from '../../leaderboard/charts.js'
import { LARGEST_PAGE } from '../../input/page.js'
import { searchUsers } from '../../users/search.js'
import { requireVariant } from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import { html, type Content, type Html } from '../html.js'
import { CHART_ASSETS } from '../layout.js'
import { links } from '../links.js'
import { changeOf, markOf, pager, ratingOf, recordOf, table, userLink } from '../parts.js'
import type { Page, Visit } from '../visit.js'
import { words } from '../words.js'

async function rowsOf({ load }: Visit, variant: Variant, { items }: Board): Promise<Content> {
  if (items.length === 0) return html`<p>${words.board.nobody}</p>`
  const rows = await Promise.all(
    items.map(async (entry) => ({ entry, step: await load.ratings.snapshot(entry.standing) })),
  )
  const { columns } = words
  return table(
    variant.name,
    [
      { title: columns.rank, kind: 'number', cell: ({ entry }) => entry.rank },
      { title: columns.player, cell: ({ entry }) => [userLink(entry.user, variant), markOf(entry)] },
      { title: columns.rating, kind: 'number', cell: ({ entry }) => ratingOf(entry) },
      { title: columns.change, kind: 'number', cell: ({ step }) => changeOf(step) },
      { title: columns.record, kind: 'number extra', cell: ({ entry }) => recordOf(entry) },
    ],
    rows,
  )
}

function boardPager(variant: Variant, board: Board, kept: Record<string, string | undefined>): Html {
  const [first, last] = [board.items.at(0), board.items.at(-1)]
  return pager(
    first && board.hasPreviousPage && links.board(variant.id, { ...kept, before: board.cursorOf(first) }),
    last && board.hasNextPage && links.board(variant.id, { ...kept, after: board.cursorOf(last) }),
  )
}

export async function boardPage(visit: Visit, id: string): Promise<Page> {
  const { db, caller, query } = visit
  const text = words.board
  const variant = await requireVariant(db, caller, id)
  const [search, at] = [query('search'), query('at')]
  const among =
    search && (await searchUsers(db, { search, first: LARGEST_PAGE })).items.map((user) => user.id)
  const board = await visit.boards.read(caller, {
    variant: variant.id,
    at,
    among: among || null,
    after: query('after'),
    before: query('before'),
  })
  const { playerCount, gameCount } = await visit.load.figures(variant.key)
  // A live update fetches the page again only for its table.
  const bars = at || query('live') ? [] : await distributionOf(db, variant, playerCount)

  const body = html`<form class="inline no-print" action="${links.board(variant.id)}">
      <label>${text.search} <input type="search" name="search" value="${search}" /></label>
      <label>${text.asOf} <input type="date" name="at" value="${at}" /></label>
      <button>${text.show}</button>
      <a href="${links.csv(variant.id, { at })}">${text.csv}</a>
    </form>
    <div id="live" data-variant="${variant.id}" data-cursor="${board.updateCursor}">
      <p class="quiet">${at ? text.pastNote(at) : words.home.figures(playerCount, gameCount)}</p>
      ${await rowsOf(visit, variant, board)} ${boardPager(variant, board, { search, at })}
    </div>
    <p class="quiet">${text.legend}</p>
    ${
      bars.length > 1 &&
      html`<section class="scripted no-print">
        <h2>${text.distribution}</h2>
        <div
          class="chart"
          role="img"
          aria-label="${text.distribution}"
          data-bars="${JSON.stringify({ bars, x: words.columns.rating, y: text.players })}"
        ></div>
      </section>`
    }`
  return { title: variant.name, body, assets: at ? [] : [...CHART_ASSETS, 'vendor/graphql-ws.js', 'live.js'] }
}
