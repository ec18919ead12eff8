import { afterAll, beforeAll } from 'vitest'
import type { ServerOptions } from '../../src/server/settings.js'
import { startServer } from '../../src/server/start.js'
import { connect, type TestClient } from './client.js'
import { freshDatabase } from './database.js'

export interface TestServer extends TestClient {
  url: string
  graphqlUrl: string
  databaseUrl: string
  adminKey: string
  /** Stops and starts on the same port and database. Open subscriptions end. */
  restart: () => Promise<void>
  /** Also drops the database, unless it was given. */
  stop: () => Promise<void>
}

/** Starts a real server in this process, on a database of its own unless one is given. */
export async function startTestServer(options: ServerOptions = {}): Promise<TestServer> {
  const ownDatabase = options.databaseUrl ? undefined : await freshDatabase()
  const adminKey = options.adminKey ?? 'test-admin-key'
  const databaseUrl = options.databaseUrl ?? ownDatabase?.url
  const settings: ServerOptions = { port: 0, logLevel: 'error', ...options, databaseUrl, adminKey }
  let running = await startServer(settings)
  let stopped: Promise<void> | undefined

  return {
    ...connect(running.graphqlUrl, adminKey),
    url: running.url,
    graphqlUrl: running.graphqlUrl,
    databaseUrl: running.databaseUrl,
    adminKey,
    async restart() {
      await running.stop()
      running = await startServer({ ...settings, port: Number(new URL(running.url).port) })
    },
    stop: () => (stopped ??= running.stop().then(() => ownDatabase?.drop())),
  }
}

/** One server for the enclosing file or `describe`. Its members are there once `beforeAll` has run. */
export function useServer(options?: ServerOptions): TestServer {
  const server: Partial<TestServer> = {}
  beforeAll(async () => {
    Object.assign(server, await startTestServer(options))
  })
  afterAll(() => server.stop?.())
  return server as TestServer
}
