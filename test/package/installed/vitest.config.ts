import { defineConfig } from 'vitest/config'

// These checks install from the registry, so `npm test` leaves them to `npm run check:package`.
export default defineConfig({
  test: {
    include: ['test/package/installed/*.check.ts'],
    globalSetup: 'test/package/installed/install.ts',
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 60_000 } },
  },
})
