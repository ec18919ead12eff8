import { defineConfig } from 'vitest/config'
import base from '../../vitest.config.js'

// Within a project, maxWorkers would win over the command line.
const { maxWorkers, ...shared } = base.test ?? {}

/** The API's tests, with the defaults of test/support/hostile.ts on every database. Each has one locale. */
const project = (locale: 'C' | 'Turkish', include: string[]) => ({
  ...base,
  test: {
    ...shared,
    name: locale,
    include: ['test/hostile/*.check.ts', ...include],
    provide: { hostileLocale: locale },
  },
})

export default defineConfig({
  test: {
    maxWorkers,
    teardownTimeout: shared.teardownTimeout,
    projects: [
      project('C', ['test/{api,access}/*.test.ts']),
      project('Turkish', [
        'test/api/{leaderboard,reading}.test.ts',
        'test/corrections/{games,users}.test.ts',
        'test/periods/closing.test.ts',
        'test/play/tournament.test.ts',
      ]),
    ],
  },
})
