import { onTestFinished } from 'vitest'
import { emptyDatabase } from '../support/database.js'
import { LOCALES, makeHostile } from '../support/hostile.js'
import { testHostileDefaults } from './defaults-cases.js'

testHostileDefaults(async (overrides) => {
  const { url, drop } = await emptyDatabase(LOCALES.C)
  onTestFinished(drop)
  await makeHostile(url, overrides)
  return url
})
