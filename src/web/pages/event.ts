import { requireEvent } from '../../events/event.js'
import { roundsOf, type Round } from '../../play/tournament/records.js'
import { standingsOf } from '../../play/tournament/standings.js'
import { html, type Html } from '../html.js'
import { eventForms, outcomeButtons } from '../organiser/forms.js'
import { gamesTable, joined, table, teamOf, variantLink } from '../parts.js'
import { mayReport, type Page, type Visit } from '../visit.js'
import { words } from '../words.js'

const { columns, event: text } = words

const points = (value: number): string => String(Math.round(100 * value) / 100)

async function roundSection(visit: Visit, { number, games, byes }: Round): Promise<Html> {
  const title = text.round(number)
  const resting = await Promise.all(byes.map((key) => teamOf(visit, [key])))
  const list = await gamesTable(visit, title, games, {
    extra: (game) => mayReport(visit.caller) && game.status === 'IN_PROGRESS' && outcomeButtons(visit, game),
  })
  return html`<section class="round">
    <h2>${title}</h2>
    ${games.length > 0 && list} ${byes.length > 0 && html`<p>${text.bye}: ${joined(resting, ', ')}</p>`}
  </section>`
}

export async function eventPage(visit: Visit, id: string): Promise<Page> {
  const { db, caller, load } = visit
  const event = await requireEvent(db, caller, id)
  const variant = await load.variant(event.variantKey)
  const record = await load.eventRecord(event.key)
  const rows = await Promise.all(
    standingsOf(record).map(async (standing) => ({
      ...standing,
      team: await teamOf(visit, standing.userKeys, variant),
    })),
  )
  const standings = table(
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

  // The latest round comes first, since it is the one that people look for.
  const rounds = await Promise.all(
    roundsOf(record)
      .reverse()
      .map((round) => roundSection(visit, round)),
  )
  const body = html`<p class="quiet">
      ${variantLink(variant)} · ${event.finished ? text.finished : text.running}
    </p>
    <h2>${text.standings}</h2>
    ${standings} ${mayReport(caller) && !event.finished && eventForms(visit, event)} ${rounds}`
  return { title: event.name, body, assets: ['names.js'] }
}
