// Pieces that several pages share.
import { DateTime } from 'luxon'
import type { Game, Side } from '../games/game.js'
import { hasResult } from '../games/status.js'
import { agedValue, statusOf, type Entry } from '../leaderboard/entries.js'
import { merit } from '../rating/outcome.js'
import { positionOf } from '../rating/position.js'
import type { Snapshot } from '../rating/standing.js'
import { displayName, type User } from '../users/user.js'
import type { Variant } from '../variants/variant.js'
import { html, type Content, type Html } from './html.js'
import { links } from './links.js'
import type { Visit } from './visit.js'
import { words } from './words.js'

const MOST_NAMED_SIDES = 3

export interface Column<Row> {
  title: string
  cell: (row: Row) => Content
  /** `number` is set to the right, and `extra` is left out on a phone. */
  kind?: 'number' | 'extra' | 'number extra'
}

export function table<Row>(label: string, columns: readonly Column<Row>[], rows: readonly Row[]): Html {
  return html`<div class="table" role="group" aria-label="${label}" tabindex="0">
    <table>
      <thead>
        <tr>
          ${columns.map(({ title, kind }) => html`<th scope="col" class="${kind}">${title}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${columns.map(({ cell, kind }) => html`<td class="${kind}">${cell(row)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`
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

export async function teamOf(
  { load }: Visit,
  userKeys: readonly number[],
  variant?: Variant,
): Promise<Content> {
  const users = await Promise.all(userKeys.map(async (key) => load.user(key)))
  return joined(
    users.map((user) => userLink(user, variant)),
    ' + ',
  )
}

export function finishOf({ score, place, forfeit }: Side): string {
  return forfeit ? words.game.forfeit : String(score ?? place ?? '')
}

function resultOf(game: Game): string {
  const [first, second, third] = game.sides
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
  games: readonly Game[],
  options: { user?: User; extra?: (game: Game) => Content } = {},
): Promise<Html> {
  const { user, extra } = options
  const rows = await Promise.all(
    games.map(async (game) => {
      const variant = await visit.load.variant(game.variantKey)
      const sides =
        game.sides.length > 2
          ? game.sides.toSorted((a, b) => merit(b) - merit(a)).slice(0, MOST_NAMED_SIDES)
          : game.sides
      const teams = await Promise.all(sides.map((side) => teamOf(visit, side.users, variant)))
      const step = user
        ? await visit.load.snapshot({ userKey: user.key, variantKey: variant.key, ...positionOf(game) })
        : null
      return {
        game,
        variant,
        step,
        players: [
          joined(teams, game.sides.length > 2 ? ', ' : ` ${words.versus} `),
          sides.length < game.sides.length && ', …',
        ],
      }
    }),
  )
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
        cell: ({ game }) => [html`<a href="${links.game(game.id)}">${resultOf(game)}</a>`, extra?.(game)],
      },
      ...(user ? [change] : []),
    ],
    rows,
  )
}
