import { present } from '../../collections.js'
import { predict } from '../../forecast/predict.js'
import { listGames, resultsBetween } from '../../games/list.js'
import { LARGEST_PAGE } from '../../input/page.js'
import { curveOf } from '../../leaderboard/charts.js'
import { statusOf, type Entry } from '../../leaderboard/entries.js'
import { displayName, requireUser, type User } from '../../users/user.js'
import type { Variant } from '../../variants/variant.js'
import { mapInChunks } from '../../work/pace.js'
import { html, type Content, type Html } from '../html.js'
import { CHART_ASSETS } from '../layout.js'
import { links } from '../links.js'
import { idOfName, nameField } from '../organiser/names.js'
import { gamesTable, markOf, ratingOf, recordOf, table, userLink, whole } from '../parts.js'
import type { Page, Visit } from '../visit.js'
import { words } from '../words.js'

const RECENT_GAMES = 20
const text = words.player

async function ratingsTable({ load }: Visit, user: User, entries: readonly Entry[]): Promise<Html> {
  const rows = await mapInChunks(entries, async (entry) => ({
    entry,
    rank: statusOf(entry) === 'RANKED' ? await load.ratings.rank(entry) : null,
  }))
  const { columns } = words
  return table(
    columns.rating,
    [
      {
        title: columns.variant,
        cell: ({ entry }) => [
          html`<a href="${links.user(user.id, { variant: entry.variant.id })}"
            ><bdi>${entry.variant.name}</bdi></a
          >`,
          markOf(entry),
        ],
      },
      {
        title: columns.rank,
        kind: 'number',
        cell: ({ entry, rank }) =>
          rank !== null && html`<a href="${links.board(entry.variant.id)}">${rank}</a>`,
      },
      { title: columns.rating, kind: 'number', cell: ({ entry }) => ratingOf(entry) },
      {
        title: columns.peak,
        kind: 'number',
        cell: ({ entry: { standing } }) => standing.peak !== null && whole(standing.peak),
      },
      { title: columns.record, kind: 'number extra', cell: ({ entry }) => recordOf(entry) },
    ],
    rows,
  )
}

async function chart({ db }: Visit, variant: Variant, users: readonly User[]): Promise<Html> {
  const curves = await Promise.all(
    users.map(async (user) => ({
      name: displayName(user),
      points: await curveOf(db, user.key, variant.key),
    })),
  )
  return html`<section class="scripted">
    <h2>${text.chart}: <bdi>${variant.name}</bdi></h2>
    <div
      class="chart"
      role="img"
      aria-label="${text.chart}"
      data-curves="${JSON.stringify({ curves, x: words.columns.date })}"
    ></div>
    <p class="quiet">${text.band}</p>
  </section>`
}

async function headToHead(visit: Visit, variant: Variant, user: User, rival: User): Promise<Html> {
  const { db, caller } = visit
  const { items } = await listGames(db, caller, {
    variant: variant.id,
    user: user.id,
    opponent: rival.id,
    first: LARGEST_PAGE,
  })
  const scores = await resultsBetween(db, items, user.key, rival.key)
  const times = (score: number): number => scores.filter((each) => each === score).length
  const { win, draw, loss } = present(
    (
      await predict(
        visit,
        caller,
        { variant: variant.id, sides: [[user.id], [rival.id]], neutral: true },
        visit.budget,
      )
    )[0],
  )
  const percent = (chance: number): string => `${whole(100 * chance)}%`

  return html`<h2>${text.headToHead}: ${userLink(rival, variant)}</h2>
    <p>
      ${scores.length > 0 ? text.meetings(scores.length, times(1), times(0.5)) : text.neverMet}
      ${text.forecast(percent(win), percent(draw), percent(loss))}
    </p>
    ${items.length > 0 && (await gamesTable(visit, text.headToHead, items.slice(0, RECENT_GAMES), { user }))}`
}

async function recentGames(visit: Visit, user: User): Promise<Content> {
  const { items } = await listGames(visit.db, visit.caller, { user: user.id, first: RECENT_GAMES })
  return (
    items.length > 0 &&
    html`<h2>${text.recent}</h2>
      ${await gamesTable(visit, text.recent, items, { user })}`
  )
}

export async function playerPage(visit: Visit, id: string): Promise<Page> {
  const { db, load, query } = visit
  const user = await requireUser(db, id, 'The user')
  const entries = await load.ratings.entries(user.key)
  const entry =
    entries.find(({ variant }) => variant.id === query('variant')) ??
    entries.toSorted((a, b) => b.standing.games - a.standing.games)[0]
  const title = displayName(user)
  if (!entry)
    return {
      title,
      body: html`<p>${text.unrated}</p>
        ${await recentGames(visit, user)}`,
    }

  const { variant } = entry
  const other = query('vs')
  const named = other ? await requireUser(db, await idOfName(db, other), 'vs') : undefined
  const rival = named?.key === user.key ? undefined : named
  const waiting = await load.ratings.waiting(entry)
  const body = html`${(user.club ?? user.country) && html`<p class="quiet"><bdi>${user.club}</bdi> <bdi>${user.country}</bdi></p>`}
    ${await ratingsTable(visit, user, entries)}
    ${waiting.length > 0 && html`<p>${text.pending(waiting.length, whole((await load.ratings.projection(entry)).rating))}</p>`}
    ${await chart(visit, variant, rival ? [user, rival] : [user])}
    <form class="inline no-print" action="${links.user(user.id)}">
      <input type="hidden" name="variant" value="${variant.id}" />
      ${nameField(text.compare, 'vs', other)}
      <button>${text.compareButton}</button>
    </form>
    ${rival ? await headToHead(visit, variant, user, rival) : await recentGames(visit, user)}`
  return { title, body, assets: [...CHART_ASSETS, 'names.js'] }
}
