import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { connect } from '../../src/db/client.js'
import type { Data } from '../support/client.js'

const USAGE = resolve('test/read-only/fixtures/typed-usage.ts')
const MATRIX = resolve('test/read-only/fixtures/matrix.ts')

const WRITES =
  'create createMany createManyAndReturn update updateMany updateManyAndReturn upsert delete deleteMany'
const PROFILE = ['name', 'club', 'country', 'metadata']

const neverConnected: Data = connect('postgresql://127.0.0.1/unused', 1)
const models: Record<string, { fields: { name: string; kind: string; type: string }[] }> =
  neverConnected._runtimeDataModel.models

/** Lines of code for a `client`, each with whether it should compile for the guarded one. */
function* cases(): Generator<[string, boolean]> {
  for (const [model, { fields }] of Object.entries(models)) {
    const delegate = `client.${model[0]!.toLowerCase()}${model.slice(1)}`
    const allowed = { User: /^(create|update|upsert)/, Variant: /^update/ }[model]
    yield [`${delegate}.findMany()`, true]
    for (const operation of WRITES.split(' '))
      yield [`${delegate}.${operation}`, allowed?.test(operation) ?? false]
    if (!allowed) continue

    for (const { name, kind, type } of fields) {
      const data = `${name}: ${kind === 'object' ? `{ connect: anything as Prisma.${type}WhereUniqueInput }` : sample(model, name)}`
      const writable = (model === 'User' ? PROFILE : ['name']).includes(name)
      yield [`${delegate}.update({ where: { id: 'a' }, data: { ${data} } })`, writable]
      if (model === 'User' && name !== 'id')
        yield [`${delegate}.create({ data: { id: 'a', ${data} } })`, writable]
    }
  }
}

function sample(model: string, field: string) {
  return `anything as Exclude<${model}['${field}'], null | object>`
}

function source(type: string) {
  return [
    `import type { GuardedClient } from '../../../src/db/guard.js'; import type { Prisma, PrismaClient, User, Variant } from '../../../src/generated/prisma/client.js'; declare const client: ${type}; declare const anything: any`,
    ...[...cases()].map(([line]) => line),
  ].join('\n')
}

const CONTROL = MATRIX.replace('matrix', 'control')
const generated = { [MATRIX]: source('GuardedClient'), [CONTROL]: source('PrismaClient') }
const options = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
}
const host = ts.createCompilerHost(options)
host.readFile = (path) => generated[path] ?? ts.sys.readFile(path)
const program = ts.createProgram([USAGE, MATRIX, CONTROL], options, host)

function errorsIn(path: string) {
  const file = program.getSourceFile(path)!
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => ({
    line: file.text.split('\n')[file.getLineAndCharacterOfPosition(error.start!).line],
    message: ts.flattenDiagnosticMessageText(error.messageText, ' '),
  }))
}

test('reads keep their types, and nested writes, transactions and extensions are checked', () => {
  expect(errorsIn(USAGE)).toEqual([])
})

test('of all operations and fields, only the writable ones compile', () => {
  const refused = [...cases()].filter(([, compiles]) => !compiles).map(([line]) => line)
  expect([...new Set(errorsIn(MATRIX).map(({ line }) => line))]).toEqual(refused)
})

test('the same lines all compile for an unguarded client', () => {
  expect(errorsIn(CONTROL)).toEqual([])
})
