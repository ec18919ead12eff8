import { locatedError, OperationTypeNode, type ExecutionArgs, type GraphQLError } from 'graphql'
import { makeServer, type ExecutionResult, type Server, type SubscribePayload } from 'graphql-ws'
import { formatError, type PublicError } from '../../http/errors.js'
import { pause } from '../../work/pace.js'
import type { Claim } from '../../work/room.js'
import { Slots, type Place } from '../../work/turns.js'
import type { Answer } from '../execution/answer.js'
import type { Call } from '../execution/executor.js'
import { Mistakes } from '../limits/mistakes.js'
import { schema } from '../schema.js'
import { callFor } from './call.js'
import type { TransportParts } from './parts.js'
import type { SocketSession } from './socket-session.js'

const INITIALISATION_LIMIT_MS = 5_000
/** For one socket, or for all that an address has without a key. Updates are free, so nothing else holds them back. */
const UPDATES_AT_ONCE = 4

type Outcome = Answer | AsyncIterable<Answer>

/** Runs the operations that arrive on WebSockets. */
export function createSocketOperations(parts: TransportParts): Server<SocketSession> {
  const { documents, executor, limits, workload, log } = parts
  const updateSlots = new Slots<SocketSession | string>(UPDATES_AT_ONCE)
  const unanswered = new WeakSet<SubscribePayload>()

  function markAnswered(payload: SubscribePayload): void {
    // graphql-ws calls its hooks just before it sends, so a stop must wait for one more turn.
    if (unanswered.delete(payload)) setImmediate(workload.finish)
  }

  function format(errors: readonly GraphQLError[]): PublicError[] {
    return errors
      .flatMap((error) => (error.originalError instanceof Mistakes ? error.originalError.errors : [error]))
      .map((error) => formatError(error, log))
  }

  /** Each update is answered as an operation of its own, with fresh reads and a fresh budget. */
  async function answerUpdate(update: unknown, call: Call, session: SocketSession): Promise<Answer> {
    // One update wakes all subscribers at once.
    await pause(session.holdings.owner)
    const budget = session.newBudget(call.caller)
    try {
      return budget.sender.hasLeft() ? { data: null } : await executor.answer(call, budget, update)
    } finally {
      budget.close()
    }
  }

  function answersTo(
    updates: AsyncIterable<unknown>,
    call: Call,
    session: SocketSession,
  ): AsyncIterableIterator<Answer> {
    const source = updates[Symbol.asyncIterator]()
    return {
      [Symbol.asyncIterator]() {
        return this
      },
      async next() {
        const update = await source.next()
        if (update.done) return { done: true, value: undefined }
        const owner = call.caller ? session : session.address
        return {
          done: false,
          value: await updateSlots.run(owner, () => answerUpdate(update.value, call, session)),
        }
      },
      async return() {
        await source.return?.()
        return { done: true, value: undefined }
      },
    }
  }

  /** What it throws ends in the protocol's `error` message, and not in a result. */
  async function run(
    session: SocketSession,
    payload: SubscribePayload,
    place: Place,
  ): Promise<ExecutionArgs> {
    const { holdings } = session
    const large = session.budgetOfLargeMessage(payload)
    let claim: Claim | undefined = holdings.claimFor(payload, large !== undefined)
    let budget = large
    try {
      const caller = await session.begin(payload)
      session.attach(payload, (budget ??= session.newBudget(caller)))
      // Thousands may have waited for one look-up of their key.
      await pause(holdings.owner)
      const { document, tree } = await documents.read(payload.query)
      const call = await callFor(document, payload, { caller, budget, isLarge: large !== undefined }, limits)
      const kind = call.operation.definition.operation
      const isSubscription = kind === OperationTypeNode.SUBSCRIPTION
      claim.release()
      claim = holdings.claimFor(payload, large !== undefined && !isSubscription, tree)
      // graphql-ws keeps the message for as long as a subscription runs.
      Object.assign(payload, { query: '', variables: null, extensions: null })
      if (kind === OperationTypeNode.MUTATION) await place.turn
      else place.leave()
      const outcome: Outcome = isSubscription
        ? answersTo(await executor.subscribe(call, budget), call, session)
        : await executor.answer({ ...call, onBegun: place.leave }, budget)
      if (isSubscription) {
        holdings.keep(payload, claim)
        claim = undefined
      }
      return { schema, document: call.operation.executable, rootValue: outcome }
    } finally {
      claim?.release()
      session.detach(payload)
      budget?.close()
    }
  }

  const outcomeOf = ({ rootValue }: ExecutionArgs): ExecutionResult => rootValue as ExecutionResult

  return makeServer<Record<string, unknown>, SocketSession>({
    connectionInitWaitTimeout: INITIALISATION_LIMIT_MS,
    onConnect: ({ extra: session, connectionParams }) => session.initialise(connectionParams),
    async onSubscribe({ extra: session }, _id, payload) {
      const place = session.line.join()
      try {
        workload.accept()
        unanswered.add(payload)
        return await run(session, payload, place)
      } catch (error) {
        await pause(session.holdings.owner)
        session.end(payload)
        markAnswered(payload)
        return [locatedError(error, undefined)]
      } finally {
        place.leave()
      }
    },
    execute: outcomeOf,
    subscribe: outcomeOf,
    onOperation(_connection, _id, payload, _args, outcome) {
      // A subscription has no last answer to wait for.
      if (Symbol.asyncIterator in outcome) markAnswered(payload)
    },
    onNext: ({ extra: session }, _id, _payload, _args, answer) => session.outbox.standInFor(answer),
    onError: (_connection, _id, _payload, errors) => format(errors),
    onComplete: ({ extra: session }, _id, payload) => {
      session.end(payload)
      markAnswered(payload)
    },
  })
}
