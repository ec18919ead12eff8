import {
  coerceInputValue,
  getNullableType,
  getVariableValues,
  GraphQLError,
  isEnumType,
  isInputObjectType,
  isListType,
  typeFromAST,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type OperationDefinitionNode,
  type VariableDefinitionNode,
} from 'graphql'
import { didYouMean } from 'graphql/jsutils/didYouMean.js'
import { inspect } from 'graphql/jsutils/inspect.js'
import { printPathArray } from 'graphql/jsutils/printPathArray.js'
import { suggestionList } from 'graphql/jsutils/suggestionList.js'
import { limitLength } from '../../input/page.js'
import type { Budget } from '../../work/budget.js'
import { Mistakes, MOST_MISTAKES } from '../limits/mistakes.js'
import { schema } from '../schema.js'

export type Variables = Record<string, unknown>
type Path = readonly (string | number)[]

const VALUES_PER_STEP = 500
/** Far more than any field takes. A shorter list gets a clearer refusal from its field. */
const LONGEST_LIST = 100_000
/** GraphQL looks for names like one that it does not know, at a cost that grows with its length. */
const LONGEST_NAME = 200

function coerceAll(definitions: readonly VariableDefinitionNode[], given: Variables): Variables {
  const { coerced, errors } = getVariableValues(schema, definitions, given, { maxErrors: MOST_MISTAKES })
  if (errors) throw new Mistakes(errors)
  return coerced
}

/** Throws Mistakes. */
export function coerceVariables(
  { variableDefinitions = [] }: OperationDefinitionNode,
  given: Variables,
): Variables {
  return coerceAll(variableDefinitions, given)
}

/** One variable of a large request. It follows lists and input objects itself, and leaves all judging to GraphQL. */
class Coercion {
  #values = 0

  constructor(
    private readonly definition: VariableDefinitionNode,
    private readonly budget: Budget,
  ) {}

  async of(value: unknown, type: GraphQLInputType, path: Path): Promise<unknown> {
    const inner = getNullableType(type)
    if (value !== null && isListType(inner)) {
      // GraphQL takes one value for a list of it.
      if (!Array.isArray(value)) return [await this.of(value, inner.ofType, path)]
      limitLength(
        value,
        LONGEST_LIST,
        `$${this.definition.variable.name.value}${printPathArray(path)}`,
        'send fewer at once',
      )
      const items: unknown[] = []
      for (const item of value) {
        if (++this.#values % VALUES_PER_STEP === 0) await this.budget.proceed()
        items.push(await this.of(item, inner.ofType, [...path, items.length]))
      }
      return items
    }
    if (isInputObjectType(inner) && typeof value === 'object' && value !== null && !Array.isArray(value))
      return this.#object(value as Variables, inner, path)
    return this.#whole(
      isEnumType(inner) && typeof value === 'string' ? value.slice(0, LONGEST_NAME) : value,
      type,
      path,
    )
  }

  async #object(value: Variables, type: GraphQLInputObjectType, path: Path): Promise<Variables> {
    const fields = type.getFields()
    const unknown = Object.keys(value).find((name) => !(name in fields))
    if (unknown !== undefined) {
      const name = unknown.slice(0, LONGEST_NAME)
      throw this.#mistake(
        path,
        { [name]: value[unknown] },
        `Field "${name}" is not defined by type "${type.name}".${didYouMean(suggestionList(name, Object.keys(fields)))}`,
      )
    }
    const coerced: Variables = {}
    for (const { name, type: fieldType, defaultValue } of Object.values(fields)) {
      if (value[name] !== undefined) coerced[name] = await this.of(value[name], fieldType, [...path, name])
      else if (defaultValue !== undefined) coerced[name] = defaultValue
      else if (fieldType !== getNullableType(fieldType))
        throw this.#mistake(
          path,
          value,
          `Field "${name}" of required type "${String(fieldType)}" was not provided.`,
        )
    }
    return coerced
  }

  #whole(value: unknown, type: GraphQLInputType, path: Path): unknown {
    return coerceInputValue(value, type, (_path, invalid, { message }) => {
      throw this.#mistake(path, invalid, message)
    })
  }

  #mistake(path: Path, invalid: unknown, reason: string): Mistakes {
    const name = this.definition.variable.name.value
    const where = path.length > 0 ? ` at "${name}${printPathArray(path)}"` : ''
    const message = `Variable "$${name}" got invalid value ${inspect(invalid)}${where}; ${reason}`
    return new Mistakes([
      new GraphQLError(message, { nodes: this.definition, originalError: new GraphQLError(reason) }),
    ])
  }
}

/** As `coerceVariables`, for a large request. It stops at the first mistake. */
export async function coerceWithPauses(
  { variableDefinitions = [] }: OperationDefinitionNode,
  given: Variables,
  budget: Budget,
): Promise<Variables> {
  const entries: [string, unknown][] = []
  for (const definition of variableDefinitions) {
    const name = definition.variable.name.value
    const type = typeFromAST(schema, definition.type) as GraphQLInputType
    if (!Object.hasOwn(given, name) || given[name] === null)
      entries.push(...Object.entries(coerceAll([definition], given)))
    else entries.push([name, await new Coercion(definition, budget).of(given[name], type, [])])
  }
  return Object.fromEntries(entries)
}
