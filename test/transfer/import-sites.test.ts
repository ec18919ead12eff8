import { expect, it } from 'vitest'
import { createLeague } from '../support/league.js'
import { useImports } from './importing.js'

const { server, take, expectVerified } = useImports()

const NOON = Date.parse('2024-03-01T12:00:00Z')
const LINK = 'https://www.chess.com/game/live/77'
const START = { UTCDate: '2024.03.01', UTCTime: '12:00:00' }

const pgnOf = (tags: Record<string, string>) =>
  Object.entries({ White: 'Ann', Black: 'Bob', Result: '1-0', Date: '2024.03.01', ...tags })
    .map(([name, value]) => `[${name} "${value}"]\n`)
    .join('')

const archiveOf = (more: object) =>
  JSON.stringify({
    games: [
      {
        url: LINK,
        time_class: 'blitz',
        end_time: NOON / 1000 + 300,
        white: { username: 'ann', result: 'win' },
        black: { username: 'Bob', result: 'timeout' },
        ...more,
      },
    ],
  })

const lichess = JSON.stringify({
  id: 'abcd1234',
  rated: true,
  speed: 'blitz',
  createdAt: NOON + 384,
  status: 'mate',
  players: { white: { user: { name: 'Ann' } }, black: { user: { name: 'Bob' } } },
  winner: 'white',
})
const fullPgn = pgnOf({ ...START, Link: LINK })
const casual = archiveOf({ pgn: fullPgn, rated: false })

it.each([
  ['from Lichess', pgnOf({ ...START, Site: 'https://lichess.org/abcd1234' }), lichess],
  ['from Chess.com', fullPgn, archiveOf({ pgn: fullPgn })],
  ['whose PGN has only the day', pgnOf({ Link: LINK }), archiveOf({ pgn: fullPgn })],
  ['whose JSON has only the end', fullPgn, archiveOf({})],
])('a game %s is one game in PGN and JSON, in either order or together', async (_, pgn, json) => {
  const [asPgn, asJson] = [{ 'games.pgn': pgn }, { 'games.json': json }]
  for (const [first, second] of [
    [asPgn, asJson],
    [asJson, asPgn],
  ] as const) {
    const { id } = await createLeague(server)
    expect(await take(id, first)).toMatchObject({ imported: 1 })
    expect(await take(id, second)).toMatchObject({ imported: 0, duplicates: 1 })
  }
  const { id } = await createLeague(server)
  expect(await take(id, { ...asPgn, ...asJson })).toMatchObject({ imported: 1, duplicates: 1 })
})

it('a casual game stays unrated when its PGN, which does not say so, comes with it or after it', async () => {
  const league = await createLeague(server)
  expect(await take(league.id, { 'a.pgn': fullPgn, 'b.json': casual })).toMatchObject({
    imported: 1,
    duplicates: 1,
  })
  expect(await take(league.id, { 'a.pgn': fullPgn }, { onChange: 'replace' })).toMatchObject({
    duplicates: 1,
    amended: 0,
  })
  expect((await league.board()).nodes).toEqual([])
})

it('a game is changed if it proves casual, or has another result or day', async () => {
  const { id } = await createLeague(server)
  await take(id, { 'a.pgn': fullPgn })
  for (const text of [
    pgnOf({ Link: LINK, Result: '0-1' }),
    pgnOf({ Link: LINK, Date: '2024.03.08' }),
    casual,
  ])
    await expect(take(id, { other: text })).rejects.toThrow('--replace')
  expect(await take(id, { 'b.json': casual }, { onChange: 'replace' })).toMatchObject({ amended: 1 })
  await expectVerified()
})
