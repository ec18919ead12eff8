import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema, getOperationAST, parse, validate } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { useServer } from '../support/server.js'
import { blocksOf, ROOT } from './examples.js'

const schema = buildSchema(readFileSync(join(ROOT, 'schema.graphql'), 'utf8'))
const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
const blocks = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => blocksOf(page, 'graphql').map((code, index) => ({ page, number: index + 1, code })))
const server = useServer()

test.each(blocks)('block $number of $page fits the schema', ({ code }) => {
  expect(validate(schema, parse(code)).map(({ message }) => message)).toEqual([])
})

test('the operations of the API page work in order', async () => {
  const operations = blocksOf('docs/api.md', 'graphql')
  expect(operations).not.toEqual([])

  for (const [index, code] of operations.entries()) {
    if (getOperationAST(parse(code))?.operation !== 'subscription') {
      expect(Object.values(await server.ask(code)), code).not.toContain(null)
      continue
    }
    const { leaderboard } = await server.ask('{ leaderboard(variant: "blitz") { updateCursor } }')
    const subscription = server.subscribe(code, { after: leaderboard.updateCursor })
    onTestFinished(subscription.close)
    const sides = [
      { users: ['ann'], score: 0 },
      { users: ['bob'], score: 1 },
    ]
    await server.ask('mutation ($input: ResultInput!) { reportResult(input: $input) { duplicate } }', {
      input: { id: `watched-${index}`, variant: 'blitz', sides },
    })
    await expect.poll(() => subscription.received.length, { message: code }).toBeGreaterThan(0)
    expect(subscription.errors).toEqual([])
  }
})
