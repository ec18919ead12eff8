import { latestEvents } from '../../events/event.js'
import { listGames } from '../../games/list.js'
import { listVariants } from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import { mapInChunks } from '../../work/pace.js'
import { html, type Html } from '../html.js'
import { links } from '../links.js'
import { gamesTable, userLink, variantLink, whole } from '../parts.js'
import type { Page, Visit } from '../visit.js'
import { words } from '../words.js'

const LEADERS = 5
const LATEST = 10
/** Past this many, variants are listed without their leaders. */
const MOST_WITH_LEADERS = 24

async function card(
  { boards, budget, caller, load }: Visit,
  variant: Variant,
  withLeaders: boolean,
): Promise<Html> {
  const { playerCount, gameCount } = await load.figures(variant.key)
  const leaders = withLeaders
    ? (await budget.read(() => boards.read(caller, { variant: variant.id, first: LEADERS }))).items
    : []
  return html`<section class="card">
    <h2>${variantLink(variant)}</h2>
    <p class="quiet">${words.home.figures(playerCount, gameCount)}</p>
    <ol class="leaders">
      ${leaders.map(({ user, standing }) => html`<li>${userLink(user, variant)} <strong>${whole(standing.rating)}</strong></li>`)}
    </ol>
  </section>`
}

export async function homePage(visit: Visit): Promise<Page> {
  const { db, caller } = visit
  const { home } = words
  const variants = await listVariants(db, caller)
  if (variants.length === 0) {
    const body = html`<section class="card">
      <ol class="steps">
        ${home.steps.map((step) => html`<li>${step}</li>`)}
      </ol>
      <a class="button" href="/organiser">${words.organiser.signIn}</a>
    </section>`
    return { title: home.emptyTitle, body }
  }

  const { items: games } = await listGames(db, caller, { first: LATEST })
  const events = await latestEvents(
    db,
    variants.map(({ key }) => key),
    LATEST,
  )
  const body = html`<div class="cards">
      ${await mapInChunks([...variants.entries()], ([index, variant]) => card(visit, variant, index < MOST_WITH_LEADERS))}
    </div>
    ${
      games.length > 0 &&
      html`<h2>${home.latest}</h2>
        ${await gamesTable(visit, home.latest, games)}`
    }
    ${
      events.length > 0 &&
      html`<h2>${home.events}</h2>
        <ul>
          ${events.map(
            ({ id, name }) =>
              html`<li>
                <a href="${links.event(id)}"><bdi>${name}</bdi></a>
              </li>`,
          )}
        </ul>`
    }`
  return { title: home.title, body }
}
