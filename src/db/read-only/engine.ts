import { ReadOnlyError } from './error.js'
import type { BatchOptions, Client, Engine, Query, RequestHandler, Transaction } from './internals.js'
import type { Policy } from './policy.js'
import { isRaw, runReadOnly } from './raw.js'
import { policiesInScope } from './scope.js'
import { WriteCheck } from './writes.js'

/** A lone raw query needs a transaction, but not Prisma's five-second limit on one. */
const LONE_QUERY_LIMITS = { maxWait: 30_000, timeout: 24 * 3_600_000 }

/** The queries of guarded clients. Any other passes through the engine as it is. */
const guarded = new WeakMap<Query, { policies: Policy[]; refusal?: ReadOnlyError }>()
const guardedEngines = new WeakSet<Engine>()

function rawPolicy(query: Query): Policy | undefined {
  return isRaw(query) ? guarded.get(query)?.policies[0] : undefined
}

function check(query: Query, provider: string): void {
  for (const policy of guarded.get(query)?.policies ?? []) {
    if (!isRaw(query)) new WriteCheck(policy).query(query)
    else if (provider !== 'postgresql') throw policy.refusal({ action: 'raw' })
  }
}

/** Prisma turns an engine's error into one of its own, so a refusal is kept aside for the caller. */
async function keepingRefusal<Result>(queries: Query[], work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    for (const query of queries) {
      const state = guarded.get(query)
      if (state && error instanceof ReadOnlyError) state.refusal = error
    }
    throw error
  }
}

/** Runs one transaction's work in turn: a write that slipped into a raw query's savepoint would be lost. */
class Turns {
  readonly #last = new Map<string, Promise<unknown>>()

  async take<Result>(id: string | undefined, work: () => Promise<Result>): Promise<Result> {
    if (id === undefined) return work()
    const turn = (this.#last.get(id) ?? Promise.resolve()).then(work, work)
    this.#last.set(id, turn)
    try {
      return await turn
    } finally {
      if (this.#last.get(id) === turn) this.#last.delete(id)
    }
  }
}

function guardEngine({ _engine: engine, _activeProvider: provider }: Client): void {
  const request = engine.request.bind(engine)
  const requestBatch = engine.requestBatch.bind(engine)
  const transaction = engine.transaction.bind(engine)
  const turns = new Turns()

  function runIn(
    interactiveTransaction: Transaction,
    query: Query,
    options: object,
    isAlone = false,
  ): Promise<unknown> {
    const send = (next: Query): Promise<unknown> => request(next, { ...options, interactiveTransaction })
    const policy = rawPolicy(query)
    return turns.take(interactiveTransaction.id, () =>
      policy ? runReadOnly(query, send, policy, isAlone) : send(query),
    )
  }

  async function runTogether(queries: Query[], options: object): Promise<unknown[]> {
    const opened = await transaction('start', {}, options)
    const results = []
    try {
      for (const query of queries) results.push(await runIn(opened, query, {}, queries.length === 1))
    } catch (error) {
      await transaction('rollback', {}, opened).catch(() => undefined)
      // Prisma would otherwise word the error as if another call of the batch had failed.
      if (error instanceof Error && !(error instanceof ReadOnlyError)) {
        Object.defineProperty(error, 'batchRequestIdx', { value: results.length })
      }
      throw error
    }
    await transaction('commit', {}, opened)
    return results
  }

  engine.request = (query, options) =>
    keepingRefusal([query], async () => {
      check(query, provider)
      if (options.interactiveTransaction) return runIn(options.interactiveTransaction, query, options)
      return rawPolicy(query) ? (await runTogether([query], LONE_QUERY_LIMITS))[0] : request(query, options)
    })

  engine.requestBatch = (queries, options: BatchOptions) => {
    const { transaction: scope } = options
    const needsCare = queries.some((query) => guarded.has(query) && !query.action.startsWith('find'))
    if (scope?.kind === 'itx' && needsCare) {
      // These merely began in the same tick, so each has an outcome of its own.
      const inScope = { interactiveTransaction: scope.options }
      return Promise.all(
        queries.map((query) => engine.request(query, inScope).catch((error: unknown) => error)),
      )
    }
    return keepingRefusal(queries, () => {
      for (const query of queries) check(query, provider)
      if (scope?.kind === 'itx') return turns.take(scope.options.id, () => requestBatch(queries, options))
      if (!queries.some(rawPolicy)) return requestBatch(queries, options)
      return runTogether(queries, { ...LONE_QUERY_LIMITS, ...scope?.options })
    })
  }

  engine.transaction = (action, headers, argument) =>
    turns.take(argument.id ?? argument.newTxId, () => transaction(action, headers, argument))
}

/** Marks each query for the engine, where a batch transaction can be judged as a whole before it begins. */
function marking(next: RequestHandler['request'], policies: () => Policy[]): RequestHandler['request'] {
  return (request) => {
    const added = policies()
    if (added.length === 0) return next(request)
    const state = guarded.get(request.protocolQuery) ?? { policies: [] }
    state.policies.push(...added)
    guarded.set(request.protocolQuery, state)
    return next(request).catch((error: unknown) => {
      throw state.refusal ?? error
    })
  }
}

/** A handler that applies the policy. The client's own applies those of the scope that it is called in. */
export function guardedHandler(client: Client, policy: Policy): RequestHandler {
  const { _engine: engine, _requestHandler: handler } = client
  if (!guardedEngines.has(engine)) {
    guardEngine(client)
    handler.request = marking(handler.request.bind(handler), () => policiesInScope(engine))
    guardedEngines.add(engine)
  }
  return {
    request: marking(
      (request) => handler.request(request),
      () => [policy],
    ),
  }
}
