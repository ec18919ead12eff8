import {
  getNamedType,
  getNullableType,
  getOperationAST,
  isIntrospectionType,
  isListType,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql'
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE } from '../../input/page.js'
import type { Maybe } from '../../input/parse.js'
import { fragmentsOf } from './fragments.js'
import { overLimit, type OperationLimits } from './limits.js'

type Variables = Record<string, unknown>
type Field = GraphQLField<unknown, unknown>

/** What a list that is not paged is taken to hold. */
const USUAL_LENGTHS: Partial<Record<string, number>> = {
  sides: 2,
  participants: 2,
  ratings: 3,
  revisions: 2,
  standings: 50,
  users: 2,
  byes: 1,
}
const OTHER_LENGTH = 10

/** A past board reads every player of its variant, however small the page. */
const PAST_BOARD_COST = 20_000
/** Input is checked before anything runs, so a batch that is far too long is refused here. */
const COST_PER_RESULT = 20

/** Introspection is not counted as it runs, and only aliases can make it long. */
const ALIASED_INTROSPECTION = 10

const META_FIELDS: Partial<Record<string, Field>> = { __schema: SchemaMetaFieldDef, __type: TypeMetaFieldDef }

/** Stakes rate the whole game once for each side, and each player in it meets every side. */
function forecastCost(sides: readonly unknown[]): number {
  const players = sides.reduce<number>((sum, side) => sum + (Array.isArray(side) ? side.length : 1), 0)
  return Math.ceil((sides.length ** 2 * players) / 50)
}

function withDefaults(operation: OperationDefinitionNode, variables: Maybe<Variables>): Variables {
  const defaults = (operation.variableDefinitions ?? []).flatMap(({ variable, defaultValue }) =>
    defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)] as const] : [],
  )
  return { ...Object.fromEntries(defaults), ...variables }
}

/** Each field costs 1, and a list multiplies what is under it by its page size or its usual length. */
export function checkCost(
  schema: GraphQLSchema,
  document: DocumentNode,
  operationName: Maybe<string>,
  variables: Maybe<Variables>,
  { maxCost }: OperationLimits,
): void {
  const operation = getOperationAST(document, operationName)
  if (!operation) return
  const fragments = fragmentsOf(document)
  const values = withDefaults(operation, variables)

  function argument(node: FieldNode, field: Field, name: string): unknown {
    const given = node.arguments?.find((each) => each.name.value === name)
    return (
      (given && valueFromASTUntyped(given.value, values)) ??
      field.args.find((each) => each.name === name)?.defaultValue
    )
  }

  function pageSizeOf(node: FieldNode, field: Field): number | undefined {
    if (!field.args.some(({ name }) => name === 'first')) return undefined
    const size = argument(node, field, 'last') ?? argument(node, field, 'first')
    // A size out of range gets a clearer refusal from the field itself.
    return typeof size === 'number' ? Math.max(0, Math.min(LARGEST_PAGE, size)) : DEFAULT_PAGE_SIZE
  }

  function fieldCost(node: FieldNode, field: Field | undefined, parentPage: number | undefined): number {
    if (!field || !node.selectionSet) return 1
    const page = pageSizeOf(node, field)
    const type = getNamedType(field.type)
    if (!isListType(getNullableType(field.type))) {
      const isPastBoard = field.name === 'leaderboard' && argument(node, field, 'at') != null
      return (isPastBoard ? PAST_BOARD_COST : 1) + setCost(node.selectionSet, type, page)
    }

    const each = setCost(node.selectionSet, type, undefined)
    const sides = argument(node, field, 'sides')
    if (Array.isArray(sides)) return forecastCost(sides) + sides.length * each
    const inputs = argument(node, field, 'inputs')
    if (Array.isArray(inputs)) return 1 + inputs.length * (COST_PER_RESULT + each)
    return 1 + (page ?? parentPage ?? USUAL_LENGTHS[field.name] ?? OTHER_LENGTH) * each
  }

  function setCost(
    set: SelectionSetNode | undefined,
    type: Maybe<GraphQLNamedType>,
    page: number | undefined,
  ): number {
    if (!set || !isObjectType(type)) return 0
    return set.selections.reduce((sum, selection) => {
      if (selection.kind === Kind.FIELD) {
        const name = selection.name.value
        const times = selection.alias && isIntrospectionType(type) ? ALIASED_INTROSPECTION : 1
        return sum + times * fieldCost(selection, type.getFields()[name] ?? META_FIELDS[name], page)
      }
      const fragment =
        selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value)
      return sum + setCost(fragment?.selectionSet, type, page)
    }, 0)
  }

  const cost = setCost(operation.selectionSet, schema.getRootType(operation.operation), undefined)
  if (cost <= maxCost) return
  throw overLimit(
    'cost',
    maxCost,
    'RUNGS_MAX_COST',
    `It costs ${String(cost)}: ask for smaller pages or fewer fields.`,
  )
}
