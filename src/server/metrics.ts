import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client'
import type { SocketTransport } from '../api/transport/websocket.js'
import type { Service } from '../service.js'
import type { DatabaseWatch } from './database-watch.js'

const DURATION_BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10]

let processRegistry: Registry | undefined

/** Its monitors cannot be stopped, so all servers of a process share one. */
function processMetrics(): Registry {
  if (!processRegistry) collectDefaultMetrics({ register: (processRegistry = new Registry()) })
  return processRegistry
}

/** One server's metrics. They stay out of prom-client's global registry, which is the host program's. */
export class Metrics {
  readonly #registry = Registry.merge([processMetrics()])
  readonly contentType: string = this.#registry.contentType

  readonly #requests = new Counter({
    name: 'rungs_http_requests_total',
    help: 'HTTP requests that have ended.',
    labelNames: ['route', 'status'],
    registers: [this.#registry],
  })

  readonly #durations = new Histogram({
    name: 'rungs_http_request_duration_seconds',
    help: "Time from an HTTP request's headers to the end of its answer.",
    labelNames: ['route'],
    buckets: DURATION_BUCKETS,
    registers: [this.#registry],
  })

  countRequest(route: string, status: number, seconds: number): void {
    this.#requests.inc({ route, status })
    this.#durations.observe({ route }, seconds)
  }

  /** The parts keep plain numbers, which are read only at a scrape. */
  follow({ reporter, feed }: Service, sockets: SocketTransport, database: DatabaseWatch): void {
    new Counter({
      name: 'rungs_results_total',
      help: 'Reported results, by what became of them.',
      labelNames: ['status'],
      registers: [this.#registry],
      collect() {
        this.reset()
        for (const [status, count] of Object.entries(reporter.counts)) this.inc({ status }, count)
      },
    })
    new Counter({
      name: 'rungs_group_commits_total',
      help: 'Group commits of reported results.',
      registers: [this.#registry],
      collect() {
        this.reset()
        this.inc(reporter.commits)
      },
    })
    this.#gauge('rungs_results_waiting', 'Reported results not yet answered.', () => reporter.waiting)
    this.#gauge('rungs_websockets', 'Open WebSockets.', sockets.count)
    this.#gauge('rungs_subscribers', 'Running subscriptions.', () => feed.subscribers)
    this.#gauge('rungs_database_up', '1 if the database answered the latest probe, else 0.', () =>
      Number(database.isUp()),
    )
  }

  text(): Promise<string> {
    return this.#registry.metrics()
  }

  #gauge(name: string, help: string, read: () => number): void {
    new Gauge({
      name,
      help,
      registers: [this.#registry],
      collect() {
        this.set(read())
      },
    })
  }
}
