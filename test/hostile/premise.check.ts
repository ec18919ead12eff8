import { expect, inject, onTestFinished, test } from 'vitest'
import { freshDatabase } from '../support/database.js'
import { withClient } from '../support/global-setup.js'

test('the databases of this run are hostile, so that its other tests prove something', async () => {
  const { url, drop } = await freshDatabase()
  onTestFinished(drop)
  const { rows } = await withClient(url, (client) =>
    client.query("SELECT current_schema(), 0.1::float8 + 0.2::float8 AS sum, lower('I' || chr(201))"),
  )
  const lower = inject('hostileLocale') === 'Turkish' ? 'ıé' : 'iÉ'
  expect(rows).toEqual([{ current_schema: 'decoy', sum: 0.3, lower }])
})
