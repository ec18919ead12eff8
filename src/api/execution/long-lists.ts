// GraphQL goes through a whole list in one go, even if each entry is a promise. So a very long list is completed a slice
// at a time, each as an operation of its own. GraphQL gets an empty list, and the entries are put in its place at the end.
import {
  execute,
  GraphQLError,
  GraphQLObjectType,
  GraphQLSchema,
  Kind,
  OperationTypeNode,
  responsePathAsArray,
  type DocumentNode,
  type ExecutionResult,
  type FieldNode,
  type GraphQLResolveInfo,
} from 'graphql'
import { chunksOf, present } from '../../collections.js'
import type { CompletedList, OperationContext } from './context.js'

export const LONG_LIST = 2000
const ENTRIES_PER_SLICE = 1000

const schemas = new Map<string, GraphQLSchema>()

/** A schema whose only query is `entries`, of the list's own type. */
function schemaFor({ returnType, schema }: GraphQLResolveInfo): GraphQLSchema {
  let own = schemas.get(String(returnType))
  if (!own) {
    const query = new GraphQLObjectType({ name: 'Slice', fields: { entries: { type: returnType } } })
    own = new GraphQLSchema({ query, types: [present(schema.getType('JSON'))], assumeValid: true })
    schemas.set(String(returnType), own)
  }
  return own
}

function documentFor({
  fieldNodes,
  fragments,
  operation: { variableDefinitions },
}: GraphQLResolveInfo): DocumentNode {
  const selections = fieldNodes.map(({ selectionSet }): FieldNode => ({
    kind: Kind.FIELD,
    name: { kind: Kind.NAME, value: 'entries' },
    selectionSet,
  }))
  const selectionSet = { kind: Kind.SELECTION_SET, selections } as const
  const operation = {
    kind: Kind.OPERATION_DEFINITION,
    operation: OperationTypeNode.QUERY,
    variableDefinitions,
    selectionSet,
  } as const
  return { kind: Kind.DOCUMENT, definitions: [operation, ...Object.values(fragments)] }
}

/** Puts the long lists of an operation in their places, unless an error has made those null. */
export function withLongLists(result: ExecutionResult, lists: readonly CompletedList[]): ExecutionResult {
  if (lists.length === 0) return result
  type Parent = Record<string | number, unknown> | null | undefined
  for (const { path, entries } of lists) {
    const parent = path.slice(0, -1).reduce<Parent>((value, key) => value?.[key] as Parent, result.data)
    if (parent) parent[present(path.at(-1))] = entries
  }
  const errors = [...(result.errors ?? []), ...lists.flatMap((list) => list.errors)]
  return errors.length > 0 ? { ...result, errors } : result
}

export async function completeInSlices(
  items: readonly unknown[],
  effort: number,
  context: OperationContext,
  info: GraphQLResolveInfo,
): Promise<never[]> {
  const list: CompletedList = { path: responsePathAsArray(info.path), entries: [], errors: [] }
  const slicing = {
    schema: schemaFor(info),
    document: documentFor(info),
    variableValues: info.variableValues,
  }

  for (const slice of chunksOf(items, ENTRIES_PER_SLICE)) {
    const contextValue: OperationContext = { ...context, longLists: [] }
    const rootValue = { entries: () => context.pacer.admit(slice, effort) }
    const { data, errors = [] } = withLongLists(
      await execute({ ...slicing, contextValue, rootValue }),
      contextValue.longLists,
    )
    for (const { message, nodes, originalError, path: [, index = 0, ...within] = [] } of errors) {
      const path = [...list.path, list.entries.length + Number(index), ...within]
      list.errors.push(new GraphQLError(message, { nodes, originalError, path }))
    }
    // An entry that may not be null has failed, and the list fails with it.
    if (!data?.entries) throw present(list.errors.at(-1))
    list.entries.push(...(data.entries as unknown[]))
  }
  context.longLists.push(list)
  return []
}
