import { CloseCode, type SubscribePayload } from 'graphql-ws'
import type { WebSocket } from 'ws'
import type { Caller, KeyHolder } from '../../access/caller.js'
import { keyFromConnection } from '../../http/credentials.js'
import type { Budget } from '../../work/budget.js'
import { Line } from '../../work/turns.js'
import { tooManyOperations } from './limits.js'
import type { Outbox } from './outbox.js'
import type { TransportParts } from './parts.js'
import { TRY_AGAIN_LATER, type SocketHoldings } from './socket-holdings.js'

/** Who is on one WebSocket, and what they are running. */
export class SocketSession {
  /** Mutations begin in the order of their messages, so that games are rated in that order. */
  readonly line = new Line()
  /** Of the operations that have no answer or stream yet. */
  readonly #budgets = new Map<unknown, Budget>()
  readonly #running = new Set<unknown>()
  readonly #largeMessages = new WeakMap<object, Budget>()
  #caller: Caller = null
  #params: Readonly<Record<string, unknown>> | undefined
  #freePlace: (() => void) | undefined
  #stopWatchingKey: (() => void) | undefined

  constructor(
    private readonly socket: WebSocket,
    readonly outbox: Outbox,
    readonly holdings: SocketHoldings,
    private readonly parts: TransportParts,
    private readonly keyOfPage: string | undefined,
  ) {
    socket.on('close', () => {
      this.#freePlace?.()
      this.#stopWatchingKey?.()
    })
  }

  /** Sockets are counted here and not as they open, because only now can a key holder be told from others. */
  async initialise(params: Readonly<Record<string, unknown>> | undefined): Promise<void> {
    this.#params = params
    // What is wrong with a key is told to each operation, as on HTTP.
    const caller = await this.#authenticate().catch(() => null)
    if (caller) this.#recognise(caller)
    else this.#takePlace()
    this.holdings.settle(params)
  }

  get address(): string {
    return this.holdings.owner.address
  }

  /** `end` must follow, even if this throws. */
  async begin(operation: SubscribePayload): Promise<Caller> {
    const { admission, limits } = this.parts
    if (this.#running.size >= limits.maxSocketOperations) throw tooManyOperations(limits)
    this.#running.add(operation)

    const caller = await admission.admit(
      this.address,
      () => keyFromConnection(this.#params) ?? this.keyOfPage,
    )
    // The database may have been away when the socket was initialised.
    if (caller) this.#recognise(caller)
    return caller
  }

  end(operation: SubscribePayload): void {
    this.#running.delete(operation)
    this.holdings.release(operation)
  }

  /** Its place is free at once. What it holds is counted until it ends. */
  cancel(operation: unknown): void {
    this.#running.delete(operation)
    this.#budgets.get(operation)?.abandon()
  }

  /** Until `detach`, a cancel stops the budget. So does one that came while the key was looked up. */
  attach(operation: SubscribePayload, budget: Budget): void {
    this.#budgets.set(operation, budget)
    if (!this.#running.has(operation)) budget.abandon()
  }

  detach(operation: SubscribePayload): void {
    this.#budgets.delete(operation)
  }

  abandonAll(): void {
    for (const budget of this.#budgets.values()) budget.abandon()
  }

  newBudget(caller = this.#caller): Budget {
    return this.parts.admission.budgetFor({
      address: this.address,
      hasKey: caller !== null,
      hasLeft: () => !this.#isOpen,
    })
  }

  /** A large message is read within a budget, which its operation then goes on with. */
  noteLargeMessage(payload: object, budget: Budget): void {
    this.#largeMessages.set(payload, budget)
  }

  budgetOfLargeMessage(payload: SubscribePayload): Budget | undefined {
    return this.#largeMessages.get(payload)
  }

  get #isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN
  }

  async #authenticate(): Promise<Caller> {
    return this.parts.service.keys.authenticate(keyFromConnection(this.#params))
  }

  #recognise(caller: KeyHolder): void {
    this.#caller = caller
    this.holdings.noteKey()
    if (this.#stopWatchingKey || !this.#isOpen) return
    this.#freePlace?.()
    this.#freePlace = undefined
    this.#stopWatchingKey = this.parts.service.keys.onRevoked(caller, () => {
      this.socket.close(CloseCode.Forbidden, 'This API key was revoked.')
    })
  }

  #takePlace(): void {
    if (!this.#isOpen) return
    const { admission, limits } = this.parts
    this.#freePlace = admission.placeKeylessSocket(this.address)
    if (this.#freePlace) return
    this.socket.close(
      TRY_AGAIN_LATER,
      `This address may hold ${limits.maxSocketsPerAddress} sockets without a key (RUNGS_MAX_SOCKETS_PER_ADDRESS). Send a key, or close one.`,
    )
  }
}
