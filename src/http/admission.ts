import type { IncomingMessage } from 'node:http'
import type { Caller } from '../access/caller.js'
import type { Gate } from '../access/gate.js'
import { RungsError } from '../errors.js'
import { Budget, type Sender } from '../work/budget.js'
import { Lane } from '../work/lane.js'
import { addressReader } from './address.js'
import type { RequestLimits } from './limits.js'
import { RateLimit } from './rate-limit.js'
import { holdConnection } from './rooms.js'

interface AdmissionSettings extends RequestLimits {
  trustedProxies: readonly string[]
}

/** The gate of every route. It finds out who is calling, and holds those without a valid key to the limits of their address. */
export class Admission {
  readonly addressOf: (request: IncomingMessage) => string
  readonly #rate: RateLimit
  /** Apart, so that the public cannot keep key holders waiting. */
  readonly #lanes = { keyless: new Lane<Budget>(), keyHolders: new Lane<Budget>() }
  readonly #keylessSockets = new Map<string, number>()

  constructor(
    private readonly keys: Gate,
    private readonly settings: AdmissionSettings,
  ) {
    this.addressOf = addressReader(settings.trustedProxies)
    this.#rate = new RateLimit(settings.rateLimit)
  }

  /** Once for each request or operation. `readKey` may throw, so that a malformed key counts as a wrong one. */
  async admit(address: string, readKey: () => string | undefined): Promise<Caller> {
    let caller: Caller
    try {
      caller = await this.keys.authenticate(readKey())
    } catch (error) {
      if (error instanceof RungsError && error.code === 'UNAUTHENTICATED') this.#rate.spend(address)
      throw error
    }
    if (!caller) this.#rate.spend(address)
    return caller
  }

  /** As `admit`, for HTTP. `close` the budget afterwards. */
  async admitRequest(
    request: IncomingMessage,
    readKey: () => string | undefined,
    limit?: number,
  ): Promise<{ caller: Caller; budget: Budget }> {
    const address = this.addressOf(request)
    const caller = await this.admit(address, readKey)
    const sender = { address, hasKey: caller !== null, hasLeft: () => request.socket.destroyed }
    holdConnection(request.socket, sender)
    return { caller, budget: this.budgetFor(sender, limit) }
  }

  /** For a request that is refused before its key can be read. Throws RATE_LIMITED. */
  countKeyless(address: string): void {
    this.#rate.spend(address)
  }

  /** For one request, one operation, or one update of a subscription. `close` it afterwards. */
  budgetFor(sender: Sender, limit = this.settings.maxCost): Budget {
    return new Budget(limit, sender.hasKey ? this.#lanes.keyHolders : this.#lanes.keyless, sender)
  }

  /** Gives the function that frees the place again, or undefined if the address has no place left. */
  placeKeylessSocket(address: string): (() => void) | undefined {
    const counts = this.#keylessSockets
    const taken = counts.get(address) ?? 0
    if (taken >= this.settings.maxSocketsPerAddress) return undefined
    counts.set(address, taken + 1)
    return () => {
      const left = (counts.get(address) ?? 0) - 1
      if (left > 0) counts.set(address, left)
      else counts.delete(address)
    }
  }
}
