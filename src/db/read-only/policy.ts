import { ReadOnlyError, type RefusedWrite, type WriteAction } from './error.js'
import type { Schema } from './schema.js'

/** What may be done to one model. Whatever is left out may not. */
export interface Writable {
  /** The fields that a new row may be given. */
  create?: readonly string[]
  /** The fields that may be changed. */
  update?: readonly string[]
  delete?: boolean
}

interface ListOfReadOnly {
  /** Models whose rows cannot be created, changed or deleted. */
  models?: readonly string[]
  /** By model, the fields that cannot be given a value. */
  fields?: Readonly<Record<string, readonly string[]>>
  writable?: never
}

interface ListOfWritable {
  /** By model, all that may be written (`true` for anything). The rest of the schema is read-only. */
  writable: Readonly<Record<string, true | Writable>>
  models?: never
  fields?: never
}

export type ReadOnlyOptions = (ListOfReadOnly | ListOfWritable) & {
  /** Ends the error's message: what to do instead. */
  remedy?: string | ((write: RefusedWrite) => string | undefined)
}

function checkKeys(object: object, known: string[]): void {
  const unknown = Object.keys(object).find((key) => !known.includes(key))
  if (unknown) throw new Error(`readOnly has no option "${unknown}". Use ${known.join(', ')}.`)
}

/** The model's columns, and its implicit many-to-many relations, which have no column to stand for them. */
function fieldsOf(schema: Schema, model: string): string[] {
  const { scalars, relations } = schema.model(model)
  const joins = [...relations.values()].filter((side) => side.isList && schema.opposite(side).isList)
  return [...scalars, ...joins.map(({ name }) => name)]
}

function checkNames(schema: Schema, model: string, fields: readonly string[] = []): void {
  const known = fieldsOf(schema, model)
  const unknown = fields.find((field) => !known.includes(field))
  if (unknown === undefined) return
  throw new Error(
    schema.model(model).relations.has(unknown)
      ? `${model}.${unknown} is a relation. Give readOnly its foreign key instead.`
      : `readOnly cannot find ${model}.${unknown} in the Prisma schema. ${model} has ${known.join(', ')}.`,
  )
}

function writableIn(schema: Schema, options: ReadOnlyOptions): Map<string, Writable> {
  checkKeys(options, ['models', 'fields', 'writable', 'remedy'])
  const {
    models,
    fields,
    writable,
  }: Partial<Omit<ListOfReadOnly, 'writable'> & Pick<ListOfWritable, 'writable'>> = options
  if (Boolean(writable) === Boolean(models ?? fields)) {
    throw new Error('Give readOnly either what is read-only (models, fields) or what is writable, not both.')
  }
  const allBut = (model: string, excluded: readonly string[] = []): Writable => {
    const rest = fieldsOf(schema, model).filter((field) => !excluded.includes(field))
    return { create: rest, update: rest, delete: true }
  }

  const rules = new Map<string, Writable>()
  if (writable) {
    for (const [model, rule] of Object.entries(writable)) {
      if (rule !== true) {
        checkKeys(rule, ['create', 'update', 'delete'])
        checkNames(schema, model, [...(rule.create ?? []), ...(rule.update ?? [])])
      }
      rules.set(model, rule === true ? allBut(model) : rule)
    }
    return rules
  }
  for (const model of [...(models ?? []), ...Object.keys(fields ?? {})])
    checkNames(schema, model, fields?.[model])
  for (const model of schema.models.keys()) {
    if (!models?.includes(model)) rules.set(model, allBut(model, fields?.[model]))
  }
  return rules
}

/** The options, checked against a schema and turned into a list of what is writable. */
export class Policy {
  readonly #writable: Map<string, Writable>
  readonly #remedy: ReadOnlyOptions['remedy']

  constructor(
    readonly schema: Schema,
    options: ReadOnlyOptions,
  ) {
    this.#writable = writableIn(schema, options)
    this.#remedy = options.remedy
  }

  /** Throws unless the action is allowed on the model and on each of the fields. */
  demand(action: WriteAction, model: string, fields: readonly string[] = []): void {
    const allowed = this.#writable.get(model)?.[action]
    if (allowed === true) return
    const field = fields.find((name) => !allowed || !allowed.includes(name))
    if (field !== undefined || !allowed) throw this.refusal({ action, model, field })
  }

  refusal(write: RefusedWrite, options?: ErrorOptions): ReadOnlyError {
    const remedy = typeof this.#remedy === 'function' ? this.#remedy(write) : this.#remedy
    return new ReadOnlyError(write, remedy, options)
  }
}
