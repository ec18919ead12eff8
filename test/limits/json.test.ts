import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseWithPauses } from '../../src/http/json/parse.js'
import { JsonText, stringifyWithPauses } from '../../src/http/json/write.js'

const PIECES = [
  '{',
  '}',
  '[',
  ']',
  ',',
  ':',
  ' ',
  '\n',
  '"a"',
  '"__proto__"',
  '"\\"',
  '"\\\\"',
  '"\\ud800"',
  '"\t"',
  '1',
  '-0',
  '01',
  '1e999',
  '1.',
  'true',
  'nul',
  'null',
  '\u00a0',
  '\0',
]

it('parses what JSON.parse does, alike, and refuses what it refuses', async () => {
  const texts = fc.oneof(
    fc.json({ stringUnit: 'binary' }),
    fc.jsonValue().map((value) => JSON.stringify({ ['__proto__']: value }, null, '\t')),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 7 }).map((pieces) => pieces.join('')),
    fc
      .tuple(fc.json(), fc.nat(), fc.constantFrom('', ...PIECES))
      .map(
        ([text, at, piece]) => text.slice(0, at % text.length) + piece + text.slice((at % text.length) + 1),
      ),
  )
  const outcomeOf = async (read) => {
    try {
      const value = await read()
      return { value, text: JSON.stringify(value) }
    } catch (error) {
      return error.name
    }
  }
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      expect(await outcomeOf(() => parseWithPauses(text, 1))).toEqual(await outcomeOf(() => JSON.parse(text)))
    }),
    { seed: 12, numRuns: 3000 },
  )
})

it.each([
  ['lists, objects and strings', `[${'{},'.repeat(150_000)}1]`],
  ['10,000 fields', `{${'"a":1,'.repeat(10_000)}"b":1}`],
  ['nested brackets', '['.repeat(10_001)],
])('refuses too many %s', async (limit, text) => {
  await expect(parseWithPauses(text, 1)).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(limit),
  })
})

it('writes what JSON.stringify does', async () => {
  const rows = (length, row) => Array.from({ length }, (_, index) => ({ index, row }))
  await fc.assert(
    fc.asyncProperty(
      fc.jsonValue({ maxDepth: 2 }),
      fc.array(fc.nat(900), { maxLength: 5 }),
      async (row, lengths) => {
        const value = {
          left: undefined,
          data: lengths.map((length) => ({ rows: rows(length, row), json: new JsonText('{"a": [1]}') })),
        }
        expect(await stringifyWithPauses(value)).toBe(JSON.stringify(value))
      },
    ),
    { seed: 12, numRuns: 60 },
  )
})
