// Clients that make the server keep things: connections, bodies that never end, and subscriptions.
import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import WebSocket from 'ws'
import { encodeCursor } from '../../src/input/cursor.js'
import { player } from './data.js'
import { ask, listOf, post, type Send, type Trial } from './trial.js'

/** One more operation tells when the server has taken them. */
const SUBSCRIPTIONS_PER_SOCKET = 99
/** Less than the minute after which Node itself gives up on headers. */
const LONGEST_UNTIL_FULL_MS = 30_000
const UPDATES = 'ratingUpdated(variant: "careers", users: $users, after: $after)'

const SMALL_QUERY = '{ leaderboard(variant: "careers") { totalCount } }'

/** What counts is that someone else is answered while the crowd is there. */
const askMeanwhile = ask(SMALL_QUERY)

function connections(count: number, start: () => string | Buffer): Send {
  return async (base, adminKey) => {
    const [open, bytes]: [Socket[], Buffer] = [[], Buffer.from(start())]
    try {
      while (open.length < count) {
        const connection = connect(Number(base.port), base.hostname).on('error', () => undefined)
        open.push(connection.resume())
        await new Promise((written) => connection.write(bytes, written))
      }
      // The system takes thousands of connections before the server sees them.
      const deadline = AbortSignal.timeout(LONGEST_UNTIL_FULL_MS)
      while (open.every(({ readable, bytesRead }) => readable && bytesRead === 0)) {
        if (deadline.aborted) throw new Error('None gave way.')
        await sleep(10)
      }
      return await askMeanwhile(base, adminKey)
    } finally {
      for (const connection of open) connection.destroy()
    }
  }
}

function postHead(length: number, headers = ''): string {
  return `POST /graphql HTTP/1.1\r\nhost: rungs\r\ncontent-type: application/json\r\ncontent-length: ${length}\r\n${headers}\r\n`
}

/** Each sends its messages in one write, and none of them counts against the rate. */
function chatter(sockets: number, messages: number): Send {
  // Masked with zeros.
  const pong = Buffer.from('\x81\x8f\0\0\0\0{"type":"pong"}', 'latin1')
  return async (base, adminKey) => {
    await Promise.all(
      listOf(sockets, async () => {
        const connection = connect(Number(base.port), base.hostname)
        const socket = await initialised(base, undefined, connection)
        connection.write(Buffer.alloc(messages * pong.length, pong))
        await lastAnswerOn(socket)
        socket.terminate()
      }),
    )
    return askMeanwhile(base, adminKey)
  }
}

/** All subscribe at once, and hang up once the server has read it all. */
function stampede(sockets: number): Send {
  const payload = { query: 'subscription { ratingUpdated(variant: "careers") { cursor user { id } } }' }
  return async (base, adminKey) => {
    const open: WebSocket[] = []
    while (open.length < sockets) open.push(await initialised(base, adminKey))
    for (const socket of open)
      for (let id = 0; id < SUBSCRIPTIONS_PER_SOCKET; id++)
        socket.send(JSON.stringify({ type: 'subscribe', id: String(id), payload }))
    try {
      await Promise.all(open.map(lastAnswerOn))
    } finally {
      for (const socket of open) socket.terminate()
    }
    return askMeanwhile(base, adminKey)
  }
}

function hangingUp(count: number): Send {
  const query = '{ games(variant: "careers", first: 500) { nodes { sides { participants { change } } } } }'
  const body = JSON.stringify({ query })
  return async (base, adminKey) => {
    for (let sent = 0; sent < count; sent++) {
      const connection = connect(Number(base.port), base.hostname).on('error', () => undefined)
      const head = postHead(body.length, `authorization: Bearer ${adminKey}\r\n`)
      await new Promise((written) => connection.write(head + body, written))
      connection.destroy()
    }
    return askMeanwhile(base, adminKey)
  }
}

interface Subscription {
  fields?: string
  users?: string[]
  after?: string
}

/** With a key, since the rate would hold others back sooner. No socket reads once the server has taken all that it sent. */
function subscribers(sockets: number, subscriptionAt: (index: number) => Subscription): Send {
  return async (base, adminKey) => {
    const open: WebSocket[] = []
    try {
      for (let first = 0; open.length < sockets; first += SUBSCRIPTIONS_PER_SOCKET) {
        const socket = await initialised(base, adminKey)
        open.push(socket)
        for (let id = first; id < first + SUBSCRIPTIONS_PER_SOCKET; id++) {
          const { fields = 'cursor', ...variables } = subscriptionAt(id)
          const query = `subscription ($users: [ID!], $after: String) { ${UPDATES} { ${fields} } }`
          socket.send(JSON.stringify({ type: 'subscribe', id: String(id), payload: { query, variables } }))
        }
        await lastAnswerOn(socket)
        socket.pause()
      }
      return await askMeanwhile(base, adminKey)
    } finally {
      for (const socket of open) socket.terminate()
    }
  }
}

