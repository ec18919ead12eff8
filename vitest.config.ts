import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Vite would load the ES build for our code, while dependencies load the CommonJS one.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // Tests spend much of their time waiting, so no core is kept free.
    maxWorkers: '100%',
    // These only end a test that hangs, so they leave room for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
