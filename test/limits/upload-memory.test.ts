import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

const reader = new URL('../../src/transfer/import/upload-reader.ts', import.meta.url)

const script = `
const { uploadReader } = await import(${JSON.stringify(reader.href)})
async function gamesIn(name, text) {
  const file = await uploadReader({})({ path: name, name, bytes: async function* () { yield Buffer.from(text) } })
  let games = 0
  for await (const batch of file.findings) games += batch.filter(({ kind }) => kind === 'game').length
  return games
}
const hungry = await gamesIn('dump.sol', '[' + '{},'.repeat(3e6) + '{}]').catch(({ code, message }) => ({ code, message }))
console.log(JSON.stringify({ hungry, next: await gamesIn('club.csv', 'white,black,result\\nAnn,Bob,1-0\\n') }))`

test('a file that fills the heap of its reader is refused, and the next one is read', async () => {
  // The flag sets the heap of every thread.
  const flags = ['--max-old-space-size=80', '--import', 'tsx', '--input-type=module', '--eval', script]
  const { stdout } = await promisify(execFile)(process.execPath, flags)
  expect(JSON.parse(stdout)).toEqual({
    hungry: { code: 'LIMIT_EXCEEDED', message: expect.stringMatching(/more memory.*rungs import/) },
    next: 1,
  })
})
