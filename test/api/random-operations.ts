import {
  getNamedType,
  getNullableType,
  GraphQLBoolean,
  GraphQLNonNull,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql'
import { schema } from '../../src/api/schema.js'

const USERS = ['ann', 'bob', 'cy', 'di']
const ODD_NAMES = ['__proto__', 'constructor', 'toString', 'a', 'b', 'data', 'length']
const JSONS = [
  { map: 'dust' },
  [1, { a: null }],
  'text',
  0.5,
  { constructor: { deep: [true] } },
  JSON.parse('{"__proto__":1}'),
]

/** What keeps an operation from being compiled. Each comes mostly alone, or one would hide what another does. */
const ODDITIES = ['names', 'literals', 'conditions', 'several', 'nested arguments']

/** Makes a random operation on the data of executors.test.ts. */
export function randomOperation(random: () => number, kind: 'query' | 'mutation') {
  const chance = (share) => random() < share
  const oddities = ODDITIES.filter(() => chance(0.17))
  const odd = (oddity, share = 1) => oddities.includes(oddity) && chance(share)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const some = (least, most, make) =>
    Array.from({ length: least + Math.floor(random() * (most - least + 1)) }, make)
  const declared = []
  const fragments = []
  let aliases = 0

  function resultOf() {
    const users = USERS.toSorted(() => random() - 0.5)
    return {
      id: chance(0.15) ? 'g0' : `new-${Math.floor(random() * 1e6)}`,
      variant: chance(0.9) ? pick(['blitz', 'daily']) : 'nowhere',
      sides: [0, 1].map((side) => ({
        users: chance(0.2) ? users[side] : [users[side]],
        score: pick([0, 0.5, 1, 2]),
      })),
      ...(chance(0.6) && { metadata: pick(JSONS) }),
      ...(chance(0.3) && { rated: pick([true, false, null]), weight: pick([1, 2, 11]) }),
      ...(chance(0.2) && { event: 'open' }),
    }
  }

  function valueFor(field, name) {
    if (chance(0.04)) return pick([null, 'nowhere', 7, -1, 2 ** 40, true, '"\\\u2028`${1}`', [], { a: 1 }])
    const values = {
      id: { user: USERS, game: ['g0', 'g1', 'cup/1/1'], event: ['cup', 'open'], variant: ['blitz', 'daily'] }[
        field
      ],
      variant: ['blitz', 'daily'],
      user: USERS,
      opponent: USERS,
      around: USERS,
      users: [USERS],
      among: [USERS, 'ann', []],
      sides: [
        [['ann'], ['bob']],
        ['ann', 'bob', 'cy'],
      ],
      first: [0, 1, 2, 3],
      last: [1, 2],
      teams: [2, 3],
      search: ['a', ''],
      at: ['2024-01-02', '2024-06-01T00:00:00Z'],
      from: ['2024-01-02'],
      to: ['2024-01-03'],
      every: [{ literal: 'DAY' }, { literal: 'YEAR' }],
      rankedOnly: [true, false],
      neutral: [true, false],
      handicap: [0, 1, -1.5],
      rating: [1500, 1400.5],
      ladderDeviation: [0, 50, -1],
    }[name]
    if (name === 'input') return resultOf()
    return name === 'inputs' ? some(0, 3, resultOf) : values ? pick(values) : undefined
  }

  function variable(type, makeValue, mayDefault = true) {
    const name =
      odd('names', 0.3) && !declared.some((each) => ODD_NAMES.includes(each.name))
        ? pick(ODD_NAMES)
        : `v${declared.length}`
    const fallback = mayDefault && chance(0.3) && makeValue()
    const text = fallback ? `${getNullableType(type)} = ${literal(fallback, type, false)}` : String(type)
    const isOptional = fallback || !isNonNullType(type)
    declared.push({
      name,
      text,
      value: () => (isOptional && chance(0.25) ? pick([undefined, null]) : makeValue()),
    })
    return `$${name}`
  }

  function literal(value, type, mayHoldVariables) {
    const inner = getNullableType(type)
    const part = (each, partType) =>
      mayHoldVariables && odd('literals', 0.3)
        ? variable(partType, () => each, false)
        : literal(each, partType, mayHoldVariables)
    if (value?.literal) return value.literal
    if (Array.isArray(value))
      return `[${value.map((each) => part(each, isListType(inner) ? inner.ofType : inner))}]`
    if (typeof value !== 'object' || value === null) return JSON.stringify(value)
    const named = getNamedType(type)
    const typeOf = (name) => (isInputObjectType(named) ? (named.getFields()[name]?.type ?? named) : named)
    return `{ ${Object.entries(value).map(([name, each]) => `${name}: ${part(each, typeOf(name))}`)} }`
  }

  function argumentsOf(field) {
    const given = field.args.flatMap(({ name, type }) => {
      const makeValue = () => valueFor(field.name, name)
      const value = makeValue()
      if (value === undefined || !(isNonNullType(type) || chance(0.3))) return []
      const mustVary =
        !odd('literals') &&
        (/^input/.test(name) || !/^([\w",[\]-]*|\{"literal.*)$/.test(JSON.stringify(value)))
      return `${name}: ${mustVary || chance(odd('literals') ? 0.2 : 0.6) ? variable(type, makeValue) : literal(value, type, true)}`
    })
    return given.length > 0 ? `(${given.join(', ')})` : ''
  }

  const condition = () =>
    odd('conditions', 0.25)
      ? ` @${pick(['include', 'skip'])}(if: ${chance(0.7) ? variable(new GraphQLNonNull(GraphQLBoolean), () => chance(0.5)) : chance(0.5)})`
      : ''

  function fieldOf(field, depth) {
    const [type, given] = [getNamedType(field.type), argumentsOf(field)]
    const alias = odd('names', 0.2)
      ? `${pick(ODD_NAMES)}: `
      : field.args.length > 0 || chance(0.1)
        ? `f${aliases++}: `
        : ''
    return `${alias}${field.name}${given}${condition()}${isObjectType(type) ? selectionOf(type, depth + 1) : ''}`
  }

  function selectionOf(type, depth) {
    const fields = Object.values(type.getFields()).filter(
      (field) =>
        (depth < 4 || !isObjectType(getNamedType(field.type))) &&
        (kind === 'query' || field.args.length === 0 || odd('nested arguments')),
    )
    const parts = some(1, 3, () => {
      if (fields.length === 0 || chance(0.05)) return '__typename'
      if (depth > 4 || chance(0.75)) return fieldOf(pick(fields), depth)
      if (chance(0.3))
        return `... ${chance(0.5) ? `on ${type}` : ''}${condition()}${selectionOf(type, depth + 1)}`
      const known = fragments.filter((fragment) => fragment.type === type)
      if (known.length > 0 && chance(0.6)) return `...${pick(known).name}${condition()}`
      const body = selectionOf(type, depth + 1)
      fragments.push({ name: `F${fragments.length}`, type, body })
      return `...${fragments.at(-1).name}${condition()}`
    })
    return ` { ${parts.join(' ')} }`
  }

  const { reportResult, reportResults } = schema.getMutationType().getFields()
  const body =
    kind === 'query'
      ? selectionOf(schema.getQueryType(), 0)
      : `{ ${some(...(odd('several') ? [2, 3] : [1, 1]), () => fieldOf(pick([reportResult, reportResult, reportResults]), 0)).join(' ')} }`
  const head =
    declared.length > 0 ? `(${declared.map(({ name, text }) => `$${name}: ${text}`).join(', ')})` : ''
  return {
    query: [
      `${kind} ${head} ${body}`,
      ...fragments.map(({ name, type, body }) => `fragment ${name} on ${type}${body}`),
    ].join('\n'),
    /** New ones each time, as they would come out of JSON. */
    variables: () =>
      JSON.parse(
        JSON.stringify(
          Object.fromEntries(declared.map(({ name, value }) => [name, value()])),
          (_, each) => each?.literal ?? each,
        ),
      ),
  }
}
