import { expect, test } from 'vitest'
import { hasStopped, scratchFolder } from '../support/embedded.js'
import { expectServersToActAsOne } from './act-as-one.js'

test('servers that share the embedded PostgreSQL act as one, and the last stops it', async () => {
  const dataDir = scratchFolder()
  await expectServersToActAsOne({ RUNGS_DATA_DIR: dataDir })
  expect(hasStopped(dataDir)).toBe(true)
})
