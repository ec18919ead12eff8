import { requireEvent, type Event } from '../../events/event.js'
import type { Round } from '../../play/tournament/rounds.js'
import type { Variant } from '../../variants/variant.js'
import { mapInChunks } from '../../work/pace.js'
import { html, type Content, type Html } from '../html.js'
import { links } from '../links.js'
import { eventForms, outcomeButtons } from '../organiser/forms.js'
import { gamesTable, joined, pager, table, teamOf, variantLink } from '../parts.js'
import { mayReport, type Page, type Visit } from '../visit.js'
import { words } from '../words.js'

const STANDINGS_PER_PAGE = 1000
/** Earlier rounds are only linked to, once the later ones have this many players in their games. */
const SEATS_PER_PAGE = 6000

const { columns, event: text } = words

const points = (value: number): string => String(Math.round(100 * value) / 100)

async function standingsSection(visit: Visit, event: Event, variant: Variant): Promise<Html> {
  const all = await visit.load.events.standings(event)
  const start = Math.max(0, Math.trunc(Number(visit.query('from')) || 1) - 1)
  const end = start + STANDINGS_PER_PAGE
  const rows = await mapInChunks(all.slice(start, end), async (standing) => ({
    ...standing,
    team: await teamOf(visit, standing.userKeys, variant),
  }))
  const list = await table(
    text.standings,
    [
      { title: columns.place, kind: 'number', cell: (row) => row.place },
      { title: columns.player, cell: (row) => row.team },
      { title: columns.points, kind: 'number', cell: (row) => html`<strong>${points(row.points)}</strong>` },
      { title: columns.buchholz, kind: 'number', cell: (row) => points(row.buchholz) },
      { title: columns.sonnebornBerger, kind: 'number extra', cell: (row) => points(row.sonnebornBerger) },
    ],
    rows,
  )
  const pageFrom = (index: number): string => links.event(event.id, { from: String(index + 1) })
  const pages = pager(
    start > 0 && pageFrom(Math.max(0, Math.min(start, all.length) - STANDINGS_PER_PAGE)),
    end < all.length && pageFrom(end),
  )
  return html`<h2>${text.standings}</h2>
    ${list} ${all.length > rows.length && pages}`
}

async function roundSection(visit: Visit, round: Round): Promise<Html> {
  const title = text.round(round.number)
  const games = await visit.load.events.gamesOf(round)
  const resting = await mapInChunks(round.byes, (key) => teamOf(visit, [key]))
  const list = await gamesTable(visit, title, games, {
    extra: (game) => mayReport(visit.caller) && game.status === 'IN_PROGRESS' && outcomeButtons(visit, game),
  })
  return html`<section class="round">
    <h2>${title}</h2>
    ${games.length > 0 && list} ${resting.length > 0 && html`<p>${text.bye}: ${joined(resting, ', ')}</p>`}
  </section>`
}

/** The latest round comes first, since it is the one that people look for. With `round`, that one does. */
async function roundSections(visit: Visit, event: Event): Promise<Content> {
  const all = await visit.load.events.rounds(event)
  const latest = Number(visit.query('round')) || Infinity
  const shown = new Map<Round, Html>()
  let seats = 0
  for (const round of all.filter(({ number }) => number <= latest).reverse()) {
    if ((seats += round.seats + round.byes.length) > SEATS_PER_PAGE && shown.size > 0) break
    shown.set(round, await roundSection(visit, round))
  }
  const others = all
    .filter((round) => !shown.has(round))
    .map(({ number }) => html`<a href="${links.event(event.id, { round: String(number) })}">${number}</a>`)
  return [
    ...shown.values(),
    others.length > 0 && html`<p class="no-print">${text.otherRounds}: ${joined(others, ', ')}</p>`,
  ]
}

export async function eventPage(visit: Visit, id: string): Promise<Page> {
  const { db, caller, load } = visit
  const event = await requireEvent(db, caller, id)
  const variant = await load.variant(event.variantKey)
  const body = html`<p class="quiet">
      ${variantLink(variant)} · ${event.finished ? text.finished : text.running}
    </p>
    ${await standingsSection(visit, event, variant)}
    ${mayReport(caller) && !event.finished && eventForms(visit, event)} ${await roundSections(visit, event)}`
  return { title: event.name, body, assets: ['names.js'] }
}
