import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { sol } from '../../src/formats/sol/sol.js'
import { findingsIn, gamesIn, outline, wallClock } from './game-files.js'

const PLAYERS = ['Ann', 'Bob', 'Cy', 'Di'].map((firstname) => ({
  firstname,
  lastname: 'X',
  email: 'private@example.org',
}))

function tourney(matches: (number | string | null)[][], teams = [[1], [2], [3], [4]]) {
  return {
    description: 'Cup',
    date: '2020-03-01',
    prized: true,
    competitors: teams.map((players) => ({ players })),
    matches: matches.map(([turn, competitor1, competitor2, score1, score2]) => ({
      turn,
      competitor1,
      competitor2,
      score1,
      score2,
    })),
  }
}

const asYaml = (tourneys: object[], players: object[] = PLAYERS) =>
  [{ clubs: [], players }, ...tourneys].map((document) => stringify(document)).join('---\n')
const asJson = (tourneys: object[]) => JSON.stringify([{ clubs: [], players: PLAYERS }, ...tourneys])

test.each([asYaml, asJson])('reads singles and doubles as events, in order of round (%#)', async (write) => {
  const text = write([
    tourney([
      [2, 2, 1, 9, 9],
      [1, 1, 2, 25, 3],
      [1, 3, null, 25, 0],
      [3, 1, 3, 0, 0],
    ]),
    {
      ...tourney(
        [[1, 1, 2, 7, 20]],
        [
          [4, 1],
          [2, 3],
        ],
      ),
      guid: 'abc',
      prized: false,
    },
  ])
  expect(sol.recognises(text)).toBe(true)
  expect(await outline(sol, text)).toEqual([
    'Ann X 25, Bob X 3',
    'byes',
    'Bob X 9, Ann X 9',
    'not yet played',
    'Di X & Ann X 7, Bob X & Cy X 20',
  ])
  const games = await gamesIn(sol, text)
  expect(games[0]).toMatchObject({
    playedAt: wallClock('2020-03-01'),
    event: { name: 'Cup', finished: true },
  })
  expect(games[2]?.event).toEqual({ id: 'abc', name: 'Cup', finished: false })
  expect(JSON.stringify(await findingsIn(sol, text))).not.toContain('private')
})

test('a player who only ever loses as a bye does is a phantom, but one such loss is a game', async () => {
  const text = asYaml([
    tourney([
      [1, 1, 4, 25, 0],
      [2, 4, 2, 0, 25],
      [2, 1, 3, 25, 0],
    ]),
  ])
  expect(await outline(sol, text)).toEqual(['phantom opponents', 'phantom opponents', 'Ann X 25, Cy X 0'])
})

test('tells namesakes apart by nickname, or else by guid', async () => {
  const players = [{ nickname: 'Red' }, { guid: 'a'.repeat(32) }, { guid: 'b'.repeat(32) }].map((mark) => ({
    ...PLAYERS[0],
    ...mark,
  }))
  expect(await outline(sol, asYaml([tourney([[1, 1, 2, 5, 4]], [[1], [2, 3]])], players))).toEqual([
    'Ann X (Red) 5, Ann X (aaaaaaaa) & Ann X (bbbbbbbb) 4',
  ])
})

test('names the line of a bad match, past timestamps and rates', async () => {
  const text = `players:
- {firstname: Ann, modified: !!timestamp '2014-01-23
    12:23:02'}
rates:
- {rate: 1500}
---
date: 2020-03-01
competitors: [{players: [1]}, {players: [7]}]
matches:
- {turn: 1, competitor1: 1, competitor2: 2, score1: many}
- {turn: 1, competitor1: 1, competitor2: 2, score1: 3}
`
  expect(await outline(sol, text)).toEqual([
    expect.stringMatching(/^line 10: .*score1/),
    expect.stringMatching(/^line 11: .*the file lacks/),
  ])
})

test.each([
  [
    'players:\n- {email: private@example.org',
    /^sample, line 2: It is cut short or damaged: export it from SoL again\.$/,
  ],
  ['[{"players": [', /cut short or damaged/],
  ['hello', /holds no SoL/],
  [`players:\n${'- {firstname: Ann}\n'.repeat(90_000)}`, /more than 1.5 million characters/],
])('refuses a file that cannot be read (%#)', async (text, message) => {
  await expect(gamesIn(sol, text)).rejects.toThrow(message)
})

test.each([
  [
    'everyone has met',
    {},
    [
      [1, 2],
      [1, 3],
      [2, 3],
    ],
    0,
    true,
  ],
  [
    'a pairing is left',
    {},
    [
      [1, 2],
      [1, 3],
    ],
    0,
    false,
  ],
  [
    'its final is to come',
    { finals: 1 },
    [
      [1, 2],
      [1, 3],
      [2, 3],
    ],
    0,
    false,
  ],
  [
    'its final is won',
    { finals: 1 },
    [
      [1, 3],
      [1, 2],
    ],
    1,
    true,
  ],
  [
    'its best of three stands at 1–1',
    { finals: 1, finalkind: 'bestof3' },
    [
      [1, 2],
      [2, 1],
    ],
    2,
    false,
  ],
])('tells whether a tourney without prizes is finished when %s', async (_, plan, wins, finals, finished) => {
  const base = tourney(
    wins.map((pair, index) => [index + 1, ...pair, 25, 3]),
    [[1], [2], [3]],
  )
  const matches = base.matches.map((match, index) => ({ ...match, final: index >= wins.length - finals }))
  const [first] = await gamesIn(sol, asYaml([{ ...base, ...plan, matches, prized: false }]))
  expect(first?.event?.finished).toBe(finished)
})
