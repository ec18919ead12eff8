import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, runTool } from '../docs/examples.js'
import { scratchFolder } from '../support/cli.js'
import { commitAll } from './repository.js'

const FIRST = 'type Query { rank: Int, name: String }'
const WIDER = 'type Query { rank: Int, name: String, club: String }'
const NARROWER = 'type Query { name: String }'

async function releasedProject(schema: string) {
  const folder = scratchFolder()
  const released = join(folder, '.ci/released/schema.graphql')
  mkdirSync(join(folder, '.ci/released'), { recursive: true })
  writeFileSync(released, FIRST)
  writeFileSync(join(folder, 'schema.graphql'), schema)
  await commitAll(folder)
  const check = (...args: string[]) => runTool(folder, 'tsx', [join(ROOT, '.ci/check-schema.ts'), ...args])
  return { folder, released, check }
}

test('an addition passes, and is recorded on request', async () => {
  const { released, check } = await releasedProject(WIDER)
  await check()
  expect(readFileSync(released, 'utf8')).toBe(FIRST)
  await check('--record')
  expect(readFileSync(released, 'utf8')).toBe(WIDER)
})

test('a removal fails, and cannot be recorded', async () => {
  const { released, check } = await releasedProject(NARROWER)
  await expect(check()).rejects.toThrow('Query.rank was removed')
  await expect(check('--record')).rejects.toThrow('Query.rank was removed')
  expect(readFileSync(released, 'utf8')).toBe(FIRST)
})

test('editing the released schema excuses nothing', async () => {
  const { folder, released, check } = await releasedProject(NARROWER)
  writeFileSync(released, NARROWER)
  await commitAll(folder)
  await expect(check()).rejects.toThrow('Query.rank was removed')
})
