import { readdirSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { freePort, occupyPort } from '../server/faults.js'
import { ending, runCli, scratchFolder, startCli } from '../support/cli.js'
import { connect } from '../support/client.js'

const demoFolders = (folder) => readdirSync(folder).filter((name) => name.startsWith('rungs-demo-'))

test('the demo prints a board and things to try that work, plays on, and cleans up', async () => {
  const [port, TMPDIR] = [await freePort(), scratchFolder()]
  const DATABASE_URL = `postgresql://ignored@127.0.0.1:${await freePort()}/ignored`
  const demo = startCli(['demo'], { env: { PORT: String(port), TMPDIR, DATABASE_URL } })
  const { ask, subscribe } = connect(
    `http://127.0.0.1:${port}/graphql`,
    await demo.waitFor(/Admin key: (\S+)\n/),
  )

  const rows = (await demo.waitFor(/-\n(.+?)\n\n/s)).split('\n').map((line) => line.trim().split(/ +/))
  expect(rows.map(([rank]) => Number(rank))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])
  expect(rows.reduce((sum, cells) => sum + Number(cells[4]), 0)).toBe(2 * 600)

  const { query } = JSON.parse(await demo.waitFor(/-d '(.+)'\n/))
  expect((await ask(query, {}, { key: null })).leaderboard.nodes).toHaveLength(3)
  const updates = subscribe(await demo.waitFor(/subscription \{.+/))
  onTestFinished(updates.close)
  await expect.poll(() => updates.received.length).toBeGreaterThanOrEqual(2)
  expect(await ask('mutation { saveUser(input: { id: "me" }) { id } }')).toEqual({ saveUser: { id: 'me' } })

  expect(demoFolders(TMPDIR)).toHaveLength(1)
  expect(ending(await demo.stop('SIGINT'))).toEqual({ code: 0, stderr: '' })
  expect(demoFolders(TMPDIR)).toEqual([])
})

test('a port that was asked for and is busy is an error, and leaves no folder', async () => {
  const [{ port }, TMPDIR] = [await occupyPort(), scratchFolder()]
  const result = await runCli(['demo', '--port', String(port)], { env: { TMPDIR } })
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('is in use') })
  expect(demoFolders(TMPDIR)).toEqual([])
})
