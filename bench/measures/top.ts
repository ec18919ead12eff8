import { setTimeout as sleep } from 'node:timers/promises'
import { bothBoards } from '../fixtures/boards.js'
import { withClient, type Client } from '../harness/client.js'
import type { Lab, Server } from '../harness/lab.js'
import { during, saturate } from '../harness/load.js'
import { LEADER, randomPair, readTop, report } from '../harness/operations.js'
import { figure, times, type Row } from '../harness/table.js'

const READERS = 16
/** Each reports once a second on a connection of its own, so that a slow answer does not slow the feed. */
const REPORTERS = 18
const LEADER_GAMES_A_SECOND = 2

interface Outcome {
  perSecond: number
  resultsPerSecond: number
  checks: number
  stale: number
}

async function readWhileReporting(lab: Lab, server: Server, players: number): Promise<Outcome> {
  let leaderGames = (await withClient(server, readTop))[0]?.games ?? NaN
  let stale = 0
  const checkFreshness = async (client: Client): Promise<void> => {
    const { ratings } = await report(client, [LEADER, randomPair(players)[0]])
    leaderGames++
    const [first] = await readTop(client)
    if (first?.games !== leaderGames || Math.abs(first.rating - (ratings[0] ?? 0)) > 1e-9) stale++
  }

  const start = performance.now()
  const reading = saturate(server, READERS, lab.phase, readTop)
  const [{ perSecond }, seconds, checks, ...others] = await Promise.all([
    reading,
    reading.then(() => (performance.now() - start) / 1000),
    during(reading, server, LEADER_GAMES_A_SECOND, checkFreshness),
    ...Array.from({ length: REPORTERS }, async (_, index) => {
      // Staggered, because results that arrive together would change the board only once.
      await sleep((index * 1000) / REPORTERS)
      return during(reading, server, 1, (client) => report(client, randomPair(players)))
    }),
  ])
  return {
    perSecond,
    resultsPerSecond: [checks, ...others].flat().length / seconds,
    checks: checks.length,
    stale,
  }
}

export async function topOfBoard(lab: Lab): Promise<Row> {
  const players = lab.scaled(1_000_000)
  const [rungs, baseline] = await bothBoards(lab, players)
  const ours = await readWhileReporting(lab, rungs, players)
  const plain = await readWhileReporting(lab, baseline, players)
  const describe = ({ perSecond, resultsPerSecond, checks, stale }: Outcome): string =>
    `${figure(perSecond)} a second beside ${figure(resultsPerSecond)} results a second, stale in ${stale} of ${checks} checks`
  return {
    measure: `top 50 with names, ${READERS} connections, ${figure(players)} players`,
    figures: `${describe(ours)}; baseline ${describe(plain)}`,
    ratio: `${times(ours.perSecond / plain.perSecond)} the baseline`,
    target: 'at least 4 ×, and never stale',
    met: ours.perSecond >= 4 * plain.perSecond && ours.stale === 0,
  }
}