async function initialised(base: URL, authorization?: string, connection?: Socket): Promise<WebSocket> {
  const createConnection = connection && ((): Socket => connection)
  const socket = new WebSocket(`ws://${base.host}/graphql`, 'graphql-transport-ws', { createConnection }).on(
    'error',
    () => undefined,
  )
  await once(socket, 'open')
  socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization } }))
  await Promise.race([once(socket, 'message'), once(socket, 'close')])
  return socket
}

function lastAnswerOn(socket: WebSocket): Promise<unknown> {
  return new Promise((resolve) => {
    socket.on('close', resolve).on('message', (message: Buffer) => {
      if (message.includes('"id":"last"')) resolve(undefined)
    })
    socket.send(
      JSON.stringify({ type: 'subscribe', id: 'last', payload: { query: '{ __typename }' } }),
      (error) => {
        if (error) resolve(error)
      },
    )
  })
}

/** Some may be turned away. */
function allAtOnce(count: number, query: string, variables = {}): Send {
  const body = JSON.stringify({ query, variables })
  return async (base, adminKey) => {
    const send = post(() => body, { withKey: true })
    const outcomes = await Promise.all(listOf(count, () => send(base, adminKey)))
    return (
      outcomes.find(({ codes }) => codes.some((code) => code !== 'UNAVAILABLE')) ??
      askMeanwhile(base, adminKey)
    )
  }
}

/** They hang up once one has its page, and a key holder has been answered. */
function visitors(count: number, path: string): Send {
  return async (base, adminKey) => {
    const hangUp = new AbortController()
    const visit = async (): Promise<unknown> =>
      (await fetch(new URL(path, base), { signal: hangUp.signal })).text()
    try {
      await Promise.any(listOf(count, visit))
      return await ask(SMALL_QUERY, {}, { withKey: true })(base, adminKey)
    } finally {
      hangUp.abort()
    }
  }
}

export function crowdTrials(scale: number): Trial[] {
  const sockets = Math.ceil(100 * scale)
  const manyHeaders = listOf(1500, (index) => `x${index}: a\r\n`).join('')
  const sends: Record<string, Send> = {
    'connections that never finish their headers': connections(Math.max(6000, 15_000 * scale), () =>
      postHead(9, manyHeaders).trim(),
    ),
    'bodies of 9 MB that never end': connections(
      Math.max(40, 200 * scale),
      () => postHead(9_000_001) + ' '.repeat(9_000_000),
    ),
    'requests that do not wait for answers': connections(Math.max(100, 1000 * scale), () =>
      'GET /nothing HTTP/1.1\r\nhost: rungs\r\n\r\n'.repeat(2000),
    ),
    'floods of tiny messages': chatter(50, 25_000 * scale),
    'thousands of middling requests at once': allAtOnce(
      Math.max(1000, 3000 * scale),
      '{ games(variant: "careers", first: 100) { nodes { sides { participants { user { id } change } } } } }',
      { pad: listOf(15_000, () => ({})) },
    ),
    'hundreds of large requests at once': allAtOnce(
      300 * scale,
      '{ event(id: "swiss") { rounds { games { sides { participants { user { id } } } } } } }',
    ),
    'hundreds of visitors to a game of thousands': visitors(200 * scale, '/g/crowd-2'),
    'queries that hang up': hangingUp(3000 * scale),
    'tens of thousands of subscriptions at once': stampede(Math.max(500, 1000 * scale)),
    'small subscriptions': subscribers(3 * sockets, () => ({})),
    'subscriptions to 5,000 users': subscribers(sockets, () => ({ users: listOf(5000, player) })),
    'subscriptions with long queries of their own': subscribers(Math.ceil(sockets / 10), (id) => ({
      fields: `a${id}: cursor ${'user { id } '.repeat(100)} `,
    })),
    'unread subscriptions from cursors of their own': subscribers(sockets, (id) => ({
      after: encodeCursor('updates careers', id % 9000),
    })),
  }
  return Object.entries(sends).map(([name, send]) => ({ name, send, expected: 'answered' }))
}
