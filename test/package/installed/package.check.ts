import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { run, runTool, saveExamples } from '../../docs/examples.js'
import { scratchFolder } from '../../support/cli.js'
import { connect } from '../../support/client.js'
import { npxRungs } from './npx.js'

function clientFor(output: string) {
  const [url] = /http:\S+\/graphql/.exec(output) ?? ['']
  const [, key] = /Admin key: (\S+)/.exec(output) ?? []
  return connect(url, key)
}

describe.each(inject('installs'))('installed from $source', ({ folder }) => {
  test('it holds what it should, and nothing else', () => {
    const list = (path: string) => readdirSync(join(folder, 'node_modules/rungs', path)).sort()
    expect(list('.').filter((name) => name !== 'node_modules')).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'docs',
      'package.json',
      'prisma',
      'public',
      'schema.graphql',
    ])
    expect(list('prisma')).toEqual(['migrations', 'schema.prisma'])
  })

  test('importing it prints nothing, writes nothing and lets the process end', async () => {
    const before = readdirSync(folder)
    const program = `await import('rungs'); console.log(import.meta.resolve('rungs/schema.graphql'))`
    const output = await run(folder, process.execPath, ['--input-type=module', '--eval', program])
    expect(output).toMatch(/^file:.*\/node_modules\/rungs\/schema\.graphql\n$/)
    expect(readdirSync(folder)).toEqual(before)
  })

  test('npx rungs demo serves a league, with its pages', async () => {
    const output = await npxRungs(folder, ['demo', '--port', '0'], /Ctrl-C/)
    const [board] = /http:\S+\/v\/\S+/.exec(output)
    for (const page of [board, new URL('/graphiql', board)]) {
      const assets = (await (await fetch(page)).text()).match(/\/assets\/[^"]+/g)
      for (const asset of assets) expect((await fetch(new URL(asset, board))).status, asset).toBe(200)
    }
    const { ask } = clientFor(output)
    const { variants } = await ask('{ variants { gameCount } }')
    expect(variants[0].gameCount).toBeGreaterThanOrEqual(600)
  })

  test('npx rungs serve rates a game', async () => {
    const args = ['serve', '--port', '0', '--data-dir', join(scratchFolder(), 'data')]
    const { ask } = clientFor(await npxRungs(folder, args, /listening on \S+\n/))
    await ask(`mutation {
      createVariant(input: { id: "go" }) { id }
      reportResult(input: { id: "1", variant: "go", sides: [{ users: ["a"], score: 1 }, { users: ["b"], score: 0 }] }) { duplicate }
    }`)
    const { leaderboard } = await ask('{ leaderboard(variant: "go") { nodes { rating } } }')
    expect(leaderboard.nodes.map(({ rating }) => Math.round(rating))).toEqual([1662, 1338])
  })

  test("the manual's examples compile strictly, declarations included, and run", async () => {
    const examples = saveExamples('docs/library.md', folder, { skipLibCheck: false })
    await runTool(folder, 'tsc', [])
    for (const { name, output } of examples) {
      expect(await run(folder, process.execPath, [`${name}.mjs`])).toBe(output)
    }
  })
})
