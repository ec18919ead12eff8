import { createSourceEventStream, execute, OperationTypeNode, type ExecutionResult } from 'graphql'
import type { Logger } from 'pino'
import type { Caller } from '../../access/caller.js'
import { RungsError } from '../../errors.js'
import { createContext, type Context } from '../../http/context.js'
import { formatError } from '../../http/errors.js'
import type { Service } from '../../service.js'
import type { Budget } from '../../work/budget.js'
import { Mistakes } from '../limits/mistakes.js'
import { schema } from '../schema.js'
import { answerFrom, type Answer } from './answer.js'
import type { OperationContext } from './context.js'
import { HotOperations } from './hot-operations.js'
import { withLongLists } from './long-lists.js'
import type { Operation } from './operation.js'
import { FIELDS_PER_STEP, Pacer } from './pacer.js'
import type { Variables } from './variables.js'

/** An operation that has passed every check, with its variables coerced. */
export interface Call {
  operation: Operation
  variables: Variables
  caller: Caller
  onBegun?: Context['onBegun']
}

const CHANGES_STAND = 'Only the answer is lost: the mutations that had run by then have taken effect.'

/** Runs operations for both transports, each within its budget. */
export class Executor {
  constructor(
    private readonly service: Service,
    private readonly log: Logger,
    private readonly hot = new HotOperations(),
  ) {}

  /** For a subscription, `update` is what its stream gave. */
  async answer(call: Call, budget: Budget, update?: unknown): Promise<Answer> {
    const isMutation = call.operation.definition.operation === OperationTypeNode.MUTATION
    budget.mustFinish = isMutation
    budget.mustWait = isMutation || update !== undefined
    try {
      const result = await budget.watch(
        update ? this.#interpret(call, budget, update) : this.#run(call, budget),
      )
      return await answerFrom(result, budget.fields > FIELDS_PER_STEP, this.log)
    } catch (error) {
      const refusal =
        isMutation && error instanceof RungsError
          ? new RungsError(error.code, `${error.message} ${CHANGES_STAND}`)
          : error
      return { errors: [formatError(refusal, this.log)], data: null }
    }
  }

  /** A subscription's updates. Throws Mistakes if it cannot start. */
  async subscribe(call: Call, budget: Budget): Promise<AsyncIterable<unknown>> {
    // A client would take a refusal for final, and after a restart thousands subscribe at once.
    budget.isPatient = true
    const start = (): Promise<AsyncIterable<unknown> | ExecutionResult> =>
      createSourceEventStream({
        schema,
        document: call.operation.executable,
        variableValues: call.variables,
        contextValue: this.#contextFor(call, budget),
      })
    const stream = await budget.watch(budget.read(start))
    if (Symbol.asyncIterator in stream) return stream
    throw new Mistakes(stream.errors ?? [])
  }

  async #run(call: Call, budget: Budget): Promise<ExecutionResult> {
    const compiled = this.hot.compiledFor(call.operation, call.variables)
    if (!compiled) return this.#interpret(call, budget)
    const context = this.#contextFor(call, budget)
    const result = withLongLists(await compiled.query({}, context, call.variables), context.longLists)
    if (!result.errors || budget.mustFinish) return result
    // The executors differ in which errors they list, so a query that has any is simply asked again.
    budget.startOver()
    return this.#interpret(call, budget)
  }

  async #interpret(call: Call, budget: Budget, rootValue?: unknown): Promise<ExecutionResult> {
    const contextValue = this.#contextFor(call, budget)
    const result = await execute({
      schema,
      document: call.operation.executable,
      variableValues: call.variables,
      contextValue,
      rootValue,
    })
    return withLongLists(result, contextValue.longLists)
  }

  #contextFor({ caller, onBegun }: Call, budget: Budget): OperationContext {
    return Object.assign(createContext(this.service, caller, budget), {
      pacer: new Pacer(budget),
      longLists: [],
      onBegun,
    })
  }
}
