import { execFileSync } from 'node:child_process'
import { renameSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { query } from '../support/database.js'
import {
  claimsIn,
  hasStopped,
  openElsewhere,
  openHere,
  postmasterIn,
  scratchFolder,
} from '../support/embedded.js'

const addUser = (url: string, id: string) => query(url, 'INSERT INTO "User" (id) VALUES ($1)', [id])
const users = async (url: string) =>
  (await query(url, 'SELECT id FROM "User" ORDER BY id')).map(({ id }) => id)

/** Rungs 0.1.0 names no folder in its claims. Under its new name this one has no heartbeat, as if its process were stalled. */
function asFirstRelease(dataDir: string, name: string) {
  const path = join(dataDir, 'claims', name.split('-').slice(0, 5).join('-'))
  renameSync(join(dataDir, 'claims', name), path)
  utimesSync(path, 0, 0)
}

test.each(['this release', '0.1.0'])(
  'a copy of a folder in use by %s starts and stops its own server',
  async (release) => {
    const [original, copy] = [scratchFolder(), join(scratchFolder(), 'copy')]
    const url = await openElsewhere(original).url
    const postmaster = postmasterIn(original)
    await addUser(url, 'ann')
    execFileSync('cp', ['-a', original, copy])
    // As if it had been copied while the original was starting.
    writeFileSync(join(copy, 'claims', claimsIn(original)[0]!.replace(/^use/, 'lock')), '')
    if (release === '0.1.0')
      for (const folder of [original, copy]) for (const name of claimsIn(folder)) asFirstRelease(folder, name)

    const database = await openHere(copy)
    expect(postmasterIn(copy)).not.toBe(postmaster)
    await addUser(database.url, 'bob')
    expect(await users(database.url)).toEqual(['ann', 'bob'])
    await database.close()
    expect([hasStopped(copy), claimsIn(copy)]).toEqual([true, []])

    // The original is the same folder by any path, and its claim still holds.
    const link = join(scratchFolder(), 'link')
    symlinkSync(original, link)
    await (await openHere(link)).close()
    expect(postmasterIn(original)).toBe(postmaster)
    expect(await users(url)).toEqual(['ann'])
  },
)
