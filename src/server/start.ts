import { createRequire } from 'node:module'
import type { Logger } from 'pino'
import { Executor } from '../api/execution/executor.js'
import { Documents } from '../api/transport/documents.js'
import { Admission } from '../http/admission.js'
import { openHttpTransport } from '../api/transport/http.js'
import { openSocketTransport } from '../api/transport/websocket.js'
import { Workload } from '../http/workload.js'
import { openDatabase } from '../db/open.js'
import { openService, type Service } from '../service.js'
import { Cors } from './cors.js'
import { watchDatabase } from './database-watch.js'
import { SECTIONS, Site } from '../web/site.js'
import { finishesWithin } from './deadline.js'
import { healthRoute } from './health.js'
import { createHttpServer, listen, stopListening } from './listen.js'
import { createLog } from './log.js'
import { metricsRoute } from './metrics-route.js'
import { Metrics } from './metrics.js'
import { requestObserver } from './observe.js'
import { attachRouter, type Route } from './router.js'
import { resolveSettings, type ServerOptions, type Settings } from './settings.js'
import { Teardown } from './teardown.js'

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string }

const DRAIN_LIMIT_MS = 10_000
const DISCONNECT_LIMIT_MS = 5_000

export interface RunningServer {
  /** Without a trailing slash. */
  url: string
  graphqlUrl: string
  databaseUrl: string
  /** The admin key, if this start made the database's first one. It cannot be read again. */
  createdAdminKey: string | undefined
  /** Refuses new work, answers what was accepted, and stops the embedded database. Safe to call again. */
  stop: () => Promise<void>
}

/** Resolves once the server is ready. A start that fails leaves nothing running. */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const settings = resolveSettings(options)
  const log = createLog(settings.logLevel)
  const teardown = new Teardown()
  try {
    return await start(settings, teardown, log)
  } catch (error) {
    await teardown.run().catch((err: unknown) => {
      log.error({ err }, 'Cleaning up after a failed start failed')
    })
    throw error
  }
}

async function start(settings: Settings, teardown: Teardown, log: Logger): Promise<RunningServer> {
  const workload = new Workload()
  const server = createHttpServer()
  const metrics = new Metrics()
  const cors = new Cors(settings.corsOrigins)
  const serveRoutes = attachRouter(server, workload, cors, requestObserver(metrics, log), log)
  const url = await listen(server, settings.host, settings.port)
  server.on('error', (err) => {
    log.error({ err }, 'A connection could not be accepted')
  })
  teardown.add(() => stopListening(server))

  const database = await openDatabase({ databaseUrl: settings.databaseUrl, dataDir: settings.dataDir })
  teardown.add(() => database.close())
  const service = await openService({
    databaseUrl: database.url,
    adminKey: settings.adminKey,
    private: settings.private,
    statementTimeoutMs: settings.statementTimeoutMs,
    log,
  })
  teardown.add(() => disconnect(service, log))
  const watch = watchDatabase(service.db, log)
  teardown.add(watch.stop)

  const admission = new Admission(service.keys, settings)
  const [documents, executor] = [new Documents(settings), new Executor(service, log)]
  const parts = { service, admission, documents, executor, limits: settings, workload, log }
  const site = new Site(parts)
  const http = await openHttpTransport(parts)
  teardown.add(http.close)
  const sockets = openSocketTransport(parts)
  teardown.add(sockets.close)
  teardown.add(() => drain(workload, log))
  metrics.follow(service, sockets, watch)

  // Last of all that can fail: a key that was made and never shown would lock its owner out.
  const createdAdminKey = await service.keys.ensureAdminKey()
  serveRoutes(
    new Map<string, Route>([
      ['/graphql', { handle: http.handle, upgrade: sockets.upgrade }],
      ['/healthz', healthRoute(service.db)],
      ['/metrics', metricsRoute(metrics, admission, service.keys)],
      ...SECTIONS.map((path) => [path, site] as const),
    ]),
  )
  log.info({ version, url, embedded: database.embedded }, 'Ready')
  let stopped: Promise<void> | undefined
  return {
    url,
    graphqlUrl: `${url}/graphql`,
    databaseUrl: database.url,
    createdAdminKey,
    stop: () => (stopped ??= stop(teardown, log)),
  }
}

async function stop(teardown: Teardown, log: Logger): Promise<void> {
  log.info({ version }, 'Stopping')
  await teardown.run()
  log.info({ version }, 'Stopped')
}

async function drain(workload: Workload, log: Logger): Promise<void> {
  if (await finishesWithin(DRAIN_LIMIT_MS, workload.drain())) return
  log.warn({ unanswered: workload.unanswered }, 'Stopping without waiting longer for requests')
}

async function disconnect(service: Service, log: Logger): Promise<void> {
  if (await finishesWithin(DISCONNECT_LIMIT_MS, service.close())) return
  log.warn('Stopping without waiting longer for the database')
}
