import { getIntrospectionQuery } from 'graphql'
import { expect, it } from 'vitest'
import { checkCost, DEFAULT_OPERATION_LIMITS, parseWithinLimits } from '../../src/api/limits/operation.js'
import { schema } from '../../src/api/schema.js'

function check(query, variables = {}, changes = {}) {
  const limits = { ...DEFAULT_OPERATION_LIMITS, ...changes }
  checkCost(schema, parseWithinLimits(query, limits).document, null, variables, limits)
}

it.each([
  ['{ variants { id name } }', {}, 1 + 10 * 2],
  ['{ leaderboard(variant: "v") { totalCount nodes { rating } } }', {}, 1 + 1 + 1 + 50],
  ['query ($n: Int) { leaderboard(variant: "v", last: $n) { nodes { rank rating } } }', { n: 7 }, 2 + 7 * 2],
  [
    'query ($n: Int = 9) { users(first: $n) { edges { node { ...F } } } } fragment F on User { id name }',
    {},
    2 + 9 * 3,
  ],
  ['{ leaderboard(variant: "v", first: 3) { nodes { history { nodes { at } } } } }', {}, 2 + 3 * (2 + 100)],
  ['{ a: users(first: -999) { nodes { id } } b: users(first: 4) { nodes { id } } }', {}, 2 + 2 + 4],
  ['mutation ($all: [ResultInput!]!) { reportResults(inputs: $all) { id } }', { all: [{}, {}] }, 1 + 2 * 21],
])('%s with %j costs %d', (query, variables, cost) => {
  expect(() => check(query, variables, { maxCost: cost })).not.toThrow()
  expect(() => check(query, variables, { maxCost: cost - 1 })).toThrow(`It costs ${cost}:`)
})

const doubling = Array.from(
  { length: 40 },
  (_, n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`,
).join(' ')

it.each([
  ['tokens', `{ users(search: [${'1 '.repeat(100_000)}]) }`],
  ['bracket depth', `{ users(search: ${'['.repeat(20_000)}) }`],
  ['depth', `{ variants { ...P } } fragment P on Variant { ${'parent { '.repeat(14)} id ${'}'.repeat(14)} }`],
  [
    'aliases',
    `{ ...A ...A } fragment A on Query { ${Array.from({ length: 26 }, (_, n) => `a${n}: __typename`).join(' ')} }`,
  ],
  ['fields', `{ ${'__typename '.repeat(1001)} }`],
  ['fields', `{ ...F0 } ${doubling}`],
  ['fields', `{ __typename } ${doubling}`],
  ['cost', '{ leaderboard(variant: "v", first: 500) { nodes { history(first: 500) { nodes { at } } } } }'],
])('names the %s limit (case %#)', (limit, query) => {
  expect(() => check(query)).toThrow(`over the ${limit} limit`)
})

it('lets introspection through, and leaves a circular fragment to validation', () => {
  expect(() =>
    check(getIntrospectionQuery({ inputValueDeprecation: true, specifiedByUrl: true })),
  ).not.toThrow()
  expect(
    parseWithinLimits('{ ...A } fragment A on Query { ...A }', DEFAULT_OPERATION_LIMITS).document.definitions,
  ).toHaveLength(2)
})
