import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { gunzipSync } from 'node:zlib'
import Papa from 'papaparse'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { parse as parseYaml } from 'yaml'
import { COMMAND_LINE, type Caller } from '../../src/access/caller.js'
import { Database } from '../../src/db/database.js'
import { exportTo, type ExportRequest } from '../../src/transfer/export/export.js'
import { writeStream, writeWhole } from '../../src/transfer/export/output.js'
import { correctionsOn, day, leagueWith, reportInto, standingsOf, win } from '../corrections/support.js'
import { runCli, scratchFolder } from '../support/cli.js'
import type { Data } from '../support/client.js'
import { createLeague, leagueOn, type League } from '../support/league.js'
import { startTestServer, useServer } from '../support/server.js'

const AWKWARD = ['=1+1', '+44', '-dash', '@home', "'t Hart", 'Müller, "Mo"', 'no', '007', '李昌镐']

const server = useServer()
let db: Database
let league: League

beforeAll(async () => {
  const teams = [
    { users: ['ann', '=1+1'], place: 2 },
    { users: ['no', '007'], place: 1 },
  ]
  league = await leagueWith(server, [
    win('ann', 'bob', 9, { id: 'z-first', event: 'spring', metadata: { note: 'two\nlines, "quoted"' } }),
    win('bob', 'ann', 9, { id: 'a-second', event: 'spring', handicap: -12.5, neutral: true, weight: 2 }),
    win('ann', 'bob', 10, { id: 'friendly', rated: false }),
    win('ann', 'bob', 11, { id: 'void' }),
    { id: 'teams', sides: teams, playedAt: day(12), event: 'summer' },
    ...AWKWARD.map((name, index) => win(name, 'ann', index, { id: `early-${index}` })),
  ])
  await correctionsOn(server).voidGame({ id: 'void' })
  await correctionsOn(server).finishEvent({ id: 'spring' })
  db = await Database.open(server.databaseUrl)
})
afterAll(() => db.close())

async function exported(request: Partial<ExportRequest>, caller: Caller = COMMAND_LINE, from = db) {
  let whole = ''
  await exportTo(
    from,
    caller,
    { subject: 'games', format: 'jsonl', variant: league.id, ...request },
    async (text) => {
      for await (const part of text) whole += part
    },
  )
  return whole
}

const parseLines = (text: string): Data[] =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
const records = async (request: Partial<ExportRequest> = {}) => parseLines(await exported(request))
const idsIn = (games: Data[]) => games.map((game) => game.id)
const rungs = (args: string[], cwd?: string, url = server.databaseUrl) =>
  runCli(args, { cwd, env: { DATABASE_URL: url } })

describe('games', () => {
  it('come in rating order, with the unrated and without the void', async () => {
    const games = await records()
    const early = AWKWARD.map((_, index) => `early-${index}`)
    expect(idsIn(games)).toEqual([...early, 'z-first', 'a-second', 'friendly', 'teams'])
    expect(Object.keys(games[9]).join()).toBe(
      'id,variant,sides,playedAt,rated,neutral,handicap,weight,event,eventName,eventFinished,metadata',
    )
    for (const version of ['1.1', '1.2'] as const) {
      expect(parseYaml(await exported({ format: 'yaml' }), { version })).toEqual(games)
    }
    expect(idsIn(await records({ user: 'bob', at: day(9) }))).toEqual(['z-first', 'a-second'])
  })

  it('keep names as text and numbers as numbers in CSV', async () => {
    const { data } = Papa.parse<Data>(await exported({ format: 'csv' }), {
      header: true,
      skipEmptyLines: true,
    })
    const winners = data.filter((row) => row.game_id.startsWith('early') && row.side === '1')
    expect(winners.map((row) => row.user_id)).toEqual(
      AWKWARD.map((name, index) => (index < 5 ? `'${name}` : name)),
    )
    expect(data.find((row) => row.game_id === 'a-second')).toMatchObject({ handicap: '-12.5', place: '' })
    expect(data.filter((row) => row.game_id === 'teams').map((row) => row.side)).toEqual(['1', '1', '2', '2'])
  })

  it('show a caller only what the API would', async () => {
    expect(await exported({})).toContain('quoted')
    expect(await exported({}, null)).not.toContain('quoted')
    await expect(exported({}, { ...COMMAND_LINE, variants: ['other'] })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    })
  })

  it('are all of one instant, across batches', async () => {
    const many = Array.from({ length: 2100 }, (_, index) => win(`p${index % 50}`, `q${index % 7}`, 1))
    const big = await leagueWith(server, many.slice(0, 1000))
    await reportInto(big, many.slice(1000, 2000))
    await reportInto(big, many.slice(2000))
    let whole = ''
    await exportTo(db, null, { subject: 'games', format: 'jsonl', variant: big.id }, async (text) => {
      for await (const part of text) {
        whole += part
        await big.beats('late', 'comer')
      }
    })
    expect(idsIn(parseLines(whole))).toEqual(idsIn(many))
  })

  it.each(['csv', 'jsonl', 'yaml.gz'])(
    'import again from %s to the same ratings',
    { timeout: 120_000 },
    async (ending) => {
      const cwd = scratchFolder()
      const other = await startTestServer()
      const otherDb = await Database.open(other.databaseUrl)
      onTestFinished(() => otherDb.close().then(other.stop))
      const file = `games.${ending}`
      expect(await rungs(['export', 'games', league.id, '--output', file], cwd)).toMatchObject({
        code: 0,
        stderr: '',
      })
      expect(await rungs(['import', file, '--variant', league.id], cwd, other.databaseUrl)).toMatchObject({
        code: 0,
      })

      const at = day(20)
      expect(await standingsOf(leagueOn(other, league.id), { at })).toEqual(await standingsOf(league, { at }))
      expect(parseLines(await exported({}, COMMAND_LINE, otherDb))).toEqual(await records())
    },
  )
})

