import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { COMMAND_LINE } from '../../src/access/caller.js'
import { Database } from '../../src/db/database.js'
import { Ledger } from '../../src/ledger/ledger.js'
import { verifyLedger } from '../../src/ledger/verify/verify.js'
import { importFiles } from '../../src/transfer/import/import.js'
import { lockTable } from '../server/faults.js'
import { runCli, scratchFolder, startCli } from '../support/cli.js'
import { createLeague, idsOf, leagueOn, unique } from '../support/league.js'
import { rateWithPackage } from '../support/package-oracle.js'
import { useServer } from '../support/server.js'

const server = useServer()
let db: Database
beforeAll(async () => {
  db = await Database.open(server.databaseUrl)
})
afterAll(() => db.close())

const HEADER = 'date,white,black,result'
const csv = (...rows) => [HEADER, ...rows].join('\n')
const fileOf = (name, text) => ({
  name,
  path: name,
  async *bytes() {
    yield Buffer.from(text)
  },
})

async function newLeague(settings = {}) {
  const league = await createLeague(server, { agingDays: 0, ...settings })
  const take = (text, { name = 'games.csv', ...options } = {}) =>
    importFiles(new Ledger(db), COMMAND_LINE, [fileOf(name, text)], { variant: league.id, ...options })
  const expectRatings = async (games) => {
    const expected = rateWithPackage(games)
    const { nodes } = await league.board()
    expect(Object.fromEntries(nodes.map(({ user, rating }) => [user.id, rating]))).toEqual(
      Object.fromEntries([...expected].map(([id, { rating }]) => [id, expect.closeTo(rating, 6)])),
    )
  }
  return { ...league, take, expectRatings }
}

const ROWS = ['2024-01-13,ann,bob,1-0', '2024-01-13,bob,cy,1-0', '2024-01-14,cy,ann,½-½']
const GAMES = [
  ['ann', 'bob', 1],
  ['bob', 'cy', 1],
  ['cy', 'ann', 0.5],
]

describe('order', () => {
  it.each([
    ['oldest first', ROWS],
    ['newest first', ROWS.toReversed()],
    ['unsorted', [ROWS[0], ROWS[2], ROWS[1]]],
    ['with a date left empty', [ROWS[0], ',bob,cy,1-0', ROWS[2]]],
  ])('is by time for a file that is %s', async (_, rows) => {
    const league = await newLeague()
    expect(await league.take(csv(...rows))).toMatchObject({ imported: 3, players: 3 })
    await league.expectRatings(GAMES)
  })

  it("is the file's own without dates", async () => {
    const league = await newLeague()
    await league.take('winner,loser\ncy,ann\nann,bob\nbob,cy')
    await league.expectRatings([
      ['cy', 'ann', 1],
      ['ann', 'bob', 1],
      ['bob', 'cy', 1],
    ])
  })

  it("takes a date in the variant's time zone", async () => {
    const league = await newLeague({ timeZone: 'Asia/Tokyo' })
    await league.take(csv(ROWS[0]))
    expect(await league.ratingOf('ann', 'lastPlayedAt')).toEqual({ lastPlayedAt: '2024-01-12T15:00:00.000Z' })
  })
})

