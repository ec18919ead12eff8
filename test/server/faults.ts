import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'
import pg from 'pg'
import { expect, onTestFinished } from 'vitest'
import { query } from '../support/database.js'

export const lockUsers = (databaseUrl: string) => lockTable(databaseUrl, 'User')

/** Keeps every use of a table waiting until `release`, so that a request stays in progress. */
export async function lockTable(databaseUrl: string, table: string) {
  const holder = new pg.Client(databaseUrl)
  await holder.connect()
  await holder.query(`BEGIN; LOCK TABLE "${table}"`)
  const release = () => holder.end()
  onTestFinished(release)

  const waiting = () =>
    query(
      databaseUrl,
      `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
    )
  return { release, waitForBlocked: (count: number) => expect.poll(waiting).toHaveLength(count) }
}

/** A loopback connection to the database that can be cut and restored. */
export async function relayTo(databaseUrl: string) {
  const url = new URL(databaseUrl)
  const target = { host: url.hostname, port: Number(url.port || 5432) }
  const open = new Set<Socket>()
  const relay = createServer((near) => {
    const far = connect(target)
    near.pipe(far).pipe(near)
    for (const end of [near, far]) open.add(end.on('error', () => end.destroy()))
  })
  await once(relay.listen(0, '127.0.0.1'), 'listening')
  const { port } = relay.address() as AddressInfo
  url.host = `127.0.0.1:${port}`

  function cut() {
    relay.close()
    for (const end of open) end.destroy()
  }
  onTestFinished(cut)
  return { url: url.href, cut, restore: () => once(relay.listen(port, '127.0.0.1'), 'listening') }
}

/** Holds a loopback port until `release`. */
export async function occupyPort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const release = () => new Promise<void>((resolve) => server.close(() => resolve()))
  onTestFinished(release)
  return { port: (server.address() as AddressInfo).port, release }
}

export async function freePort() {
  const { port, release } = await occupyPort()
  await release()
  return port
}
