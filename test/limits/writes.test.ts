import { setImmediate as nextTurn } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { afterAll, expect, test } from 'vitest'
import { COMMAND_LINE } from '../../src/access/caller.js'
import { Database } from '../../src/db/database.js'
import { parse } from '../../src/input/parse.js'
import { Ledger } from '../../src/ledger/ledger.js'
import { Backlog } from '../../src/ledger/report/backlog.js'
import { resultInput } from '../../src/ledger/report/input.js'
import { Reporter } from '../../src/ledger/report/reporter.js'
import { verifyLedger } from '../../src/ledger/verify/verify.js'
import { importFiles } from '../../src/transfer/import/import.js'
import { checkUploadSize, inTurn } from '../../src/transfer/import/uploads.js'
import { formTokenFor } from '../../src/http/cookie.js'
import { query } from '../support/database.js'
import { sendForm } from '../support/forms.js'
import { createLeague } from '../support/league.js'
import { useServer } from '../support/server.js'
import { chunkedFile, zipOf } from '../formats/files-support.js'

const server = useServer()
let opened: Promise<Database> | undefined
const database = () => (opened ??= Database.open(server.databaseUrl))
afterAll(async () => (await opened)?.close())

const listOf = <Item>(length: number, itemAt: (index: number) => Item) =>
  Array.from({ length }, (_, index) => itemAt(index))

const teams = (sides: number, size: number) =>
  listOf(sides, (side) => ({ users: listOf(size, (seat) => `u${side}-${seat}`), place: side + 1 }))

async function upload(variant: string, name: string, bytes: Buffer) {
  const fields = { token: formTokenFor(server.adminKey), variant, name, bytes: bytes.toString('base64') }
  const body = new FormData()
  for (const [field, value] of Object.entries(fields)) body.set(field, value)
  const signIn = {
    method: 'POST',
    redirect: 'manual',
    body: new URLSearchParams({ key: server.adminKey }),
  } as const
  const signedIn = await fetch(`${server.url}/organiser/sign-in`, signIn)
  const headers = { cookie: signedIn.headers.getSetCookie()[0].split(';')[0] }
  const response = await fetch(`${server.url}/organiser/import`, {
    method: 'POST',
    redirect: 'manual',
    headers,
    body,
  })
  return { status: response.status, text: await response.text() }
}

test('a game and a batch that are larger than a chunk are rated, known again, and corrected', async () => {
  const league = await createLeague(server, { period: 'GAME_COUNT', gamesPerPeriod: 2 })
  const results = [teams(42, 100), ...listOf(3, () => teams(15, 100))].map((sides, index) => ({
    id: `${league.id}-${index}`,
    sides,
  }))
  expect(await league.reportAll(results)).toMatchObject(results.map(() => ({ status: 'CREATED' })))
  const again = [...results, { id: `${league.id}-new`, sides: teams(2, 1) }]
  expect((await league.reportAll(again)).map(({ status }: { status: string }) => status)).toEqual([
    ...results.map(() => 'DUPLICATE'),
    'CREATED',
  ])
  const voided = await server.ask(`mutation { voidGamesOf(user: "u41-0", variant: "${league.id}") }`)
  expect(voided).toEqual({ voidGamesOf: 1 })
  expect(await verifyLedger(await database(), { variant: league.id })).toMatchObject({
    games: 4,
    differences: [],
  })
}, 120_000)

test('a batch of over 200,000 players is refused, and nothing is written', async () => {
  const league = await createLeague(server)
  const sides = teams(200, 100)
  const inputs = [...listOf(10, () => league.result({ sides })), league.result({ sides: teams(2, 1) })]
  await expect(
    new Reporter(new Ledger(await database())).reportResults(COMMAND_LINE, inputs),
  ).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: 'inputs has 200002 players in all, and the limit is 200000: send them in several calls.',
  })
  expect(await league.board()).toMatchObject({ totalCount: 0 })
})

test('large results share a limited room, which a small one does not need', async () => {
  const backlog = new Backlog()
  const take = (size: number, meanwhile = () => Promise.resolve()) =>
    backlog.withShare(async (share) => {
      share.add(size)
      await meanwhile()
      return share.size
    })
  await take(400_000, async () => {
    await expect(take(100)).rejects.toMatchObject({ code: 'UNAVAILABLE' })
    expect(await take(2)).toBe(2)
  })
  await take(200_000, async () => {
    expect(await take(50_000)).toBe(50_000)
  })
})

