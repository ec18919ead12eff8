// What Rungs and the baseline are both asked, with the checks on their answers.
import assert from 'node:assert/strict'
import type { Client } from './client.js'

export const VARIANT = 'bench'
export const PAGE = 50
export const ENTRY = 'rank rating deviation games user { id name }'

const TOP = `{ leaderboard(variant: "${VARIANT}", first: ${PAGE}) { nodes { ${ENTRY} } } }`
const REPORT = `mutation ($input: ResultInput!) {
  reportResult(input: $input) { duplicate game { id sides { participants { after { rating deviation } } } } }
}`

export interface Entry {
  rank: number | null
  rating: number
  games: number
  user: { id: string; name: string }
}

interface Reported {
  duplicate: boolean
  game: { id: string; sides: { participants: { after: { rating: number } | null }[] }[] }
}

export type Pair = [winner: string, loser: string]

export const playerId = (number: number): string => `p${number}`

/** No random pairing includes this player. */
export const LEADER = playerId(0)

export function randomPair(players: number): Pair {
  const others = players - 1
  const first = Math.floor(Math.random() * others)
  const second = (first + 1 + Math.floor(Math.random() * (others - 1))) % others
  return [playerId(first + 1), playerId(second + 1)]
}

let reports = 0

/** Reports a new game, and answers its id and its players' new ratings. */
export async function report(client: Client, pair: Pair): Promise<{ id: string; ratings: number[] }> {
  const id = `live-${++reports}`
  const sides = pair.map((user, side) => ({ users: [user], score: 1 - side }))
  const { reportResult } = await client.ask<{ reportResult: Reported }>(REPORT, {
    input: { id, variant: VARIANT, sides },
  })
  const { duplicate, game } = reportResult
  const ratings = game.sides.map((side) => side.participants[0]?.after?.rating ?? NaN)
  assert(!duplicate && game.id === id, 'A report was not taken as a new game.')
  assert(ratings.length === 2 && ratings.every(Number.isFinite), 'A report came back without new ratings.')
  return { id, ratings }
}

export function checkPage(entries: readonly Entry[]): void {
  assert.equal(entries.length, PAGE, 'A page is not full.')
  entries.forEach(({ rank, rating, user }, index) => {
    assert(user.name, 'An entry has no name.')
    const above = entries[index - 1]
    if (!above || rank === null) return
    const follows = rating === above.rating || (rating < above.rating && rank > (above.rank ?? Infinity))
    assert(follows, 'A page is out of order.')
  })
}

export async function readTop(client: Client): Promise<Entry[]> {
  const { leaderboard } = await client.ask<{ leaderboard: { nodes: Entry[] } }>(TOP)
  checkPage(leaderboard.nodes)
  return leaderboard.nodes
}
