import pg from 'pg'
import { expect, it, onTestFinished } from 'vitest'
import { startCli } from '../support/cli.js'
import { connect } from '../support/client.js'
import { useServerAt } from '../support/clock.js'
import { query } from '../support/database.js'
import {
  correctionsOn,
  leagueWith,
  NOW,
  revisionsOf,
  season,
  standingsAfter,
  standingsOf,
} from './support.js'

const server = useServerAt(NOW)

/** Stops a correction that has begun to write when it comes to a table. The variant's counts are its last step. */
async function holdUpWrites(table = 'Tally') {
  const holder = new pg.Client(server.databaseUrl)
  await holder.connect()
  await holder.query(`BEGIN; SELECT FROM "${table}" FOR NO KEY UPDATE`)
  const release = () => holder.end()
  onTestFinished(release)
  const waiting = () =>
    query(
      server.databaseUrl,
      `SELECT FROM pg_stat_activity
       WHERE datname = current_database() AND wait_event_type = 'Lock' AND backend_xid IS NOT NULL`,
    )
  return { release, reached: () => expect.poll(waiting).toHaveLength(1) }
}

it('shows readers the old state for as long as a correction is under way', async () => {
  const [first, ...rest] = season()
  const league = await leagueWith(server, [first, ...rest])
  const before = await standingsOf(league)
  const hold = await holdUpWrites()
  const voiding = correctionsOn(server).voidGame({ id: first.id })
  await hold.reached()

  expect(await standingsOf(league)).toEqual(before)
  expect(await revisionsOf(server, first.id)).toEqual([])
  await hold.release()
  await voiding
  expect(await standingsOf(league)).toEqual(await standingsAfter(server, rest))
})

it('leaves nothing of a correction whose server is killed halfway, and takes it again', async () => {
  const [first, ...rest] = season()
  const league = await leagueWith(server, [first, ...rest])
  const before = await standingsOf(league)
  const doomed = startCli(['serve'], {
    env: { PORT: '0', DATABASE_URL: server.databaseUrl, RUNGS_ADMIN_KEY: server.adminKey },
  })
  const client = connect(await doomed.waitFor(/listening on (\S+)\n/), server.adminKey)
  // The commit is sent along with the last step, so halfway is where history is rewound.
  const hold = await holdUpWrites('RatingSnapshot')
  const voiding = correctionsOn(client)
    .voidGame({ id: first.id })
    .catch(() => 'cut off')
  await hold.reached()
  await doomed.stop('SIGKILL')
  expect(await voiding).toBe('cut off')
  await hold.release()

  // A write waits for the dead server's transaction to end, one way or the other.
  await league.beats('ann', 'bob', { rated: false })
  expect(await standingsOf(league)).toEqual(before)
  expect(await revisionsOf(server, first.id)).toEqual([])
  await correctionsOn(server).voidGame({ id: first.id })
  expect(await standingsOf(league)).toEqual(await standingsAfter(server, rest))
})
