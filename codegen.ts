import type { CodegenConfig } from '@graphql-codegen/cli'

/** The GraphQL types that have a `…Parent` in src/api/parents.ts. */
const mapped = [
  'Event',
  'Game',
  'GameConnection',
  'Leaderboard',
  'Participant',
  'PendingResult',
  'Rating',
  'RatingSnapshot',
  'RatingSnapshotConnection',
  'RatingUpdate',
  'Revision',
  'Round',
  'Side',
  'SideForecast',
  'Standing',
  'Ticket',
  'User',
  'UserConnection',
  'Variant',
]

const config: CodegenConfig = {
  schema: 'src/api/**/*.graphql',
  generates: {
    'schema.graphql': { plugins: ['schema-ast'] },
    'src/generated/resolvers.ts': {
      plugins: ['typescript', 'typescript-resolvers'],
      config: {
        contextType: '../http/context.js#Context',
        mappers: Object.fromEntries(mapped.map((type) => [type, `../api/parents.js#${type}Parent`])),
        scalars: {
          ID: 'string',
          DateTime: { input: 'string', output: 'number' },
          JSON: 'unknown',
        },
        strictScalars: true,
        enumsAsTypes: true,
        useIndexSignature: true,
        useTypeImports: true,
      },
    },
  },
}

export default config