describe('importing again', () => {
  it('adds nothing, under another name or saved another way', async () => {
    const league = await newLeague()
    await league.take(csv(...ROWS))
    const resaved =
      'Result;Black;White;Date\r\n1-0;BOB;Ann;13.01.2024\r\n1-0;cy;bob;13.01.2024\r\n0,5;ann;cy;14.01.2024\r\n'
    expect(await league.take(csv(...ROWS))).toMatchObject({ imported: 0, duplicates: 3 })
    expect(await league.take(resaved, { name: 'copy.csv' })).toMatchObject({ imported: 0, duplicates: 3 })
  })

  it('adds only new rows, wherever they are, and a rematch is one of them', async () => {
    const league = await newLeague()
    await league.take(csv(...ROWS))
    expect(await league.take(csv('2023-12-31,di,cy,0-1', ...ROWS, ROWS[2]))).toMatchObject({
      imported: 2,
      duplicates: 3,
    })
    await league.expectRatings([['di', 'cy', 0], ...GAMES, GAMES[2]])
  })

  it('takes undated rows for new games only under another name', async () => {
    const league = await newLeague()
    const text = 'winner,loser\nann,bob\nann,bob'
    const counts = [
      await league.take(text),
      await league.take(text),
      await league.take(text, { name: 'week2.csv' }),
    ]
    expect(counts.map((summary) => summary.imported)).toEqual([2, 0, 2])
  })

  const edited = csv('2024-01-13,ann,bob,1-0', '2024-01-13,bob,cy,0-1', ROWS[2])

  it('stops at rows that changed, and lists them', async () => {
    const league = await newLeague()
    await league.take(csv(...ROWS))
    await expect(league.take(edited)).rejects.toMatchObject({
      message: expect.stringMatching(/--replace.*--add/),
      details: [expect.stringMatching(/^2024-01-13 {2}"bob" 1, "cy" 0/)],
    })
    await league.expectRatings(GAMES)
  })

  it('voids them with --replace, and brings them back when the edit is undone', async () => {
    const league = await newLeague()
    await league.take(csv(...ROWS))
    expect(await league.take(edited, { onChange: 'replace', dryRun: true })).toMatchObject({
      imported: 1,
      voided: 1,
    })
    await league.expectRatings(GAMES)

    expect(await league.take(edited, { onChange: 'replace' })).toMatchObject({
      imported: 1,
      voided: 1,
      duplicates: 2,
    })
    await league.expectRatings([GAMES[0], ['bob', 'cy', 0], GAMES[2]])
    expect(await league.take(csv(...ROWS), { onChange: 'replace' })).toMatchObject({
      imported: 0,
      voided: 1,
      restored: 1,
    })
    await league.expectRatings(GAMES)
  })

  it('keeps them with --add, and does not ask again', async () => {
    const league = await newLeague()
    await league.take(csv(...ROWS))
    expect(await league.take(edited, { onChange: 'add' })).toMatchObject({ imported: 1, voided: 0 })
    expect(await league.take(edited)).toMatchObject({ imported: 0 })
    expect((await league.ratingOf('bob')).games).toBe(3)
  })

  it('does not undo a void by an admin', async () => {
    const league = await newLeague()
    await league.take(csv(...ROWS))
    await server.ask('mutation ($id: ID!) { voidGamesOf(user: "cy", variant: $id) }', league)
    expect(await league.take(csv(...ROWS))).toMatchObject({ imported: 0, restored: 0 })
    await league.expectRatings([GAMES[0]])
  })
})

describe('records with ids of their own', () => {
  const record = (id, score) =>
    JSON.stringify({
      id,
      event: `cup ${id}`,
      playedAt: '2024-01-01',
      sides: [
        { users: ['Eve'], score },
        { users: ['eve'], score: 1 },
      ],
    })
  const name = 'games.jsonl'

  it('keep them, unless another variant has them', async () => {
    const [first, second, id] = [await newLeague(), await newLeague(), unique('given')]
    for (const imported of [1, 0]) {
      for (const league of [first, second])
        expect(await league.take(record(id, 2), { name })).toMatchObject({ imported })
    }
    const { games } = await server.ask(
      '{ games(user: "Eve", opponent: "eve") { nodes { id event { id } } } }',
    )
    expect(games.nodes).toEqual(
      [`${second.id}:`, ''].map((prefix) => ({ id: prefix + id, event: { id: `${prefix}cup ${id}` } })),
    )
  })

  it('are amended by --replace', async () => {
    const [league, id] = [await newLeague(), unique('given')]
    await league.take(record(id, 2), { name })
    await expect(league.take(record(id, 0), { name })).rejects.toMatchObject({ code: 'CONFLICT' })
    expect(await league.take(record(id, 0), { name, onChange: 'replace' })).toMatchObject({
      amended: 1,
      imported: 0,
    })
    await league.expectRatings([['Eve', 'eve', 0]])
  })
})

