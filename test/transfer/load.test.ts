import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { COMMAND_LINE } from '../../src/access/caller.js'
import { Database } from '../../src/db/database.js'
import { readDeclarations } from '../../src/transfer/load/document.js'
import { load } from '../../src/transfer/load/load.js'
import { runCli, scratchFolder } from '../support/cli.js'
import { query } from '../support/database.js'
import { useServer } from '../support/server.js'

const server = useServer()
let db: Database
beforeAll(async () => {
  db = await Database.open(server.databaseUrl)
})
afterAll(() => db.close())

const CLUB = `
x-evening: &evening { variant: blitz, playedAt: 2024-03-01 }
variants:
  - { id: blitz, parent: overall, settings: &quick { agingDays: 7 } }
  - { id: overall, name: Overall, settings: *quick }
users:
  007: { name: Double O, country: NO }
startingRatings:
  - { user: 007, variant: blitz, rating: 1800 }
games:
  - { <<: *evening, id: 1e3, sides: [{ users: [007], score: 1 }, { users: [bob], score: 0 }] }
  - { id: undated, variant: blitz, sides: [{ users: [bob], score: 1 }, { users: [cy], score: 0 }] }
`

async function run(text, options = {}) {
  const file = {
    name: 'club.yaml',
    path: 'club.yaml',
    async *bytes() {
      yield Buffer.from(text)
    },
  }
  return (await load(db, COMMAND_LINE, await readDeclarations(file), options)).counts
}

const stored = () =>
  Promise.all(
    ['User', 'Variant', 'Game', 'Revision', 'StartingRating', 'Rating', 'UpdateBatch'].map((table) =>
      query(server.databaseUrl, `SELECT row::text FROM "${table}" row ORDER BY 1`),
    ),
  )

it('creates what a file declares, after a dry run that changes nothing', async () => {
  const created = {
    variants: { created: 2 },
    users: { created: 1 },
    startingRatings: { created: 1 },
    games: { created: 2 },
  }
  expect(await run(CLUB, { dryRun: true })).toEqual(created)
  expect((await stored()).flat()).toEqual([])

  expect(await run(CLUB)).toEqual(created)
  expect(
    await server.ask(`{
      user(id: "007") { name country ratings { wins variant { id settings { agingDays } } } }
      game(id: "1e3") { playedAt sides { participants { before { rating } } } }
    }`),
  ).toEqual({
    user: {
      name: 'Double O',
      country: 'NO',
      ratings: ['blitz', 'overall'].map((id) => ({ wins: 1, variant: { id, settings: { agingDays: 7 } } })),
    },
    game: {
      playedAt: '2024-03-01T00:00:00.000Z',
      sides: [1800, 1500].map((rating) => ({ participants: [{ before: { rating } }] })),
    },
  })
})

it('changes nothing the second time', async () => {
  await run(CLUB)
  const before = await stored()
  expect(await run(CLUB)).toEqual({
    variants: { unchanged: 2 },
    users: { unchanged: 1 },
    startingRatings: { unchanged: 1 },
    games: { unchanged: 2 },
  })
  expect(await stored()).toEqual(before)
})

it('updates what differs', async () => {
  await run(CLUB)
  const edited = CLUB.replace('Double O', 'Seven')
    .replace('1800', '1700')
    .replace('[cy], score: 0', '[cy], score: 1')
  expect(await run(edited)).toMatchObject({
    users: { updated: 1 },
    startingRatings: { updated: 1 },
    games: { updated: 1, unchanged: 1 },
  })
  expect(await server.ask('{ user(id: "cy") { rating(variant: "blitz") { draws } } }')).toEqual({
    user: { rating: { draws: 1 } },
  })
})

it.each([
  [
    CLUB.replace('Double O', 'Changed').replace('[cy]', '[bob]'),
    /^The game "undated": sides\[1\]\.users names "bob"/,
  ],
  [CLUB.replace('agingDays', 'ageingDays'), /^variants\[0\]: settings has no field "ageingDays"/],
  [CLUB.replace('id: undated', 'id: 1e3'), /^games declares "1e3" twice/],
  [`${CLUB}\nplayers: []`, /has no field "players"/],
  ['games: [\n  {', /^club.yaml, line 2: /],
])('refuses a faulty file whole (case %#)', async (text, message) => {
  const before = await stored()
  await expect(run(text)).rejects.toThrow(message)
  expect(await stored()).toEqual(before)
})

it('voids its games with --undo, and a later load brings them back', async () => {
  await run(CLUB)
  const cwd = scratchFolder()
  writeFileSync(join(cwd, 'club.yaml'), CLUB)
  const gameCount = async () => (await server.ask('{ variant(id: "blitz") { gameCount } }')).variant.gameCount

  const undone = await runCli(['load', 'club.yaml', '--undo'], {
    cwd,
    env: { DATABASE_URL: server.databaseUrl },
  })
  expect([undone.stdout, await gameCount()]).toEqual(['games: 2 voided\n', 0])
  expect([(await run(CLUB)).games, await gameCount()]).toEqual([{ restored: 2 }, 2])
})
