import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { stringify } from 'yaml'
import type { Format } from '../../src/formats/format.js'
import { json } from '../../src/formats/records/json.js'
import { yaml } from '../../src/formats/records/yaml.js'
import { chunkedFile, gather } from './files-support.js'

const sides = [
  { users: ['ann'], score: 1 },
  { users: ['bob'], score: 0 },
]
const GAME = JSON.stringify({ sides })
const SIDES = JSON.stringify(sides)

async function read(format: Format, text: string, chunkSize?: number) {
  return (await gather(format.read(chunkedFile(text, 'games', chunkSize), {}))).flat()
}

describe('JSON and YAML', () => {
  it('reads the same games in every layout and chunk size', async () => {
    const word = fc.string({ unit: fc.constantFrom(...Array.from('"\\[]{},:é-#&*07')), minLength: 1 })
    const records = fc.array(fc.record({ id: word, metadata: fc.record({ games: fc.array(word) }) }))
    const property = fc.asyncProperty(records, fc.integer({ min: 1, max: 50 }), async (given, size) => {
      const games = given.map((each) => ({ ...each, sides }))
      const layouts: [Format, string][] = [
        [json, JSON.stringify(games)],
        [json, JSON.stringify({ results: games }, null, 2)],
        [json, games.map((game) => JSON.stringify(game)).join('\n')],
        [json, games.map((game) => JSON.stringify(game, null, 1)).join('\n')],
        [yaml, stringify(games)],
        [yaml, stringify({ games })],
        [yaml, games.map((game) => `---\n${stringify(game)}`).join('')],
      ]
      for (const [format, text] of layouts) {
        expect(await read(format, text, size)).toMatchObject(games.map((game) => ({ game })))
      }
    })
    await fc.assert(property, { seed: 2, numRuns: 30 })
  })

  it('refuses a JSON list with a slip exactly when JSON.parse does', async () => {
    const text = `{"games":[${GAME},${GAME}]}`
    const slips = [fc.nat(text.length - 1), fc.constantFrom('', ...Array.from('",[]{}\\'))] as const
    const property = fc.asyncProperty(...slips, async (at, slip) => {
      const changed = text.slice(0, at) + slip + text.slice(at + 1)
      const [ours, theirs] = await Promise.allSettled([read(json, changed), new Response(changed).json()])
      expect(ours.status).toBe(theirs.status)
    })
    await fc.assert(property, { seed: 3, numRuns: 400 })
  })

  it('carries the fields over, with numeric ids as text', async () => {
    const same = { sides, rated: false, neutral: true, handicap: 2, weight: 3 }
    const record = { ...same, id: 7, variant: 'go', playedAt: '2024-01-31', event: 1, eventName: 'Cup' }
    const game = {
      ...same,
      id: '7',
      native: { variant: 'go' },
      playedAt: { wallClock: Date.parse('2024-01-31') },
      event: { id: '1', name: 'Cup', finished: false },
    }
    expect(await read(json, JSON.stringify(record))).toEqual([{ kind: 'game', line: 1, game }])
  })

  it('names the line and cause of each bad record, and goes on', async () => {
    const lines = ['{"sides":', GAME, '', '{"side":1}', `{"id":12345678901234567890,"sides":${SIDES}}`]
    const found = await read(json, lines.join('\n'))
    expect(
      found.map((each) => (each.kind === 'bad' ? `${String(each.line)} ${each.cause}` : each.kind)),
    ).toEqual([
      expect.stringMatching(/^1 .*not valid JSON/),
      'game',
      expect.stringMatching(/^4 "side" is not a field/),
      expect.stringMatching(/^5 id .*quotes/),
    ])
    expect(await read(json, `[\n${GAME},\n\n3]`)).toMatchObject([{ line: 2 }, { kind: 'bad', line: 4 }])
  })

  it('keeps bare YAML ids as text, through anchors and merge keys', async () => {
    const text = `- &first
  id: 1e3
  weight: 2
  sides: [{users: [007, no], score: 1}, {users: [true], score: 0}]
- {<<: *first, id: 0x10}`
    const sides = [{ users: ['007', 'no'], score: 1 }, { users: ['true'] }]
    expect(await read(yaml, text)).toMatchObject([
      { game: { id: '1e3', sides } },
      { line: 5, game: { id: '0x10', weight: 2, sides } },
    ])
  })

  it.each(['', 'games:\n'])('streams a long YAML list under %j with true line numbers', async (heading) => {
    const found = await read(yaml, heading + `- sides: ${SIDES}\n  # ${'x'.repeat(4000)}\n`.repeat(400))
    const lines = Array.from({ length: 400 }, (_, index) => 2 * index + (heading ? 2 : 1))
    expect(found).toMatchObject(lines.map((line) => ({ kind: 'game', line })))
  })

  it('lets an anchor reach far down a YAML file', async () => {
    const uses = `- sides: *pair # ${'x'.repeat(400)}\n`.repeat(300)
    const found = await read(yaml, `- sides: &pair ${SIDES}\n${uses}`)
    expect(found).toMatchObject(Array.from({ length: 301 }, () => ({ game: { sides } })))
  })

  it.each([
    ['- &a {metadata: *a}', /fewer aliases/],
    ['- id: 1\n  id: 2', /line 2: .*unique/],
    [`[\n${`${GAME},\n`.repeat(30_000)}]`, /more than 1 MB/],
  ])('refuses YAML fault %#', async (text, message) => {
    await expect(read(yaml, text)).rejects.toThrow(message)
  })
})
