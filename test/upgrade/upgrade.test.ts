import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { COMMAND_LINE } from '../../src/access/caller.js'
import { Database } from '../../src/db/database.js'
import { migrate } from '../../src/db/migrate.js'
import { Ledger } from '../../src/ledger/ledger.js'
import { verifyLedger } from '../../src/ledger/verify/verify.js'
import { exportTo } from '../../src/transfer/export/export.js'
import { importFiles } from '../../src/transfer/import/import.js'
import { withInputFiles } from '../../src/formats/files/files.js'
import { CLI_ARGUMENTS } from '../support/cli.js'
import { setClock } from '../support/clock.js'
import { emptyDatabase, query, type TestDatabase } from '../support/database.js'
import { startTestServer, type TestServer } from '../support/server.js'
import { answerTo, type Answered, type ReleaseRecord } from './record.js'
import { unusedIn } from './unused.js'

const FORMATS = join(import.meta.dirname, 'formats')

const rungs = (...args: string[]) => promisify(execFile)(process.execPath, [...CLI_ARGUMENTS, ...args])

/** The last digits of a logarithm or a power can differ between versions of Node. */
function nearly(value: unknown): unknown {
  if (typeof value === 'number') return expect.closeTo(value, 8)
  if (Array.isArray(value)) return value.map(nearly)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, nearly(part)]))
}

/** Sets long fractions apart as numbers, for `nearly`. */
const piecesOf = (text: string) =>
  text.split(/(-?\d+\.\d{7,})/).map((piece, index) => (index % 2 ? Number(piece) : piece))

describe.each(readdirSync(FORMATS))('what %s wrote', (format) => {
  const folder = join(FORMATS, format)
  const record: ReleaseRecord = JSON.parse(readFileSync(join(folder, 'answers.json'), 'utf8'))
  const loadDump = (url: string) => query(url, readFileSync(join(folder, 'dump.sql'), 'utf8'))

  test('fills every table and column, with every value of every enum', async () => {
    const { url, drop } = await emptyDatabase()
    onTestFinished(drop)
    await loadDump(url)
    expect(await unusedIn(url)).toEqual([])
  })

  describe.each(['dump', 'backup'])('as a %s', (source) => {
    let database: TestDatabase
    let server: TestServer
    let db: Database

    beforeAll(async () => {
      database = await emptyDatabase()
      const { url } = database
      if (source === 'dump') {
        await loadDump(url)
        // A migration may read the clock too.
        await setClock(url, record.moment)
      }
      await migrate(url)
      await setClock(url, record.moment)
      if (source === 'backup') await rungs('restore', join(folder, 'backup.gz'), '--database-url', url)
      server = await startTestServer({ databaseUrl: url })
      db = await Database.open(url)
    })

    afterAll(async () => {
      await db?.close()
      await server?.stop()
      await database?.drop()
    })

    async function expectAnswers(operations: Answered[]) {
      for (const { answer, key = record.adminKey, ...question } of operations) {
        const given = await answerTo(server, { ...question, key })
        expect.soft(given, JSON.stringify(question)).toEqual(nearly(answer))
      }
    }

    test('gives the same answers', () => expectAnswers(record.reads))

    test('passes verify', async () => {
      const { stdout } = await rungs('verify', '--database-url', database.url)
      expect(stdout).toMatch(/^Replayed [1-9].*everything stored agrees/)
    })

    test('exports the same text', async () => {
      for (const { text, ...request } of record.exports) {
        let written = ''
        await exportTo(db, COMMAND_LINE, request, async (parts) => {
          for await (const part of parts) written += part
        })
        expect.soft(piecesOf(written), JSON.stringify(request)).toEqual(nearly(piecesOf(text)))
      }
    })

    test(source === 'dump' ? 'resumes the feed from old cursors' : 'expires old cursors', async () => {
      for (const { query, variables, received } of record.feeds) {
        const feed = server.subscribe(query, variables)
        onTestFinished(feed.close)
        if (source === 'dump') await expect.poll(() => feed.received).toEqual(nearly(received))
        else await expect.poll(() => feed.errors[0]?.extensions?.code).toBe('CURSOR_EXPIRED')
      }
    })

    test('knows the games of every imported file again', async () => {
      for (const { file, variant, duplicates } of record.imports) {
        const summary = await withInputFiles([join(folder, 'files', file)], (files) =>
          importFiles(new Ledger(db), COMMAND_LINE, files, { variant }),
        )
        expect
          .soft(summary, file)
          .toMatchObject({ imported: 0, amended: 0, voided: 0, restored: 0, duplicates })
      }
    })

    // Last, since it changes what the others read.
    test('goes on as the release would have', async () => {
      await setClock(database.url, record.later.moment)
      // A start closes the periods that have ended.
      await server.restart()
      await expectAnswers(record.later.operations)
      expect((await verifyLedger(db, {})).differences).toEqual([])
    })
  })
})
