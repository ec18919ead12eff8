import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../support/cli.js'
import { startTestServer } from '../support/server.js'
import { ROOT, run, runTool, saveExamples } from './examples.js'

test('the Apollo Client example compiles, and prints what its page says', async () => {
  const server = await startTestServer()
  onTestFinished(server.stop)
  await server.ask('mutation { createVariant(input: { id: "chess" }) { id } }')
  const folder = scratchFolder()
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'))
  const [{ name, output }] = saveExamples('docs/apollo-client.md', folder, {
    types: ['node'],
    skipLibCheck: true,
  })

  await runTool(folder, 'tsc', [])
  const env = { RUNGS_URL: server.graphqlUrl, RUNGS_KEY: server.adminKey }
  expect(await run(folder, process.execPath, [`${name}.mjs`], env)).toBe(output)
})

// `npm run check:package` also compiles these, against the installed package.
test('the library examples print what their page says', async () => {
  const folder = scratchFolder()
  const paths = { rungs: [join(ROOT, 'src/index.ts')] }
  for (const { name, output } of saveExamples('docs/library.md', folder, { paths })) {
    expect(await runTool(folder, 'tsx', [`${name}.mts`])).toBe(output)
  }
})
