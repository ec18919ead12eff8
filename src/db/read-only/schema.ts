export interface Relation {
  name: string
  model: string
  target: string
  /** The relation's field on the target. */
  opposite: string
  isList: boolean
  /** Empty unless this side holds the foreign key. */
  foreignKey: string[]
  references: string[]
  onDelete: string
  onUpdate: string
}

export interface Model {
  scalars: string[]
  relations: Map<string, Relation>
}

/** What a Prisma client knows of its models at run time. It says nothing of foreign keys. */
export interface DataModel {
  models: Record<string, { fields: { name: string; kind: string; type: string; relationName?: string }[] }>
}

const STRINGS_AND_COMMENTS = /"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g
const MODEL_BLOCKS = /^\s*(?:model|view)\s+([^\s{]+)\s*\{([^}]*)\}/gm

/** Each field's type and attributes as written in the schema, by `Model.field`. */
function declarationsIn(source: string): Map<string, string> {
  const declarations = new Map<string, string>()
  for (const [, model = '', body = ''] of source.replace(STRINGS_AND_COMMENTS, '').matchAll(MODEL_BLOCKS)) {
    const lines = body.replace(/\([^()]*\)/g, (parentheses) => parentheses.replace(/\s+/g, ' '))
    for (const [, field = '', rest = ''] of lines.matchAll(/^[ \t]*([^\s@]+)[ \t]+(.+)/gm)) {
      declarations.set(`${model}.${field}`, rest)
    }
  }
  return declarations
}

function attributesOf(declaration: string): Omit<Relation, 'name' | 'model' | 'target' | 'opposite'> {
  const argument = (name: string, pattern: string): string | undefined =>
    new RegExp(`\\b${name}\\s*:\\s*${pattern}`).exec(declaration)?.[1]
  const list = (name: string): string[] => argument(name, '(\\[[^\\]]*|\\w+)')?.match(/[^\s,[]+/g) ?? []
  return {
    isList: /^[^@]*\[/.test(declaration),
    foreignKey: list('fields'),
    references: list('references'),
    onDelete: argument('onDelete', '(\\w+)') ?? (/^[^@]*\?/.test(declaration) ? 'SetNull' : 'Restrict'),
    onUpdate: argument('onUpdate', '(\\w+)') ?? 'Cascade',
  }
}

function found<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new Error(`readOnly cannot find ${name} in the Prisma schema.`)
  return value
}

/** A client's models, with the foreign keys and referential actions from its schema's text. */
export class Schema {
  readonly models = new Map<string, Model>()

  constructor({ models }: DataModel, source: string) {
    const declarations = declarationsIn(source)
    for (const [model, { fields }] of Object.entries(models)) {
      const declared = (field: string): string =>
        found(declarations.get(`${model}.${field}`), `${model}.${field}`)
      const relations = new Map<string, Relation>()
      for (const { name, type: target, relationName } of fields.filter(({ kind }) => kind === 'object')) {
        const opposite = models[target]?.fields.find(
          (other) =>
            other.relationName === relationName &&
            other.type === model &&
            (target !== model || other.name !== name),
        )?.name
        relations.set(name, {
          name,
          model,
          target,
          opposite: found(opposite, `the other side of ${model}.${name}`),
          ...attributesOf(declared(name)),
        })
      }
      const scalars = fields.map(({ name }) => name).filter((name) => !relations.has(name))
      this.models.set(model, { scalars, relations })
    }
  }

  model(name: string): Model {
    return found(this.models.get(name), `the model ${name}`)
  }

  opposite({ target, opposite }: Relation): Relation {
    return found(this.model(target).relations.get(opposite), `${target}.${opposite}`)
  }

  /** The relations whose foreign keys point at the model. */
  referencesTo(model: string): Relation[] {
    return [...this.model(model).relations.values()]
      .map((relation) => this.opposite(relation))
      .filter(({ foreignKey }) => foreignKey.length > 0)
  }
}
