import { expect, it } from 'vitest'
import { COMMAND_LINE } from '../../src/access/caller.js'
import { describeSummary } from '../../src/transfer/import/describe.js'
import { GameIds } from '../../src/transfer/import/identity.js'
import { importFiles } from '../../src/transfer/import/import.js'
import { csv, filesOf } from './importing.js'

const tryOut = (files) => importFiles(null, COMMAND_LINE, filesOf(files), { variant: 'v', dryRun: true })
const told = async (files) => (await tryOut(files)).sampleGames.map(({ text }) => text)
const side = (users, score?, place?) => ({ users: users.split(' '), score, place })

it.each([
  ['Otters beat Herons 2–0', [side('Herons', 0), side('Otters', 2)]],
  ['Ann drew with Bob ½–½', [side('Ann', 0.5), side('Bob', 0.5)]],
  ['Bob beat Ann', [side('Ann', undefined, 2), side('Bob', undefined, 1)]],
  ['Ann beat Bob with the lower score (68–72)', [side('Ann', 68, 1), side('Bob', 72, 2)]],
  ['Bob beat Ann with level scores (1–1)', [side('Ann', 1, 2), side('Bob', 1, 1)]],
  ['Ann drew with Bob despite the scores (3–1)', [side('Ann', 3, 1), side('Bob', 1, 1)]],
  ['Ann beat Bob 3 to -1', [side('Ann', 3), side('Bob', -1)]],
  ['The team of Cy and Dee beat the team of Ann and Bob 6–4', [side('Ann Bob', 4), side('Cy Dee', 6)]],
  ['Cy (9) came first, then Ann (5), then Bob (2),', [side('Ann', 5), side('Bob', 2), side('Cy', 9)]],
  ['Ann (5) and Cy (5) shared first place, then Bob (2),', [side('Ann', 5), side('Bob', 2), side('Cy', 5)]],
  [
    'a came first, then b, then c, then d, then e, then f, then 3 others,',
    [...'abcdefghi'].map((name, at) => side(name, undefined, at + 1)),
  ],
])('tells "%s"', async (words, sides) => {
  const record = JSON.stringify({ playedAt: '2024-03-01', sides })
  expect(await told({ 'games.jsonl': record })).toEqual([`${words} on 1 March 2024`])
})

it('says that a game has no date, and gives its line', async () => {
  const summary = await tryOut('winner,loser\nAnn,Bob')
  expect(describeSummary(summary)).toContain('  Ann beat Bob on an unknown date (line 2)')
})

it('takes games from the start, the middle and the end, and passes over draws', async () => {
  const rows = Array.from(
    { length: 201 },
    (_, at) => `2024-03-01,w${at},b${at},${at % 50 === 0 ? '1-0' : '½-½'}`,
  )
  expect(await told(csv('2024-03-01,x,y,½-½', ...rows))).toEqual(
    [0, 100, 200].map((at) => `w${at} beat b${at} 1–0 on 1 March 2024`),
  )
})

it('gives each file a turn, however small', async () => {
  const many = csv(...Array.from({ length: 2000 }, (_, at) => `2024-03-01,w${at % 9},b${at % 7},0-1`))
  const { sampleGames } = await tryOut({
    'a.csv': many,
    'b.csv': csv('2024-03-02,Ann,Bob,1-0'),
    'c.csv': many,
  })
  expect(sampleGames.map(({ file }) => file)).toEqual(['a.csv', 'b.csv', 'c.csv'])
})

it('makes the id of a game from what it is known as', () => {
  const old = { sides: [side('Ann', 1), side('Bob', 0)], playedAt: { wallClock: 0 } }
  const knownAs = { ...old, sides: [{ users: [' Ann\u200b'], score: 1 }, side('Bob', 0)] }
  const turned = { sides: [side('Bob', 1), side('Ann', 3)], playedAt: { wallClock: 3_600_000 } }
  const idOf = (game) => new GameIds('v', 'games.csv').idFor(game, game.sides)
  expect(idOf({ ...turned, knownAs })).toBe(idOf(old))
  expect(idOf(turned)).not.toBe(idOf(old))
})
