import { execFileSync, spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { rmSync, statfsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startServer } from '../../src/server/start.js'
import { connect, type TestClient } from '../support/client.js'
import { query } from '../support/database.js'
import { scratchFolder } from '../support/embedded.js'
import { createLeague } from '../support/league.js'
import { startTestServer } from '../support/server.js'
import { expectCleanVerify } from './aftermath.js'

const DISK_FULL = { code: 'UNAVAILABLE', message: expect.stringContaining('disk is full') }
const MOST_GAMES = 500

/** `fill` answers how to make room again. */
async function expectNothingLost(client: TestClient, url: string, fill: () => Promise<() => unknown>) {
  const league = await createLeague(client)
  const play = (game: number) =>
    league.beats('ada', 'bo', { id: `game-${game}`, metadata: { noise: randomBytes(3000).toString('hex') } })
  let answered = 0
  await play(answered++)

  const makeRoom = await fill()
  const playUntilRefused = async () => {
    for (; answered < MOST_GAMES; answered++) await play(answered)
  }
  await expect(playUntilRefused()).rejects.toMatchObject(DISK_FULL)
  expect(await league.ratingOf('ada')).toMatchObject({ wins: answered })

  await makeRoom()
  expect(await play(answered++)).toMatchObject({ duplicate: false })
  expect(await query(url, 'SELECT FROM "Game"')).toHaveLength(answered)
}

test('a disk that really fills is named as the cause, and loses nothing', async ({ skip }) => {
  const disk = scratchFolder()
  const { status } = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=128m,mode=700', 'tmpfs', disk])
  if (status !== 0) skip('this user may not mount a tmpfs')
  onTestFinished(() => void execFileSync('umount', ['--lazy', disk]))
  const adminKey = 'test-admin-key'
  const server = await startServer({ dataDir: join(disk, 'data'), port: 0, adminKey, logLevel: 'silent' })
  onTestFinished(server.stop)

  await expectNothingLost(connect(server.graphqlUrl, adminKey), server.databaseUrl, async () => {
    const { bavail, bsize } = statfsSync(disk)
    const ballast = join(disk, 'ballast')
    writeFileSync(ballast, Buffer.alloc(bavail * bsize - 64 * 1024))
    return () => rmSync(ballast)
  })
  await expectCleanVerify(server.databaseUrl)
})

test("PostgreSQL's error for a full disk is named as the cause, and loses nothing", async () => {
  const server = await startTestServer({ logLevel: 'silent' })
  onTestFinished(server.stop)

  await expectNothingLost(server, server.databaseUrl, async () => {
    await query(
      server.databaseUrl,
      `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql
         AS $$ BEGIN RAISE 'could not extend file' USING ERRCODE = '53100'; END $$;
       CREATE TRIGGER no_room AFTER INSERT ON "Game" FOR EACH ROW EXECUTE FUNCTION no_room()`,
    )
    return () => query(server.databaseUrl, 'DROP FUNCTION no_room CASCADE')
  })
})