describe('leaderboards and histories', () => {
  const FIELDS = 'rank user { id } rating deviation status games lastPlayedAt'
  let club: League

  beforeAll(async () => {
    club = await createLeague(server)
    for (const [user, rating] of [
      ['tied-b', 1600],
      ['tied-a', 1600],
      ['third', 1400],
    ] as const) {
      await club.start(user, rating, { deviation: 50 })
    }
    await reportInto(club, [win('new', 'third', 1, { id: 'upset' }), win('gone', 'new', 5, { id: 'later' })])
    await correctionsOn(server).eraseUser({ id: 'gone' })
  })

  it.each([undefined, day(3)])('agree with the API at %s', async (at) => {
    const lines = await records({ subject: 'leaderboard', variant: club.id, at })
    const { nodes } = await club.board({ at }, FIELDS)
    expect(nodes).toHaveLength(4)
    expect(lines).toMatchObject(
      nodes.map(({ user, deviation, ...node }: Data) => ({
        ...node,
        userId: user.id,
        deviation: expect.closeTo(deviation, 2),
      })),
    )
  })

  it('list each step, of one player or all', async () => {
    const steps = await records({ subject: 'history', variant: club.id })
    expect(steps.map((step) => step.userId)).toEqual(['new', 'new', 'third'])
    const { history } = await club.ratingOf(
      'third',
      'history { nodes { at game { id } rating deviation volatility change } }',
    )
    expect(await records({ subject: 'history', variant: club.id, user: 'third' })).toEqual(
      history.nodes.map(({ game, ...step }: Data) => ({
        ...step,
        userId: 'third',
        gameId: game?.id ?? null,
      })),
    )
  })

  it('are valid files when empty', async () => {
    const request = { subject: 'history', variant: (await createLeague(server)).id } as const
    expect(parseYaml(await exported({ ...request, format: 'yaml' }))).toEqual([])
    expect(await exported({ ...request, format: 'csv', asFile: true })).toBe(
      '\ufeffuser_id,at,game_id,rating,deviation,volatility,change\r\n',
    )
  })
})

describe('output', () => {
  it('goes to standard output, or to a file by its name', { timeout: 120_000 }, async () => {
    const cwd = scratchFolder()
    const { stdout } = await rungs(['export', '--variant', league.id])
    expect(stdout).toBe(await exported({ format: 'csv' }))
    await rungs(['export', '--variant', league.id, '--output', 'games.csv.gz'], cwd)
    expect(gunzipSync(readFileSync(join(cwd, 'games.csv.gz'))).toString()).toBe(`\ufeff${stdout}`)
    expect((await rungs(['export', '--variant', league.id, '--output', 'games.xlsx'], cwd)).stderr).toContain(
      '--format',
    )
  })

  it('leaves the old file when it fails midway', async () => {
    const folder = scratchFolder()
    const path = join(folder, 'games.csv')
    writeFileSync(path, 'old')
    async function* failing() {
      yield 'half'
      await exported({ variant: 'missing' })
    }
    await expect(writeWhole(path, failing(), { gzip: false })).rejects.toMatchObject({ code: 'NOT_FOUND' })
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['games.csv'], 'old'])
    await expect(writeWhole(join(folder, 'no', 'x'), failing(), { gzip: false })).rejects.toThrow(
      /folder does not exist/,
    )
  })

  it('ends quietly when its reader leaves', async () => {
    const closed = new Writable({
      write: (_, __, done) => done(Object.assign(new Error(), { code: 'EPIPE' })),
    })
    const request = { subject: 'games', format: 'csv', variant: league.id } as const
    await expect(
      exportTo(db, null, request, (text) => writeStream(closed, text, { gzip: false })),
    ).resolves.toBeUndefined()
  })
})