test('an over-long list of users or of sides is refused without being read to its end', () => {
  const trapped = <Item>(items: Item[]) =>
    Object.defineProperty(items, items.length - 1, { get: () => expect.unreachable('The end was read') })
  const check = (sides: unknown) => () => parse(resultInput, { id: 'g', variant: 'v', sides })
  const crowd = { users: trapped(listOf(500, String)), place: 1 }
  expect(check([crowd, ...teams(1, 1)])).toThrow('sides[0].users names more than 100 users')
  expect(check(trapped(teams(500, 1)))).toThrow('sides has more than 200 sides')
})

test('an upload is refused if it unpacks to too much', async () => {
  const league = await createLeague(server)
  const huge = Buffer.alloc(17 * 1024 * 1024, 'a,b,1-0\n')
  for (const bytes of [gzipSync(huge), zipOf({ 'games.csv': huge })]) {
    expect(await upload(league.id, 'games', bytes)).toMatchObject({
      status: 413,
      text: expect.stringContaining('16 MB that an upload may unpack to'),
    })
  }
})

test.each([
  ['rows', 'white,black,result\na,b,1-0\n'],
  ['cells', 'white,black,result\na,b,1-0\n'],
  ['players', '[{"sides": [{"users": ["a"], "score": 1}, {"users": ["b"], "score": 0}]}]'],
])('an import stops when it has too many %s', async (measure, text) => {
  const checkSize: typeof checkUploadSize = (each, size) => {
    checkUploadSize(each, each === measure ? size * 1e7 : size)
  }
  await expect(
    importFiles(null, COMMAND_LINE, [chunkedFile(text)], { variant: 'v', checkSize }),
  ).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(`${measure}, and this has more`),
  })
})

test('names in an archive that PostgreSQL cannot store are made storable', async () => {
  const league = await createLeague(server)
  const long = listOf(3000, (index) => String.fromCodePoint(0x20000 + ((index * 7919) % 40_000))).join('')
  const files = {
    'a\0b.csv': 'white,black,result\na,b,1-0\n',
    [`${long}x.csv`]: 'white,black,result\nc,d,1-0\n',
  }
  expect(await upload(league.id, 'games.zip', zipOf(files))).toMatchObject({ status: 303 })
  expect(await league.board()).toMatchObject({ totalCount: 4 })
  expect(await query(server.databaseUrl, `SELECT FROM "ImportedFile" WHERE name = 'a_b.csv'`)).toHaveLength(1)
})

test('uploads run one at a time, also after a failure, and only a few may wait', async () => {
  const log: string[] = []
  const turns = listOf(4, (index) =>
    inTurn(async () => {
      log.push(`start ${index}`)
      await nextTurn()
      log.push(`end ${index}`)
      if (index === 0) throw new Error('unreadable')
    }),
  )
  await expect(inTurn(() => Promise.resolve())).rejects.toThrow('Too many uploads')
  await Promise.allSettled(turns)
  expect(log).toEqual(listOf(4, (index) => [`start ${index}`, `end ${index}`]).flat())
  expect(await inTurn(() => Promise.resolve('room'))).toBe('room')
})

test('an upload that is no longer wanted gives up its place, and does not run', async () => {
  const ran: string[] = []
  let finish
  const first = inTurn(() => new Promise((resolve) => (finish = resolve)))
  const hangUp = new AbortController()
  const unwanted = listOf(3, () => inTurn(async () => ran.push('unwanted'), hangUp.signal))
  hangUp.abort(new Error('gone'))
  for (const each of unwanted) await expect(each).rejects.toThrow('gone')

  const next = inTurn(async () => ran.push('next'))
  await nextTurn()
  expect(ran).toEqual([])
  finish()
  await Promise.all([first, next])
  expect(ran).toEqual(['next'])
})

test.each([
  [
    'too large to be confirmed',
    'club.csv',
    'a,b,1-0\n'.repeat(1_000_000),
    413,
    /may have 7\.4 MB.*rungs import/,
  ],
  ['cut short', 'club.zip', zipOf({ 'a.csv': 'a,b,1-0' }).subarray(0, 40), 400, />club\.zip: is damaged/],
  [
    'bad in one row',
    'club.csv',
    'white,black,result\na,b,1-0\nc,c,1-0\n',
    400,
    /--skip-bad[^]*belong to the command/,
  ],
])('the preview of a file that is %s says what to do', async (_, name, content, status, text) => {
  const fields = { variant: (await createLeague(server)).id, file: new File([content], name) }
  expect(await sendForm(server, server.adminKey, 'upload', fields)).toMatchObject({
    status,
    text: expect.stringMatching(text),
  })
})
