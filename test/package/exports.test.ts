import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import * as rungs from '../../src/index.js'

// A name can join these lists, and can never leave them.
test('the entry point exports these values', () => {
  expect(Object.keys(rungs).sort()).toEqual([
    'DEFAULT_SETTINGS',
    'ReadOnlyError',
    'SetupError',
    'ageRating',
    'createClient',
    'expectedScore',
    'rateGame',
    'ratePeriod',
    'readOnly',
    'startServer',
  ])
})

test('the entry point exports these types', () => {
  const text = readFileSync(new URL('../../src/index.ts', import.meta.url), 'utf8')
  const types = ts
    .createSourceFile('index.ts', text, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause as ts.NamedExports).elements)
    .filter(ts.isTypeOnlyExportDeclaration)
    .map(({ name }) => name.text)
  expect(types.sort()).toEqual([
    'GameOptions',
    'GameSide',
    'GuardedClient',
    'PeriodResult',
    'Player',
    'RatingSettings',
    'RatingValue',
    'ReadOnlyOptions',
    'RunningServer',
    'ServerOptions',
  ])
})
