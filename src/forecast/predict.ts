import { z } from 'zod'
import type { Caller } from '../access/caller.js'
import { present } from '../collections.js'
import type { Database } from '../db/database.js'
import { badInput, quote } from '../errors.js'
import { parse, type Maybe } from '../input/parse.js'
import { parseInstant } from '../input/time.js'
import { handicap, MOST_SIDES, team } from '../ledger/report/input.js'
import { forecast, strengthsOf, type Chances } from '../rating/forecast.js'
import { advantageIn } from '../rating/results.js'
import { usersById, type User } from '../users/user.js'
import { familyNow } from '../variants/read.js'
import type { Budget } from '../work/budget.js'
import type { DrawRates } from './draw-rate.js'
import { Prospect } from './prospect.js'

export interface PredictRequest {
  variant: string
  sides: readonly (readonly string[])[]
  neutral?: Maybe<boolean>
  handicap?: Maybe<number>
  at?: Maybe<string>
}

/** What each result would do to a user's projected rating. With more than two sides, only a win is given. */
export interface Stake {
  user: string
  win: number
  draw: number | null
  loss: number | null
}

export interface SideForecast extends Chances {
  /** Worked out when first asked for, since it rates the game once for each side. */
  stakes: () => Promise<Stake[]>
}

/** About how many meetings of a player with a side take as long to rate as a row takes to read. */
const MEETINGS_PER_ROW = 100

const sidesInput = z
  .array(team)
  .min(2, 'needs at least two sides: add the opponent.')
  .max(MOST_SIDES, `has more than ${String(MOST_SIDES)} sides, the most that a game may have.`)

/** Someone unknown gets a key that no stored user has, and so is a newcomer. */
export function keysOf(
  ids: readonly string[],
  users: ReadonlyMap<string, User>,
  field: string,
): Map<string, number> {
  const keys = new Map<string, number>()
  const seen = new Set<number>()
  for (const id of ids) {
    const key = users.get(id)?.key ?? keys.get(id) ?? -1 - keys.size
    if (seen.has(key)) throw badInput(field, `names ${quote(id)} a second time: list each user once.`)
    seen.add(key)
    keys.set(id, key)
  }
  return keys
}

async function stakesOf(
  prospect: Prospect,
  sides: readonly string[][],
  keys: ReadonlyMap<string, number>,
  index: number,
): Promise<Stake[]> {
  const finishing = (own: number, others: number): Promise<Map<number, number>> =>
    prospect.changes(
      index,
      sides.map((_, at) => (at === index ? own : others)),
    )
  const win = await finishing(1, 2)
  const [draw, loss] = sides.length === 2 ? [await finishing(1, 1), await finishing(2, 1)] : []
  return present(sides[index]).map((user) => {
    const key = present(keys.get(user))
    return { user, win: present(win.get(key)), draw: draw?.get(key) ?? null, loss: loss?.get(key) ?? null }
  })
}

/** Unknown users count as newcomers, and are not created. */
export async function predict(
  { db, drawRates }: { db: Database; drawRates: DrawRates },
  caller: Caller,
  request: PredictRequest,
  budget: Budget,
): Promise<SideForecast[]> {
  const sides = parse(sidesInput, request.sides.slice(0, MOST_SIDES + 1), 'sides')
  const ids = sides.flat()
  const terms = {
    neutral: request.neutral ?? false,
    handicap: parse(handicap, request.handicap ?? 0, 'handicap'),
  }
  await budget.reserve(ids.length)

  const { prospect, keys, chances } = await db.snapshot(async (reader) => {
    const { variant, family, now } = await familyNow(reader, caller, request.variant)
    const at = parseInstant(request.at, 'at', variant.settings.timeZone)
    const keys = keysOf(ids, await usersById(reader, ids), 'sides')

    const seats = sides.map((own) => ({ users: own.map((id) => present(keys.get(id))) }))
    const game = { ...terms, variantKey: variant.key, playedAt: at ?? now, sides: seats }
    const prospect = await Prospect.of(reader, family, game, { at, budget })
    const strengths = strengthsOf(prospect.lineups(), advantageIn(game, variant.settings))
    const drawRate = sides.length === 2 ? await drawRates.of(reader, family, variant) : 0
    return { prospect, keys, chances: forecast(strengths, drawRate, variant.settings) }
  })

  return chances.map((own, index) => {
    let stakes: Promise<Stake[]> | undefined
    const workOut = (): Promise<Stake[]> => {
      budget.countWork((sides.length * ids.length) / MEETINGS_PER_ROW)
      return stakesOf(prospect, sides, keys, index)
    }
    return { ...own, stakes: () => (stakes ??= budget.read(workOut)) }
  })
}
