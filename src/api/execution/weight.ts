import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  Kind,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLResolveInfo,
  type SelectionSetNode,
} from 'graphql'

/** Arguments are read and checked anew for each row, and may be refused for each. */
const EFFORT_WITH_ARGUMENTS = 5

export interface Weight {
  fields: number
  /** Those of the fields that have fields of their own. For a whole entry, the entry too. */
  objects: number
  /** As `fields`, with those that take longer counted as several. */
  effort: number
}

const weights = new WeakMap<FieldNode, Weight>()

function weigh(node: FieldNode, { returnType, fragments }: GraphQLResolveInfo): Weight {
  if (!node.selectionSet) return { fields: 1, objects: 0, effort: 1 }
  const weight = { fields: 0, objects: 0, effort: 0 }

  function add(set: SelectionSetNode | undefined, type: GraphQLNamedType): void {
    if (!set || !isObjectType(type)) return
    for (const selection of set.selections) {
      if (selection.kind !== Kind.FIELD) {
        const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments[selection.name.value]
        add(fragment?.selectionSet, type)
        continue
      }
      const field = type.getFields()[selection.name.value]
      weight.fields++
      weight.effort += field?.args.length ? EFFORT_WITH_ARGUMENTS : 1
      if (!field || !selection.selectionSet || isListType(getNullableType(field.type))) continue
      weight.objects++
      add(selection.selectionSet, getNamedType(field.type))
    }
  }
  add(node.selectionSet, getNamedType(returnType))
  return weight
}

/** What each entry of a list comes to: all fields under it, except those within further lists. */
export function weightOfEntry(info: GraphQLResolveInfo): Weight {
  let [fields, objects, effort] = [0, 1, 0]
  for (const node of info.fieldNodes) {
    let weight = weights.get(node)
    if (!weight) weights.set(node, (weight = weigh(node, info)))
    fields += weight.fields
    objects += weight.objects
    effort += weight.effort
  }
  return { fields, objects, effort }
}
