// What holds for every field of a kind. It is put on the schema as a whole, so that no new field can lack it.
import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isIntrospectionType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql'
import { badInput, RungsError } from '../../errors.js'
import { when } from '../../eventually.js'
import type { OfVariant } from '../../http/loaders/door.js'
import { Loaders } from '../../http/loaders/loaders.js'
import { never } from '../../work/budget.js'
import type { OperationContext } from './context.js'
import { completeInSlices, LONG_LIST } from './long-lists.js'
import { weightOfEntry } from './weight.js'

type Resolver = GraphQLFieldResolver<unknown, OperationContext, Record<string, unknown>>
type Field = GraphQLField<unknown, OperationContext>

const BEHIND_THE_DOOR = ['Game', 'Event']

/** Room for any id, time or cursor. */
const LONGEST_ARGUMENT = 2000
const FIELDS_PER_ERROR = 10

function isList({ type }: Field): boolean {
  return isListType(getNullableType(type))
}

function asQuery(resolve: Resolver): Resolver {
  return (parent, args, context, info) =>
    context.budget.read(async () => {
      // Each user that a list names is looked up.
      for (const value of Object.values(args))
        if (Array.isArray(value)) await context.budget.reserve(value.length)
      return resolve(parent, args, context, info)
    })
}

function asMutation(resolve: Resolver): Resolver {
  return (parent, args, context, info) => {
    const { db, caller, budget } = context
    if (budget.isStopped) return never()
    // One operation may hold several mutations, and each must see what the ones before it did.
    context.load = new Loaders(db, caller, budget)
    // It may wait long for a lock, and large reads should not wait with it.
    budget.stepAside()
    // Reports say so themselves, once they have been checked.
    if (!info.fieldName.startsWith('reportResult')) context.onBegun?.()
    return resolve(parent, args, context, info)
  }
}

/** For a field that is resolved for each row. Whatever is wrong with its arguments is wrong that many times. */
function withCheckedArguments(resolve: Resolver): Resolver {
  return (parent, args, context, info) => {
    const fail = (error: unknown): never => {
      context.budget.countFields(FIELDS_PER_ERROR)
      throw error
    }
    try {
      for (const [name, value] of Object.entries(args)) {
        // A time is not checked by GraphQL, so it may be any JSON.
        if (typeof value === 'object' && value !== null)
          throw badInput(name, 'must be text, such as 2024-01-31.')
        if (typeof value === 'string' && value.length > LONGEST_ARGUMENT)
          throw badInput(name, 'is longer than any id, time or cursor: shorten it.')
      }
      const result = resolve(parent, args, context, info)
      return result instanceof Promise ? result.catch(fail) : result
    } catch (error) {
      return fail(error)
    }
  }
}

/** What the key does not hold for is left out of a list, and is null elsewhere. Where it cannot be null, it is refused. */
function behindDoor(resolve: Resolver, field: Field): Resolver {
  const [isMany, isRequired] = [isList(field), isNonNullType(field.type)]
  return (parent, args, context, info) => {
    const result = resolve(parent, args, context, info)
    const { door } = context.load
    if (door.isOpen) return result
    if (isMany) return door.all(result as OfVariant[])
    return when(door.one(result as OfVariant | null), (passed) => {
      if (passed || !isRequired) return passed
      throw new RungsError(
        'FORBIDDEN',
        `This ${field.name} is now in a variant that your key does not hold for: use one that does.`,
      )
    })
  }
}

function counted(resolve: Resolver): Resolver {
  return (parent, args, context, info) => {
    const { budget, pacer } = context
    if (budget.isStopped) return never()
    return when(resolve(parent, args, context, info), (items): unknown => {
      if (!Array.isArray(items)) return items
      const { fields, objects, effort } = weightOfEntry(info)
      budget.countFields(items.length * fields, items.length * objects)
      if (budget.isStopped) return never()
      return items.length > LONG_LIST
        ? completeInSlices(items, effort, context, info)
        : pacer.admit(items, effort)
    })
  }
}

export function guardFields(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue
    for (const field of Object.values(type.getFields()) as Field[]) {
      const plain: Resolver = field.resolve ?? defaultFieldResolver
      let resolve = plain
      if (type === schema.getQueryType()) resolve = asQuery(resolve)
      else if (type === schema.getMutationType()) resolve = asMutation(resolve)
      else if (type !== schema.getSubscriptionType() && field.args.length > 0)
        resolve = withCheckedArguments(resolve)
      if (BEHIND_THE_DOOR.includes(getNamedType(field.type).name)) resolve = behindDoor(resolve, field)
      if (isList(field)) resolve = counted(resolve)
      if (resolve !== plain) field.resolve = resolve
    }
  }
  return schema
}
