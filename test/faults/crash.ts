import { expect } from 'vitest'
import { codeOf } from '../../src/db/error-code.js'
import { query } from '../support/database.js'
import { postmasterIn } from '../support/embedded.js'

/** Kills every process of the test's own embedded PostgreSQL, and waits until Rungs has restarted it. */
export async function crashPostgres(dataDir: string, url: string) {
  const postmaster = postmasterIn(dataDir)
  const children = await query(url, 'SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()')
  for (const pid of [postmaster, ...children.map((child) => child.pid)]) {
    try {
      process.kill(pid, 'SIGKILL')
    } catch (error) {
      if (codeOf(error) !== 'ESRCH') throw error
    }
  }
  await expect.poll(() => query(url, 'SELECT'), { timeout: 60_000 }).toHaveLength(1)
  expect(postmasterIn(dataDir)).not.toBe(postmaster)
}
