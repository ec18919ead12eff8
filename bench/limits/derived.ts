// Derives from the schema the heaviest query that is admitted for each list field, and for each cycle.
import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  type GraphQLField,
  type GraphQLObjectType,
} from 'graphql'
import { checkCost, DEFAULT_OPERATION_LIMITS, parseWithinLimits } from '../../dist/api/limits/operation.js'
import { schema } from '../../dist/api/schema.js'
import { player } from './data.js'
import { ask, listOf, type Trial } from './trial.js'

type Field = GraphQLField<unknown, unknown>

const VARIABLES = {
  $sides: ['[[ID!]!]!', listOf(200, (side) => [player(side)])],
  $users: ['[ID!]!', listOf(200, player)],
} as const

/** Where each root field meets large data, the largest first. A root field that is not here fails the run. */
const ROOT_ARGUMENTS: Record<string, string[]> = {
  apiKeys: [''],
  balanceTeams: ['variant: "races", users: $users, teams: 3'],
  event: ['id: "swiss"', 'id: "races"', 'id: "strangers"', 'id: "crowds"'],
  game: ['id: "crowd-2"'],
  games: ['variant: "swiss"', 'variant: "races"', 'variant: "details"'],
  leaderboard: ['variant: "careers"', 'variant: "races"', 'variant: "swiss"'],
  predict: ['variant: "races", sides: $sides'],
  suggestOpponents: ['variant: "careers", user: "p0"'],
  user: ['id: "p0"'],
  users: [''],
  variant: ['id: "careers"'],
  variants: [''],
}
/** Most games have no ticket and no round, so a path goes through these only where it has to. */
const SPARSE = ['ticket', 'rounds']
const OTHER_ARGUMENTS: Partial<Record<string, string>> = {
  rating: 'variant: "careers"',
  ticket: 'variant: "careers"',
  chanceAbove: 'rating: 1500',
}

const objectUnder = ({ type }: Field): GraphQLObjectType | undefined =>
  [getNamedType(type)].find(isObjectType)
const fieldsOf = (type: GraphQLObjectType | null | undefined): Field[] =>
  Object.values(type?.getFields() ?? {})
const isList = ({ type }: Field): boolean => isListType(getNullableType(type))

const ROOTS = fieldsOf(schema.getQueryType())

/** The shortest way from a root field to each field under it. */
function pathsFrom(root: Field): Map<Field, Field[]> {
  const paths = new Map([[root, [root]]])
  for (const [field, path] of paths)
    for (const next of fieldsOf(objectUnder(field))) if (!paths.has(next)) paths.set(next, [...path, next])
  return paths
}

const PATHS = ROOTS.map(pathsFrom)
const ALL_FIELDS = [...new Set(PATHS.flatMap((paths) => [...paths.keys()]))]

/** Every way from a type back to it that meets no type twice, each under the earliest of its fields. */
function cycles(): Field[][] {
  const found: Field[][] = []
  ALL_FIELDS.forEach((first, order) => {
    const follow = (path: Field[], field: Field): void => {
      const type = objectUnder(field)
      if (!type || path.some((earlier) => objectUnder(earlier) === type)) return
      for (const next of fieldsOf(type)) {
        if (next === first) found.push([...path, field])
        else if (ALL_FIELDS.indexOf(next) > order) follow([...path, field], next)
      }
    }
    follow([], first)
  })
  return found
}

function call(field: Field, given: string | undefined, pageSize: number): string {
  const has = (name: string): boolean => field.args.some((argument) => argument.name === name)
  const all = [field.args.length > 0 && given, has('first') && `first: ${pageSize}`].filter(Boolean)
  return all.length > 0 ? `${field.name}(${all.join(', ')})` : field.name
}

interface Plan {
  path: Field[]
  rootArguments: string
  /** All the plain fields at the end of the path, or only one. */
  isWide: boolean
}

function queryOf({ path, rootArguments, isWide }: Plan, pageSize: number, times: number): string {
  const plain = fieldsOf(path.map(objectUnder).at(-1)).filter((field) => !objectUnder(field))
  const end =
    isWide && plain.length > 0
      ? plain.map((field) => call(field, OTHER_ARGUMENTS[field.name], pageSize)).join(' ')
      : '__typename'
  const selection = path.reduceRight((inner, field, depth) => {
    const own = call(field, depth === 0 ? rootArguments : OTHER_ARGUMENTS[field.name], pageSize)
    return objectUnder(field) ? `${own} { ${inner} }` : own
  }, end)
  const declared = Object.entries(VARIABLES).flatMap(([name, [type]]) =>
    rootArguments.includes(name) ? `(${name}: ${type})` : [],
  )
  return `query ${declared.join('')} { ${listOf(times, (index) => `a${index}: ${selection}`).join(' ')} }`
}

