import { Turnstile } from './turnstile.js'

/** More than the database serves at once. Any more would only wait there, where addresses do not take turns. */
const SMALL_AT_ONCE = 16
/** Any further queries of that address wait before they begin, where they hold nothing. */
const WAITING_FOR_AN_ADDRESS = 8
/** What the requests that run beside the leader may have counted, all together. */
const SHARED_LOAD = 100_000

interface Waiter<Request> {
  request: Request
  load: number
  resume: () => void
}

/**
 * Bounds the memory that large requests take together. One of them leads, and may grow to its own limit. Others go on
 * beside it while they are small enough, and otherwise wait their turn. The leader waits for nobody, so all get through.
 */
export class Lane<Request extends { sender: { address: string } }> {
  /** For queries that are not large, or not yet. */
  readonly small = new Turnstile(
    SMALL_AT_ONCE,
    (address) => this.#waitingFor(address) >= WAITING_FOR_AN_ADDRESS,
  )
  #leader: Request | undefined
  readonly #loads = new Map<Request, number>()
  #sharedLoad = 0
  #waiting: Waiter<Request>[] = []

  /** Gives undefined if the request may go on at once with this load. */
  enter(request: Request, load: number): Promise<void> | undefined {
    if (this.#admits(request, load)) return undefined
    return new Promise((resume) => this.#waiting.push({ request, load, resume }))
  }

  leave(request: Request): void {
    if (this.#leader === request) this.#leader = undefined
    this.#setLoad(request, 0)
    // Addresses take turns, so that one with many requests holds another up for no more than one of them.
    const isOwn = (waiter: Waiter<Request>): boolean =>
      waiter.request.sender.address === request.sender.address
    const inTurn = [...this.#waiting.filter((waiter) => !isOwn(waiter)), ...this.#waiting.filter(isOwn)]
    this.#waiting = inTurn.filter((waiter) => {
      if (waiter.request === request) return false
      if (!this.#admits(waiter.request, waiter.load)) return true
      waiter.resume()
      return false
    })
    this.small.admit()
  }

  /** The requests that are waiting. */
  get queue(): ReadonlySet<Request> {
    return new Set(this.#waiting.map(({ request }) => request))
  }

  #waitingFor(address: string): number {
    return this.#waiting.filter(({ request }) => request.sender.address === address).length
  }

  #admits(request: Request, load: number): boolean {
    if ((this.#leader ??= request) === request) {
      this.#setLoad(request, 0)
      return true
    }
    const growth = load - (this.#loads.get(request) ?? 0)
    if (this.#sharedLoad + growth > SHARED_LOAD) return false
    if (growth > 0) this.#setLoad(request, load)
    return true
  }

  #setLoad(request: Request, load: number): void {
    this.#sharedLoad += load - (this.#loads.get(request) ?? 0)
    if (load === 0) this.#loads.delete(request)
    else this.#loads.set(request, load)
  }
}
