import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import tseslint from 'typescript-eslint'

// Imports point one way: cli → server → api, web → features → db, rating.

/** A relative import that climbs to one of these folders of src, or to a file there with such a name. */
const above = (...names) => `^(\\.\\./)+(${names.join('|')})(/|\\.js$)`

const transport = {
  regex:
    '^(graphql|graphql-[^/]+|@graphql-[^/]+|@apollo|ws|(node:)?http[s2]?)(/|$)|generated/(graphql|resolvers)',
  message: 'Only api, web, server and cli know of GraphQL and HTTP.',
}

function forbid(files, patterns, ignores = []) {
  return { files, ignores, rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

/** Keeps a folder's files from importing anything else in src but `allowed`, however deep they lie. */
function sealed(folder, allowed, message) {
  const unlessAllowed = allowed.map((path) => `(?!${path})`).join('')
  return [0, 1, 2, 3].map((depth) =>
    forbid(
      [`src/${folder}/${'*/'.repeat(depth)}*.ts`],
      [{ regex: `^(\\.\\./){${depth + 1}}${unlessAllowed}`, message }, transport],
    ),
  )
}

export default defineConfig(
  globalIgnores(['dist', 'src/generated', 'bench/baseline/generated', 'rungs-data', 'public/vendor']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  // Scripts for the browser, whose globals ESLint does not know.
  { files: ['public/*.js'], rules: { 'no-undef': 'off' } },
  {
    files: ['bench/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid(
    ['src/*/**/*.ts'],
    [
      {
        regex: above('api', 'web', 'server', 'cli'),
        message: 'A feature imports only features, db and rating.',
      },
      transport,
    ],
    ['src/{api,web,server,cli}/**'],
  ),
  forbid(
    ['src/{api,web}/**/*.ts'],
    [{ regex: above('server', 'cli'), message: 'api and web lie below server and cli.' }],
  ),
  forbid(['src/server/**/*.ts'], [{ regex: above('cli'), message: 'server lies below cli.' }]),
  sealed('db', ['generated/', 'errors\\.js$'], 'db imports only generated code and errors.ts.'),
  sealed('rating', [], 'rating imports nothing else of ours.'),
)
