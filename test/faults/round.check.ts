import { setTimeout as sleep } from 'node:timers/promises'
import { expect, inject, onTestFinished, test } from 'vitest'
import { createLeague } from '../support/league.js'
import { seededRandom } from '../support/random.js'
import { expectCleanVerify, expectGames, expectUnbrokenFeed } from './aftermath.js'
import { follow } from './follower.js'
import { openSite } from './site.js'
import { strikesOn } from './strikes.js'
import { Traffic, type Random } from './traffic.js'

declare module 'vitest' {
  export interface ProvidedContext {
    round: { seed: number; seconds: number }
  }
}

const CALLERS = 8
const LONGEST_CALM_MS = 600

const { seed, seconds } = inject('round')
const timeout = (2 * seconds + 180) * 1000

/** Goes through all kinds of fault, in a new order each time, until the time is up. Counts those that happened. */
async function strikeRepeatedly(
  strikes: ReturnType<typeof strikesOn>,
  random: Random,
  abandoned: AbortSignal,
) {
  const happened = Object.fromEntries(strikes.map(([kind]) => [kind, 0]))
  const end = performance.now() + seconds * 1000
  for (let pass = 0; ; pass++) {
    for (const waiting = [...strikes]; waiting.length > 0;) {
      if (pass > 0 && performance.now() > end) return happened
      const [kind, strike] = waiting.splice(Math.floor(random() * waiting.length), 1)[0]!
      await sleep(random() * LONGEST_CALM_MS, undefined, { signal: abandoned })
      if (await strike()) happened[kind]!++
    }
  }
}

test(`nothing is lost or doubled in ${seconds} seconds of faults, seed ${seed}`, { timeout }, async () => {
  const site = await openSite()
  const clients = site.servers.map((server) => server.client)
  const league = await createLeague(clients[0]!)
  const start = (await league.board({ first: 0 })).updateCursor
  const follower = follow(clients, league.id, start)

  const [ended, calm] = [new AbortController(), new AbortController()]
  onTestFinished(() => ended.abort())
  const traffic = new Traffic(clients, league.id, ended.signal)
  const random = seededRandom(seed)
  const callers = Array.from({ length: CALLERS }, (_, caller) =>
    traffic.run(`caller-${caller}`, seededRandom(Math.floor(random() * 2 ** 53)), calm.signal),
  )
  const striking = strikeRepeatedly(strikesOn(site, traffic, random), random, ended.signal)
  const [faults] = await Promise.all([striking.finally(() => calm.abort()), ...callers])

  for (const [kind, times] of Object.entries(faults)) expect(times, kind).toBeGreaterThan(0)
  for (const { url } of site.servers.map((server) => server.front)) {
    await expect.poll(async () => (await fetch(new URL('/healthz', url))).status).toBe(200)
  }
  await expectGames(clients[0]!, traffic.games)
  await expectCleanVerify(site.databaseUrl)

  const { updateCursor } = await league.board({ first: 0 })
  const undisturbed = follow(clients, league.id, start)
  for (const { updates } of [follower, undisturbed]) {
    await expect.poll(() => updates.at(-1)?.cursor, { timeout }).toBe(updateCursor)
  }
  expect(follower.updates).toEqual(undisturbed.updates)
  expectUnbrokenFeed(follower.updates, traffic.games)
  expect(follower.resumptions).toBeGreaterThan(0)
  expect(['UNAVAILABLE']).toEqual(expect.arrayContaining([...follower.errorCodes]))

  const { updates, resumptions } = follower
  console.table({
    ...faults,
    games: traffic.games.length,
    ...traffic.counts,
    updates: updates.length,
    resumptions,
  })
})
