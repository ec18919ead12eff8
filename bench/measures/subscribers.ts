import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import WebSocket from 'ws'
import { newRungsBoard } from '../fixtures/boards.js'
import { withClient, type Endpoint } from '../harness/client.js'
import type { Lab } from '../harness/lab.js'
import { during, median, percentile } from '../harness/load.js'
import { randomPair, report, VARIANT } from '../harness/operations.js'
import { figure, type Row } from '../harness/table.js'

const GAMES_A_SECOND = 4
const PATIENCE_MS = 20_000

const CURSOR = `{ leaderboard(variant: "${VARIANT}", first: 1) { updateCursor } }`
const UPDATES = `subscription ($after: String) {
  ratingUpdated(variant: "${VARIANT}", after: $after) { user { id } after { rating } }
}`

/** An update in words, and when its game was sent or it arrived. */
interface Sighting {
  update: string
  at: number
}

interface Message {
  type: string
  payload?: { data?: { ratingUpdated: { user: { id: string }; after: { rating: number } } } }
}

async function subscribe(
  { url, key }: Endpoint,
  after: string,
): Promise<{ socket: WebSocket; seen: Sighting[] }> {
  const socket = new WebSocket(`ws://${url.host}${url.pathname}`, 'graphql-transport-ws')
  const signal = AbortSignal.timeout(PATIENCE_MS)
  await once(socket, 'open', { signal })
  socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: key } }))
  await once(socket, 'message', { signal })

  const seen: Sighting[] = []
  const see = (update: string): number => seen.push({ update, at: performance.now() })
  socket.on('error', (error) => see(error.message))
  socket.on('message', (bytes: Buffer) => {
    const { type, payload } = JSON.parse(bytes.toString()) as Message
    const update = payload?.data?.ratingUpdated
    see(update ? `${update.user.id} ${update.after.rating}` : type)
  })
  socket.send(
    JSON.stringify({ id: '1', type: 'subscribe', payload: { query: UPDATES, variables: { after } } }),
  )
  return { socket, seen }
}

export async function subscribers(lab: Lab): Promise<Row> {
  const players = lab.scaled(10_000)
  // A server of its own, so that its memory owes nothing to another measure.
  const server = await newRungsBoard(lab, players)
  const { leaderboard } = await withClient(server, (client) =>
    client.ask<{ leaderboard: { updateCursor: string } }>(CURSOR),
  )
  const megabytesBefore = server.program.megabytes('VmRSS')
  const audience: Awaited<ReturnType<typeof subscribe>>[] = []
  while (audience.length < lab.scaled(1000)) audience.push(await subscribe(server, leaderboard.updateCursor))

  const sent: Sighting[] = []
  const play = async (milliseconds: number): Promise<void> => {
    await during(sleep(milliseconds), server, GAMES_A_SECOND, async (client) => {
      const pair = randomPair(players)
      const at = performance.now()
      const { ratings } = await report(client, pair)
      sent.push(...pair.map((user, side) => ({ update: `${user} ${ratings[side]}`, at })))
    })
    const deadline = performance.now() + PATIENCE_MS
    while (performance.now() < deadline && audience.some(({ seen }) => seen.length < sent.length))
      await sleep(20)
  }
  await play(lab.phase.warmUpMs)
  const warmUp = sent.length
  await play(lab.phase.measureMs)
  const megabytesAfter = server.program.megabytes('VmRSS')
  for (const { socket } of audience) socket.terminate()

  const story = (sightings: Sighting[]): string => sightings.map(({ update }) => update).join()
  const complete = audience.filter(({ seen }) => story(seen) === story(sent)).length
  const delays = audience.flatMap(({ seen }) =>
    sent.map(({ at }, index) => (seen[index]?.at ?? Infinity) - at).slice(warmUp),
  )
  return {
    measure: `${figure(audience.length)} subscribers, ${GAMES_A_SECOND} games a second`,
    figures:
      `from sending a report to its update: median ${figure(median(delays))} ms, ` +
      `99th percentile ${figure(percentile(delays, 0.99))} ms; ` +
      `the server grew from ${figure(megabytesBefore)} to ${figure(megabytesAfter)} MB`,
    ratio: `${figure(complete)} of ${figure(audience.length)} got all ${sent.length} updates in order`,
    target: 'every update reaches each, in order',
    met: complete === audience.length,
  }
}
