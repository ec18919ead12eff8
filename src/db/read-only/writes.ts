import { demandDelete, demandUpdate } from './cascades.js'
import { ReadOnlyError } from './error.js'
import type { Query } from './internals.js'
import type { Policy } from './policy.js'
import type { Relation } from './schema.js'

type Input = Record<string, unknown>
type Action = 'create' | 'update'

const READS = /^(find(Unique|First)(OrThrow)?|findMany|aggregate|groupBy)$/

const TWO_READINGS =
  'Since there is a field named data, a nested `update: { data }` can be read in two ways. Give the other fields directly, or write `update: { data: { data: value } }`.'

function isInput(value: unknown): value is Input {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0
}

/** `set: []` is the exception: it parts every row. */
function doesNothing(operation: string, args: unknown): boolean {
  if (operation === 'createMany' && isInput(args)) return isEmptyList(args.data)
  return args === false || (operation !== 'set' && isEmptyList(args))
}

/** Walks a query's arguments to any depth, and throws at the first write that the policy forbids. */
export class WriteCheck {
  constructor(private readonly policy: Policy) {}

  query({ modelName: model, action, query: { arguments: args = {} } }: Query): void {
    if (READS.test(action)) return
    if (!model) throw this.policy.refusal({ action: 'raw' })
    if (action.startsWith('createMany') && isEmptyList(args.data)) return
    if (action.startsWith('create')) this.#create(model, args.data)
    else if (action.startsWith('update')) this.#update(model, args.data)
    else if (action.startsWith('delete')) demandDelete(this.policy, model)
    else if (action === 'upsertOne') {
      this.#update(model, args.update)
      this.#create(model, args.create)
    } else throw this.policy.refusal({ action: 'update', model })
  }

  /** Prisma takes one object wherever it takes a list. */
  #inputs(model: string, value: unknown): Input[] {
    const inputs = [value].flat().filter((item): item is Input => typeof item === 'object' && item !== null)
    // Prisma would unwrap a tagged value into fields that were never checked.
    if (inputs.some((input) => '$type' in input)) throw this.policy.refusal({ action: 'update', model })
    return inputs
  }

  #scalars(model: string, row: Input): string[] {
    const { scalars } = this.policy.schema.model(model)
    return Object.keys(row).filter((field) => scalars.includes(field))
  }

  #create(model: string, data: unknown): void {
    for (const row of this.#inputs(model, data)) {
      this.policy.demand('create', model, this.#scalars(model, row))
      this.#relations('create', model, row)
    }
    this.policy.demand('create', model)
  }

  #update(model: string, data: unknown): void {
    for (const row of this.#inputs(model, data)) {
      const fields = this.#scalars(model, row)
      // Without a field of its own the row is not written, nor is its @updatedAt.
      if (fields.length > 0) demandUpdate(this.policy, model, fields)
      this.#relations('update', model, row)
    }
  }

  #relations(action: Action, model: string, row: Input): void {
    for (const [field, value] of Object.entries(row)) {
      const relation = this.policy.schema.model(model).relations.get(field)
      if (!relation) continue
      for (const [operation, args] of this.#inputs(model, value).flatMap((input) => Object.entries(input))) {
        if (!doesNothing(operation, args)) this.#nested(action, relation, operation, args)
      }
    }
  }

  #nested(action: Action, relation: Relation, operation: string, args: unknown): void {
    const { target } = relation
    const inputs = this.#inputs(target, args)
    const each = (key: string): unknown[] => inputs.flatMap((input) => input[key])
    switch (operation) {
      case 'create':
      case 'createMany':
        this.#create(target, operation === 'create' ? inputs : each('data'))
        this.#link(action, relation, 'create')
        break
      case 'connectOrCreate':
        this.#create(target, each('create'))
        this.#link(action, relation, 'create')
        this.#link(action, relation, 'update')
        break
      case 'upsert':
        this.#update(target, each('update'))
        this.#nested(action, relation, 'create', each('create'))
        break
      case 'update':
      case 'updateMany':
        if (relation.isList) this.#update(target, each('data'))
        else for (const input of inputs) this.#updateOne(target, input)
        break
      case 'delete':
      case 'deleteMany':
        demandDelete(this.policy, target)
        break
      case 'connect':
      case 'disconnect':
      case 'set':
        this.#link(action, relation, 'update')
        break
      default:
        throw this.policy.refusal({ action, model: relation.model, field: relation.name })
    }
  }

  /** A to-one update is `{ where, data }` if Prisma can read it so, and otherwise the data itself. */
  #updateOne(model: string, input: Input): void {
    const mayWrap = 'data' in input && Object.keys(input).every((key) => key === 'data' || key === 'where')
    const wrapsNothing = !('where' in input) && isInput(input.data) && Object.keys(input.data).length === 0
    if (mayWrap && (wrapsNothing || !this.#isRow(model, input))) this.#update(model, input.data)
    else if (mayWrap && this.#isRow(model, input.data)) this.#updateEither(model, [input.data, input])
    else this.#update(model, input)
  }

  /** The types of the values decide which reading Prisma takes, so both must be allowed. */
  #updateEither(model: string, readings: unknown[]): void {
    try {
      this.#update(model, readings)
    } catch (error) {
      if (error instanceof ReadOnlyError && !error.message.endsWith(TWO_READINGS)) {
        error.message += ` ${TWO_READINGS}`
        // The stack begins with the message.
        Error.captureStackTrace(error)
      }
      throw error
    }
  }

  #isRow(model: string, value: unknown): boolean {
    const { scalars, relations } = this.policy.schema.model(model)
    return isInput(value) && Object.keys(value).every((key) => scalars.includes(key) || relations.has(key))
  }

  /** Joining or parting two rows writes the foreign key, whichever of them holds it. */
  #link(action: Action, near: Relation, farAction: Action): void {
    const far = this.policy.schema.opposite(near)
    if (near.isList && far.isList) {
      this.policy.demand(action, near.model, [near.name])
      this.policy.demand(farAction, far.model, [far.name])
      return
    }
    const [holder, holderAction] = near.foreignKey.length > 0 ? [near, action] : [far, farAction]
    if (holderAction === 'create') this.policy.demand('create', holder.model, holder.foreignKey)
    // In a one-to-one relation, a new partner unlinks the old one.
    const displaces = !near.isList && !far.isList && [action, farAction].includes('update')
    if (holderAction === 'update' || displaces) demandUpdate(this.policy, holder.model, holder.foreignKey)
  }
}