const VALUES = Object.fromEntries(
  Object.entries(VARIABLES).map(([name, [, value]]) => [name.slice(1), value]),
)

function isAdmitted(query: string): boolean {
  try {
    checkCost(
      schema,
      parseWithinLimits(query, DEFAULT_OPERATION_LIMITS).document,
      null,
      VALUES,
      DEFAULT_OPERATION_LIMITS,
    )
    return true
  } catch {
    return false
  }
}

/** The largest number up to `most` that holds, or 0. */
function largest(most: number, holds: (number: number) => boolean): number {
  let [low, high] = [0, most]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    ;[low, high] = holds(middle) ? [middle, high] : [low, middle - 1]
  }
  return low
}

/** With the largest pages that are admitted, as many times over as is admitted. */
function heaviest(plan: Plan): string {
  const pageSize = largest(500, (size) => isAdmitted(queryOf(plan, size, 1)))
  return queryOf(
    plan,
    pageSize,
    largest(50, (times) => isAdmitted(queryOf(plan, pageSize, times))),
  )
}

/** From the roots that lie nearest, with each of their arguments. Pages come first, since they multiply. */
function plansTo(targets: readonly Field[], isWide: boolean): Plan[] {
  const paths = PATHS.flatMap((from) => {
    const [nearest] = targets
      .flatMap((target) => (from.has(target) ? [from.get(target) ?? []] : []))
      .sort((a, b) => a.length - b.length)
    return nearest ? [nearest] : []
  })
  const lengthOf = (path: Field[]): number =>
    path.length + 10 * path.filter(({ name }) => SPARSE.includes(name)).length
  const shortest = Math.min(...paths.map(lengthOf))
  return paths
    .filter((path) => lengthOf(path) <= shortest + 2)
    .sort((a, b) => b.filter(isList).length - a.filter(isList).length)
    .flatMap((path) => {
      const all = ROOT_ARGUMENTS[path[0]?.name ?? '']
      if (!all) throw new Error(`Say in ROOT_ARGUMENTS where ${path[0]?.name} meets large data.`)
      return all.map((rootArguments) => ({ path, rootArguments, isWide }))
    })
}

/** Goes on round the cycle for as long as that is admitted with pages of a good size. */
function around(cycle: readonly Field[], plan: Plan): Plan {
  const start = cycle.findIndex((field) => field === plan.path.at(-1)) + 1
  const after = (steps: number): Plan => ({
    ...plan,
    path: [...plan.path, ...listOf(steps, (step) => cycle[(start + step) % cycle.length] as Field)],
  })
  return after(
    largest(DEFAULT_OPERATION_LIMITS.maxDepth, (steps) => isAdmitted(queryOf(after(steps), 20, 1))),
  )
}

/** Only the Swiss has rounds, so a path that needs them stays in its variant. */
function inSwiss(text: string): string {
  return text.replace(
    /(rating|games|leaderboard|suggestOpponents|event)\((variant|id): "\w+"/g,
    '$1($2: "swiss"',
  )
}

function trialOf(kind: string, plan: Plan): Trial {
  const placed = plan.path.some(({ name }) => name === 'rounds') ? inSwiss : String
  const [root, ...rest] = plan.path.map((field) => field.name)
  const name = placed(`${kind}: ${[`${root}(${plan.rootArguments})`, ...rest].join('.')}`)
  return { name, send: ask(placed(heaviest(plan)), VALUES, { withKey: plan.isWide }), expected: 'either' }
}

/** `plansEach` bounds the roots from which each list and each cycle is tried. */
export function derivedTrials(plansEach: number): { lists: Trial[]; cycles: Trial[] } {
  // Each begins elsewhere among its plans, so that a few for each still meet all the data.
  const some = (plans: Plan[], turn: number): Plan[] =>
    listOf(
      Math.min(plansEach, plans.length),
      (index) => plans[(turn * plansEach + index) % plans.length] as Plan,
    )
  return {
    lists: ALL_FIELDS.filter(isList).flatMap((field, turn) =>
      some(plansTo([field], true), turn).map((plan) => trialOf('list', plan)),
    ),
    cycles: cycles().flatMap((cycle, turn) =>
      some(plansTo(cycle, false), turn).map((plan) => trialOf('cycle', around(cycle, plan))),
    ),
  }
}
