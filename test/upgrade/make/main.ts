// Records what a release writes and answers: tsx test/upgrade/make/main.ts CHECKOUT VERSION
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { TestClient } from '../../support/client.js'
import { query } from '../../support/database.js'
import { answerTo, type Answered, type Question, type ReleaseRecord } from '../record.js'
import { callsOn } from './calls.js'
import { FILES, OUTDATED } from './files.js'
import { dump, withPostgres } from './postgres.js'
import { FEED, laterOperations, reads } from './questions.js'
import { Release } from './release.js'
import { seedCatalogue, seedCorrections, seedGames, seedKeys } from './seed-ledger.js'
import { seedQueue, seedSeats, seedTournaments } from './seed-play.js'
import { until } from './until.js'

/** A day's period ends between the first two, and the feed still holds both. By the third, every period has ended. */
const [EVE, MOMENT, LATER] = ['2024-06-11T18:00:00Z', '2024-06-12T09:00:00Z', '2024-07-02T09:00:00Z']

const EXPORTS = [
  { subject: 'games', variant: 'blitz', format: 'csv' },
  { subject: 'games', variant: 'files', format: 'jsonl' },
  { subject: 'games', variant: 'doubles', format: 'yaml' },
  { subject: 'leaderboard', variant: 'overall', format: 'csv' },
  { subject: 'history', variant: 'overall', format: 'csv' },
  { subject: 'history', variant: 'daily', format: 'jsonl' },
] as const

async function inTurn<Item, Result>(items: readonly Item[], step: (item: Item) => Promise<Result>) {
  const results: Result[] = []
  for (const item of items) results.push(await step(item))
  return results
}

const answered = (client: TestClient, questions: Question[]): Promise<Answered[]> =>
  inTurn(questions, async (question) => ({ ...question, answer: await answerTo(client, question) }))

async function feedCursor({ ask }: TestClient, variant: string): Promise<string> {
  return (await ask(`{ leaderboard(variant: "${variant}") { updateCursor } }`)).leaderboard.updateCursor
}

async function replay(client: TestClient, variables: { variant: string; after: string }) {
  const end = await feedCursor(client, variables.variant)
  const feed = client.subscribe(FEED.replace('reason', 'cursor reason'), variables)
  await until('the end of the feed', () => feed.received.at(-1)?.ratingUpdated.cursor === end).finally(
    feed.close,
  )
  for (const { ratingUpdated } of feed.received) delete ratingUpdated.cursor
  return { query: FEED, variables, received: feed.received }
}

async function record(release: Release, url: string, folder: string): Promise<ReleaseRecord> {
  const column = async (select: string) => (await query(url, `${select} ORDER BY key`)).map(({ id }) => id)
  const importFile = async ({ file, variant, text }: typeof OUTDATED) => {
    const path = join(folder, 'files', file)
    writeFileSync(path, text)
    return JSON.parse(await release.run('import', path, '--variant', variant, '--replace', '--json'))
  }

  // Any command makes the tables, and with them the clock.
  await release.run('keys', 'list')
  const [realClock] = await query(url, `SELECT pg_get_functiondef('clock_ms'::regproc) AS definition`)

  const { keys, cursors, unfinished } = await release.serveAt(EVE, async (client) => {
    const calls = callsOn(client)
    await seedCatalogue(calls)
    const keys = await seedKeys(calls)
    const cursors = await inTurn(['blitz', 'daily'], async (variant) => ({
      variant,
      after: await feedCursor(client, variant),
    }))
    await seedGames(calls, keys)
    await seedCorrections(calls)
    await seedSeats(calls)
    return { keys, cursors, ...(await seedTournaments(calls)) }
  })
  await inTurn([OUTDATED, ...FILES], importFile)

  const answers = await release.serveAt(MOMENT, async (client) => {
    await seedQueue(callsOn(client))
    const imports = await inTurn(FILES, async (input) => ({
      file: input.file,
      variant: input.variant,
      duplicates: (await importFile(input)).duplicates,
    }))
    const questions = await reads(callsOn(client), keys, {
      variants: await column('SELECT id FROM "Variant"'),
      events: await column('SELECT id FROM "Event"'),
      unlisted: await column(`SELECT id FROM "Game" WHERE status <> 'FINISHED'`),
    })
    return {
      imports,
      reads: await answered(client, questions),
      feeds: await inTurn(cursors, (cursor) => replay(client, cursor)),
    }
  })
  const exports = await inTurn(EXPORTS, async (request) => ({
    ...request,
    text: await release.run('export', request.subject, request.variant, '--format', request.format),
  }))
  await release.run('verify')

  await query(url, realClock!.definition)
  writeFileSync(join(folder, 'dump.sql'), dump(url))
  await release.run('backup', join(folder, 'backup.gz'))

  const operations = await release.serveAt(LATER, (client) =>
    answered(client, laterOperations(keys, unfinished)),
  )
  return {
    moment: MOMENT,
    adminKey: release.adminKey,
    ...answers,
    exports,
    later: { moment: LATER, operations },
  }
}

const [checkout, version] = process.argv.slice(2)
if (!checkout || !version) throw new Error('Give a built checkout of a release, and its version.')
const folder = join(import.meta.dirname, '../formats', version)
if (existsSync(folder)) throw new Error(`${version} is recorded already, and a record never changes.`)
mkdirSync(join(folder, 'files'), { recursive: true })
try {
  await withPostgres(async (url) => {
    const text = JSON.stringify(await record(new Release(checkout, url), url, folder))
    // A line for each question.
    writeFileSync(join(folder, 'answers.json'), `${text.replace(/\{"(query|key|subject|file)":/g, '\n$&')}\n`)
  })
} catch (error) {
  rmSync(folder, { recursive: true })
  throw error
}
