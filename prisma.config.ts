import { defineConfig } from 'prisma/config'

// Generating needs no schema engine, yet the CLI would download one from outside the npm registry.
if (process.argv.includes('generate')) process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath

export default defineConfig({
  schema: 'prisma/schema.prisma',
  datasource: { url: process.env.DATABASE_URL ?? 'postgresql://127.0.0.1/rungs' },
})
