import { Kind, type OperationDefinitionNode } from 'graphql'
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit'
import { LRUCache } from 'lru-cache'
import { schema } from '../schema.js'
import { isCompilable } from './compilable.js'
import type { Operation } from './operation.js'
import type { Variables } from './variables.js'

/** Compiling costs as much as running a query a few dozen times. */
const RUNS_BEFORE_COMPILING = 20
const MOST_COMPILED = 200

/** A default lets a variable stand where null may not, and the executors refuse a null there in different ways. */
function hasNullOverDefault(
  { variableDefinitions = [] }: OperationDefinitionNode,
  variables: Variables,
): boolean {
  return variableDefinitions.some(
    ({ variable, defaultValue }) =>
      defaultValue && defaultValue.kind !== Kind.NULL && variables[variable.name.value] === null,
  )
}

/** Compiles operations that keep coming, which answers a page of players several times faster. */
export class HotOperations {
  readonly #runs = new WeakMap<Operation, number>()
  readonly #compiled = new LRUCache<Operation, CompiledQuery>({
    max: MOST_COMPILED,
    dispose: (_query, operation) => this.#runs.delete(operation),
  })

  constructor(private readonly runsBeforeCompiling = RUNS_BEFORE_COMPILING) {}

  /** Counts a run. Undefined if graphql-js is to do it. */
  compiledFor(operation: Operation, variables: Variables): CompiledQuery | undefined {
    const runs = 1 + (this.#runs.get(operation) ?? 0)
    this.#runs.set(operation, runs)
    if (runs === this.runsBeforeCompiling && isCompilable(operation)) {
      const query = compileQuery(schema, operation.executable)
      if (isCompiledQuery(query)) this.#compiled.set(operation, query)
    }
    return hasNullOverDefault(operation.definition, variables) ? undefined : this.#compiled.get(operation)
  }
}
