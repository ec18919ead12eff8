// Pieces that several pages share.
import { DateTime } from 'luxon'
import type { Side } from '../games/game.js'
import type { GameOutline } from '../games/outline.js'
import { hasResult } from '../games/status.js'
import { agedValue, statusOf, type Entry } from '../leaderboard/entries.js'
import { merit } from '../rating/outcome.js'
import { positionOf } from '../rating/position.js'
import type { Snapshot } from '../rating/standing.js'
import { displayName, type User } from '../users/user.js'
import type { Variant } from '../variants/variant.js'
import { mapInChunks, mapWithPauses } from '../work/pace.js'
import { html, type Content, type Html } from './html.js'
import { links } from './links.js'
import type { Visit } from './visit.js'
import { words } from './words.js'

const MOST_NAMED_SIDES = 3
const MOST_NAMED_IN_TEAM = 12

export interface Column<Row> {
  title: string
  cell: (row: Row) => Content
  /** `number` is set to the right, and `extra` is left out on a phone. */
  kind?: 'number' | 'extra' | 'number extra'
}

export async function table<Row>(
  label: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): Promise<Html> {
  const lines = await mapWithPauses(
    rows,
    (row) =>
      html`<tr>
        ${columns.map(({ cell, kind }) => html`<td class="${kind}">${cell(row)}</td>`)}
      </tr>`,
  )
  return html`<div class="table" role="group" aria-label="${label}" tabindex="0">
    <table>
      <thead>
        <tr>
          ${columns.map(({ title, kind }) => html`<th scope="col" class="${kind}">${title}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${lines}
      </tbody>
    </table>
  </div>`
}

/** Takes the addresses of the pages before and after, where there are any. */
export function pager(previous: string | false | undefined, next: string | false | undefined): Html {
  const text = words.board
  return html`<nav class="pager" aria-label="${text.pages}">
    ${previous && html`<a rel="prev" href="${previous}">${text.previous}</a>`}
    ${next && html`<a rel="next" href="${next}">${text.next}</a>`}
  </nav>`
}

export function whole(value: number): string {
  return String(Math.round(value)).replace('-', '−')
}

export function dateOf(time: number, { settings }: Variant): string {
  return DateTime.fromMillis(time, { zone: settings.timeZone }).toFormat('yyyy-MM-dd')
}

/** In bdi, so that a name in a right-to-left script cannot turn the text around it. */
export function userLink(user: User, variant?: Variant): Html {
  return html`<a href="${links.user(user.id, { variant: variant?.id })}"><bdi>${displayName(user)}</bdi></a>`
}

export function variantLink({ id, name }: Variant): Html {
  return html`<a href="${links.board(id)}"><bdi>${name}</bdi></a>`
}

export function ratingOf(entry: Entry): Html {
  const { rating, deviation } = agedValue(entry)
  return html`<strong>${whole(rating)}</strong
    >${deviation > 0 && html`<span class="doubt"> ± ${whole(deviation)}</span>`}`
}

export function markOf(entry: Entry): Content {
  const status = statusOf(entry)
  return status !== 'RANKED' && html` <span class="mark">${words.status[status]}</span>`
}

export function recordOf({ standing: { wins, draws, losses } }: Entry): string {
  return [wins, draws, losses].join('–')
}

export function changeOf(step: Snapshot | null): Content {
  const change = step ? Math.round(step.rating - step.ratingBefore) : 0
  return (
    change !== 0 &&
    html`<span class="${change > 0 ? 'up' : 'down'}">${change > 0 && '+'}${whole(change)}</span>`
  )
}

export function joined(items: readonly Content[], between: string): Content {
  return items.map((item, index) => [index > 0 && between, item])
}

/** A large team is cut short. The page of a game names everyone. */
export async function teamOf(
  { load }: Visit,
  userKeys: readonly number[],
  variant?: Variant,
): Promise<Content> {
  const users = await load.users(userKeys.slice(0, MOST_NAMED_IN_TEAM))
  const names = joined(
    users.map((user) => userLink(user, variant)),
    ' + ',
  )
  return [names, users.length < userKeys.length && ' + …']
}

export function finishOf({ score, place, forfeit }: Side): string {
  return forfeit ? words.game.forfeit : String(score ?? place ?? '')
}

function resultOf(game: GameOutline, [first, second, third]: readonly Side[]): string {
  if (!hasResult(game) || game.status !== 'FINISHED' || !first || !second || third)
    return words.gameStatus[game.status]
  if (first.score !== null) return [first.score, second.score].join('–').replaceAll(/\b0\.5\b/g, '½')
  const { outcomes } = words.organiser
  return merit(first) === merit(second)
    ? outcomes.draw
    : merit(first) > merit(second)
      ? outcomes.first
      : outcomes.second
}

/** With a user, it also shows what each game did to their rating. `extra` adds to a game's result. */
export async function gamesTable(
  visit: Visit,
  label: string,
  games: readonly GameOutline[],
  options: { user?: User; extra?: (game: GameOutline) => Content } = {},
): Promise<Html> {
  const { user, extra } = options
  const rows = await mapInChunks(games, async (game) => {
    const variant = await visit.load.variant(game.variantKey)
    const all = await visit.load.games.sides(game)
    const sides =
      all.length > 2 ? all.toSorted((a, b) => merit(b) - merit(a)).slice(0, MOST_NAMED_SIDES) : all
    const teams = await Promise.all(sides.map((side) => teamOf(visit, side.users, variant)))
    const step = user
      ? await visit.load.ratings.snapshot({ userKey: user.key, variantKey: variant.key, ...positionOf(game) })
      : null
    return {
      game,
      variant,
      step,
      result: resultOf(game, all),
      players: [
        joined(teams, all.length > 2 ? ', ' : ` ${words.versus} `),
        sides.length < all.length && ', …',
      ],
    }
  })
  type Row = (typeof rows)[number]
  const { columns } = words
  const change: Column<Row> = { title: columns.change, kind: 'number', cell: ({ step }) => changeOf(step) }
  return table<Row>(
    label,
    [
      {
        title: columns.date,
        kind: 'extra',
        cell: ({ game, variant }) => hasResult(game) && dateOf(game.playedAt, variant),
      },
      { title: columns.game, cell: ({ players }) => players },
      {
        title: columns.result,
        kind: 'number',
        cell: ({ game, result }) => [html`<a href="${links.game(game.id)}">${result}</a>`, extra?.(game)],
      },
      ...(user ? [change] : []),
    ],
    rows,
  )
}
