import { createHash } from 'node:crypto'
import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { createFirstKey } from '../../src/access/keys.js'
import { Database } from '../../src/db/database.js'
import { verifyLedger } from '../../src/ledger/verify/verify.js'
import { backUp } from '../../src/transfer/backup/backup.js'
import { Archive } from '../../src/transfer/backup/read-archive.js'
import { restore } from '../../src/transfer/backup/restore.js'
import {
  correctionsOn,
  day,
  leagueWith,
  revisionsOf,
  season,
  standingsOf,
  win,
} from '../corrections/support.js'
import { runCli, scratchFolder } from '../support/cli.js'
import { freshDatabase, query } from '../support/database.js'
import { createLeague, leagueOn, twoSides, unique, type League } from '../support/league.js'
import { startTestServer, useServer } from '../support/server.js'

const FORMAT_1 = join(import.meta.dirname, 'fixtures', 'format-1.backup.gz')
const NO_AGEING = { at: day(40) }

const server = useServer()
const games = season()
const leagues: League[] = []
let db: Database

beforeAll(async () => {
  const fix = correctionsOn(server)
  const blitz = await leagueWith(server, games)
  const cup = await leagueWith(
    server,
    [
      win('ann', 'old', 6, { event: 'spring', metadata: { note: 'a "quote"\n\\ é\u2028' } }),
      win('gone', 'ann', 6, { event: 'spring', handicap: 0.1 + 0.2 }),
      win('bob', 'ann', 7, { event: 'unfinished' }),
      win('bob', 'cat', 7, { event: 'spring', rated: false }),
    ],
    { period: 'EVENT' },
  )
  const overall = await createLeague(server, { period: 'WEEK' })
  await fix.updateVariant({ id: blitz.id, input: { parent: overall.id } })
  await blitz.start('newcomer', 1700 + 1 / 3)
  await fix.mergeUsers({ from: 'old', into: 'newcomer' })
  await fix.finishEvent({ id: 'spring' })
  await fix.eraseUser({ id: 'gone' })
  await fix.voidGame({ id: games[2].id, reason: 'never played' })
  await fix.amendGame({ input: { id: games[0].id, sides: twoSides('ann', 'bob', [1, 1]) } })
  leagues.push(blitz, cup, overall)
  db = await Database.open(server.databaseUrl)
})
afterAll(() => db.close())

async function emptyTarget() {
  const database = await freshDatabase()
  const target = await Database.open(database.url)
  onTestFinished(() => target.close().then(() => database.drop()))
  const fill = async (path: string) => restore(target, new Archive(path), await new Archive(path).check())
  return { url: database.url, db: target, fill }
}

const archived = async () => (await backUp(db, join(scratchFolder(), 'club.gz'))).path
const rowsOf = (url: string, table: string) =>
  query(url, `SELECT own::text AS row FROM "${table}" own ORDER BY 1`)

function saved(bytes: Buffer | string) {
  const path = join(scratchFolder(), 'other.gz')
  writeFileSync(path, bytes)
  return path
}

