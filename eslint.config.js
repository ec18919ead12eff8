import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import tseslint from 'typescript-eslint'

const transport = {
  regex:
    '^(graphql|graphql-[^/]+|@graphql-[^/]+|@apollo|ws|(node:)?http[s2]?)(/|$)|generated/(graphql|resolvers)',
  message: 'Only http, api, web, server and cli know of GraphQL and HTTP.',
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
  // .dependency-cruiser.js holds the rules for imports between our own folders.
  {
    files: ['src/**/*.ts'],
    ignores: ['src/{api,web,http,server,cli}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [transport] }] },
  },
)