describe('names', () => {
  it('that differ in case or spacing are one player, also across imports', async () => {
    const league = await newLeague()
    const first = await league.take(
      csv('2024-01-01,KIM  LEE,x,1-0', '2024-01-02,Kim Lee,x,1-0', '2024-01-03,Kim Lee,x,1-0'),
    )
    const second = await league.take(csv('2024-01-04,kimlee,x,1-0'), { name: 'later.csv' })
    expect(first.joinedNames).toEqual([{ name: 'Kim Lee', alsoWritten: ['KIM LEE'] }])
    expect(second.joinedNames).toEqual([{ name: 'Kim Lee', alsoWritten: ['kimlee'] }])
    expect((await league.ratingOf('Kim Lee')).games).toBe(4)
  })

  it('that are only alike are pointed out, unless they have met', async () => {
    const league = await newLeague()
    const names = ['Zoë Park', 'Park Zoe', 'Marten Oak', 'Martin Oak', 'player1', 'player2']
    const rows = [...names.map((each) => `2024-01-01,${each},x,1-0`), '2024-01-02,Iceland,Ireland,1-0']
    const { nearMisses, players } = await league.take(csv(...rows))
    expect(nearMisses).toEqual([names.slice(0, 2), names.slice(2, 4)])
    expect(players).toBe(9)
  })
})

it('stops at bad rows with their lines and writes nothing, or skips them if told', async () => {
  const variant = unique('untouched')
  const text = csv(ROWS[0], '2024-01-14,Nia,NIA,1-0', '2999-01-01,new,bob,1-0', '2024-01-15,new,bob,maybe')
  const take = (options) =>
    importFiles(new Ledger(db), COMMAND_LINE, [fileOf('club.csv', text)], { variant, ...options })

  await expect(take()).rejects.toMatchObject({
    details: [
      /^club.csv, line 3: .*one player/,
      /^club.csv, line 4: .*ahead/,
      /^club.csv, line 5: .*maybe/,
    ].map((pattern) => expect.stringMatching(pattern)),
  })
  expect(await server.ask('query ($variant: ID!) { variant(id: $variant) { id } }', { variant })).toEqual({
    variant: null,
  })
  expect(await take({ skipBad: true })).toMatchObject({ imported: 1, badRowCount: 3, variantCreated: true })
})

it('rates an import too large to announce game by game exactly, also ahead of games that were there', async () => {
  const league = await newLeague()
  await league.beats('p1', 'p2')
  const games = Array.from({ length: 10_500 }, (_, index) => [
    `p${index % 17}`,
    `q${index % 13}`,
    index % 3 ? 1 : 0,
  ])
  await league.take(
    csv(...games.map(([white, black, score]) => `2020-01-01,${white},${black},${score}-${1 - score}`)),
  )
  await league.expectRatings([...games, ['p1', 'p2', 1]])
  expect(await verifyLedger(db, { variant: league.id })).toMatchObject({ differenceCount: 0 })
})

describe('the command', () => {
  function folderWith(text) {
    const cwd = scratchFolder()
    writeFileSync(join(cwd, 'club.csv'), text)
    return cwd
  }

  it('shows a dry run without making a database', async () => {
    const cwd = folderWith(csv(...ROWS))
    const { code, stdout } = await runCli(['import', 'club.csv', '--variant', 'club', '--dry-run'], { cwd })
    expect([code, existsSync(join(cwd, 'rungs-data'))]).toEqual([0, false])
    expect(stdout).toMatch(/white[^]*Would import 3 games/)
  })

  it('is finished by running it again after a kill, and prints the board', async () => {
    const league = await newLeague()
    const options = {
      cwd: folderWith(csv(...ROWS, '2024-02-01,ann,bob,')),
      env: { DATABASE_URL: server.databaseUrl },
    }
    const args = ['import', 'club.csv', '--variant', league.id]

    const lock = await lockTable(server.databaseUrl, 'RatingSnapshot')
    const killed = startCli(args, options)
    await lock.waitForBlocked(1)
    await killed.stop('SIGKILL')
    await lock.release()

    expect((await runCli(args, options)).stdout).toMatch(
      /Imported 3 games[^]*Skipped 1: [^]*Rank +Player[^]*ann/,
    )
    await league.expectRatings(GAMES)
    const board = JSON.parse(
      (await runCli(['leaderboard', league.id, '--json', '--limit', '2'], options)).stdout,
    )
    expect(board.map((row) => row.user.id)).toEqual(
      idsOf(await leagueOn(server, league.id).board({ first: 2 })),
    )
  })
})