/** The archive with other content, and a checksum to match. */
function rewritten(path: string, change: (text: string) => string) {
  const body = change(
    gunzipSync(readFileSync(path))
      .toString()
      .replace(/\{"sha256".*\n$/, ''),
  )
  const sha256 = createHash('sha256').update(body).digest('hex')
  return saved(gzipSync(`${body}${JSON.stringify({ sha256 })}\n`))
}

describe('restoring', () => {
  it('gives a running server the same ledger, ratings, revisions and keys', async () => {
    const { createApiKey } = await server.ask(
      'mutation { createApiKey(name: "app", role: REPORTER) { secret } }',
    )
    const { updateCursor } = await leagues[0].board()
    const target = await emptyTarget()
    const restored = await startTestServer({ databaseUrl: target.url })
    onTestFinished(restored.stop)
    await target.fill(await archived())

    expect(await verifyLedger(target.db, {})).toMatchObject({ differences: [] })
    for (const table of [
      'User',
      'Variant',
      'Game',
      'Participant',
      'Revision',
      'Event',
      'StartingRating',
      'ApiKey',
    ]) {
      const original = await rowsOf(server.databaseUrl, table)
      expect(original).not.toEqual([])
      expect(await rowsOf(target.url, table)).toEqual(original)
    }
    for (const league of leagues) {
      expect(await standingsOf(leagueOn(restored, league.id), NO_AGEING)).toEqual(
        await standingsOf(league, NO_AGEING),
      )
    }
    const figures = '{ variants { id gameCount playerCount } }'
    expect(await restored.ask(figures)).toEqual(await server.ask(figures))
    const asApp = { key: createApiKey.secret }
    expect(await revisionsOf(restored, games[0].id, asApp)).toEqual(
      await revisionsOf(server, games[0].id, asApp),
    )

    const blitz = leagueOn(restored, leagues[0].id)
    expect(await blitz.report(games[1])).toMatchObject({ duplicate: true })
    const [stale, fresh] = [await blitz.watch({ after: updateCursor }), await blitz.watch()]
    onTestFinished(stale.close)
    onTestFinished(fresh.close)
    await blitz.beats('ann', 'stranger')
    await expect
      .poll(() => fresh.received.map(({ update }) => update.user.id).sort())
      .toEqual(['ann', 'stranger'])
    await expect.poll(() => stale.errors[0]?.extensions?.code).toBe('CURSOR_EXPIRED')
    expect(stale.received).toEqual([])
    await correctionsOn(restored).voidGame({ id: games[1].id })
    await createLeague(restored)
  })

  it('always opens an archive of format 1', async () => {
    const target = await emptyTarget()
    await target.fill(FORMAT_1)
    expect(await verifyLedger(target.db, {})).toMatchObject({ differences: [] })
    expect(await query(target.url, 'SELECT games::int FROM "Tally" ORDER BY "variantKey"')).toEqual(
      [4, 4, 0].map((count) => ({ games: count })),
    )
    expect(await query(target.url, 'SELECT rating FROM "StartingRating"')).toEqual([{ rating: 1700 + 1 / 3 }])
  })

  it('takes columns by name, defaults the rest, and lets an alias precede its user by any distance', async () => {
    const crowd = Array.from({ length: 30_000 }, (_, index) => `["user ${index}",null,"${index + 2}"]\n`)
    const users = `{"table":"User","columns":["id","mergedIntoKey","key"]}\n["alias","30001","1"]\n${crowd.join('')}`
    const target = await emptyTarget()
    await target.fill(rewritten(FORMAT_1, (text) => `${text.split('\n')[0]}\n${users}`))
    expect(await query(target.url, `SELECT "mergedIntoKey", erased FROM "User" WHERE id = 'alias'`)).toEqual([
      { mergedIntoKey: 30_001, erased: false },
    ])
    const { contents } = await backUp(target.db, join(scratchFolder(), 'crowd.gz'))
    expect(contents.rows.get('User')).toBe(30_001)
  })

  it('refuses damaged, foreign and newer files, and changes nothing', async () => {
    const path = await archived()
    const bytes = readFileSync(path)
    const text = gunzipSync(bytes).toString()
    const refusals: [string, RegExp][] = [
      [saved(bytes.subarray(0, -4)), /damaged/],
      [saved(bytes.subarray(0, bytes.length >> 1)), /damaged/],
      [
        saved(Buffer.from(bytes.map((byte, index) => (index === bytes.length - 6 ? byte ^ 1 : byte)))),
        /damaged/,
      ],
      [saved(gzipSync(text.replace('"ann"', '"anne"'))), /checksum/],
      [saved(gzipSync(text.replace(/\{"sha256".*\n/, ''))), /end is missing/],
      [saved(Buffer.concat([bytes, bytes])), /after its end/],
      [saved('winner,loser\n'), /not an archive/],
      [saved(gzipSync('winner,loser\n')), /not an archive/],
      [scratchFolder(), /not a file/],
      [`${path}.missing`, /does not exist/],
      [rewritten(path, (body) => body.replace('"format":1', '"format":2')), /newer/],
      [rewritten(path, (body) => body.replace('"migrations":[', '"migrations":["99990101_later",')), /newer/],
      [rewritten(path, (body) => body.replace('"seat"', '"chair"')), /newer/],
    ]
    const target = await emptyTarget()
    for (const [file, message] of refusals) await expect(target.fill(file)).rejects.toThrow(message)
    expect(await rowsOf(target.url, 'User')).toEqual([])
  })

  it('refuses a database with data, but not one with only its first key', async () => {
    const path = await archived()
    const target = await emptyTarget()
    await createFirstKey(target.db)
    await target.fill(path)
    const before = await rowsOf(target.url, 'Tally')
    await expect(target.fill(path)).rejects.toThrow(/not empty/)
    expect(await rowsOf(target.url, 'Tally')).toEqual(before)
  })

  it('moves an external database into an embedded one on the command line', async () => {
    const cwd = scratchFolder()
    const run = (...args: string[]) => runCli(args, { cwd })
    expect(await run('restore', saved('no'), '--data-dir', 'moved')).toMatchObject({ code: 1 })
    expect(existsSync(join(cwd, 'moved'))).toBe(false)

    await runCli(['backup', 'out.gz'], { cwd, env: { DATABASE_URL: server.databaseUrl } })
    expect((await run('restore', 'out.gz', '--data-dir', 'moved')).stdout).toContain('Restored 9 games')
    await run('backup', 'again.gz', '--data-dir', 'moved')
    expect(readFileSync(join(cwd, 'again.gz'))).toEqual(readFileSync(join(cwd, 'out.gz')))
    expect(statSync(join(cwd, 'out.gz')).mode & 0o777).toBe(0o600)
  }, 120_000)
})

describe('backing up into a folder', () => {
  it('adds an archive only if the data changed or the last one is damaged', async () => {
    const folder = join(scratchFolder(), 'backups/')
    const first = await backUp(db, folder)
    expect(await backUp(db, folder)).toMatchObject({ isNew: false, path: first.path })
    expect(readdirSync(folder)).toEqual([basename(first.path)])

    writeFileSync(first.path, readFileSync(first.path).subarray(0, -1))
    expect(await backUp(db, folder)).toMatchObject({ isNew: true })
    await server.ask(`mutation { saveUser(input: { id: "${unique('member')}" }) { id } }`)
    expect(await backUp(db, folder)).toMatchObject({ isNew: true })
    expect(readdirSync(folder)).toHaveLength(3)
  })

  it('keeps the newest 30, and every other file', async () => {
    const folder = scratchFolder()
    const old = Array.from(
      { length: 32 },
      (_, index) => `rungs-${1980 + index}-01-01T00-00-00.000Z.backup.gz`,
    )
    const others = ['notes.txt', 'rungs-before-upgrade.backup.gz']
    for (const name of [...old, ...others]) copyFileSync(FORMAT_1, join(folder, name))
    const { path } = await backUp(db, folder)
    expect(readdirSync(folder).sort()).toEqual([...old.slice(3), ...others, basename(path)].sort())
  })

  it('leaves nothing when it is stopped', async () => {
    const folder = scratchFolder()
    await expect(backUp(db, folder, AbortSignal.abort())).rejects.toThrow(/Stopped/)
    expect(readdirSync(folder)).toEqual([])
  })
})
