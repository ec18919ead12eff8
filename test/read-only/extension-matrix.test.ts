import { describe, expect, test } from 'vitest'
import type { Data } from '../support/client.js'
import { watchedClient } from './fixtures/watched-client.js'

const { plain, prisma, seen } = await watchedClient()
const client: Data = prisma

type Field = { name: string; kind: string; type: string }
const models: Record<string, { fields: Field[] }> = (plain as Data)._runtimeDataModel.models
const scalars = (model: string) =>
  models[model]!.fields.filter(({ kind }) => kind !== 'object').map(({ name }) => name)
const relations = (model: string) => models[model]!.fields.filter(({ kind }) => kind === 'object')

const PROFILE = ['name', 'club', 'country', 'metadata']
const UPDATABLE: Record<string, string[]> = { User: PROFILE, Variant: ['name'] }
const CREATABLE: Record<string, string[]> = { User: ['id', ...PROFILE] }
const protectedIn = (model: string, allowed: Record<string, string[]>) =>
  scalars(model).filter((field) => !allowed[model]?.includes(field))

async function expectRefused(call: Promise<unknown>, named: object = {}) {
  await expect(call).rejects.toMatchObject({
    name: 'ReadOnlyError',
    code: 'READ_ONLY',
    message: expect.stringContaining('Use the mutation'),
    ...named,
  })
  expect(seen.connectionsTaken).toBe(0)
}

test('the count of connections notices SQL', async () => {
  await prisma.rating.count()
  expect(seen.connectionsTaken).toBe(1)
})

describe.each(Object.keys(models))('%s', (model) => {
  const delegate = client[model]
  const where = {}

  test('can be read', async () => {
    expect(await delegate.findMany()).toEqual([])
    expect(await delegate.count()).toBe(0)
  })

  test('has no operation that these tests do not know', () => {
    const others = Object.keys(delegate).filter(
      (name) => typeof delegate[name] === 'function' && !/^(find|count|aggregate|groupBy)/.test(name),
    )
    expect(others.sort().join(' ')).toBe(
      'create createMany createManyAndReturn delete deleteMany update updateMany updateManyAndReturn upsert',
    )
  })

  test('refuses to delete', async () => {
    await expectRefused(delegate.delete({ where }), { model })
    await expectRefused(delegate.deleteMany(), { model })
  })

  test('refuses to change each protected field', async () => {
    for (const field of protectedIn(model, UPDATABLE)) {
      const data = { [field]: null }
      for (const operation of ['update', 'updateMany', 'updateManyAndReturn']) {
        await expectRefused(delegate[operation]({ where, data }), { model, field })
      }
      await expectRefused(delegate.upsert({ where, create: {}, update: data }), { model, field })
    }
  })

  test('refuses to create with each protected field', async () => {
    for (const field of protectedIn(model, CREATABLE)) {
      const data = { [field]: 1 }
      await expectRefused(delegate.create({ data }), { model, field })
      await expectRefused(delegate.createMany({ data: [data] }), { model, field })
      await expectRefused(delegate.createManyAndReturn({ data }), { model, field })
      await expectRefused(delegate.upsert({ where, create: data, update: {} }), { model })
    }
    if (!CREATABLE[model]) await expectRefused(delegate.create({ data: {} }), { model })
  })

  test.each(relations(model))('refuses each nested write through $name', async ({ name, type }) => {
    const data = { [protectedIn(type, UPDATABLE)[0]!]: 1 }
    const nested = {
      create: {},
      createMany: { data: [{}] },
      connectOrCreate: { where, create: {} },
      upsert: { where, create: {}, update: {} },
      connect: where,
      set: [],
      disconnect: true,
      delete: true,
      deleteMany: {},
      update: { where, data },
      updateMany: [{ where, data }],
    }
    for (const [operation, args] of Object.entries(nested)) {
      const write = { [name]: { [operation]: args } }
      await expectRefused(delegate.update({ where, data: write }))
      await expectRefused(delegate.create({ data: write }))
      await expectRefused(delegate.upsert({ where, create: write, update: {} }))
    }
  })

  test.each(relations(model))('finds a protected field at the end of each path from $name', async (first) => {
    const pathsFrom = (path: Field[]): Field[][] =>
      path.length === 3
        ? [path]
        : [path, ...relations(path.at(-1)!.type).flatMap((next) => pathsFrom([...path, next]))]
    for (const path of pathsFrom([first])) {
      const last = path.at(-1)!.type
      const field = protectedIn(last, UPDATABLE).at(-1)!
      const data = path.reduceRight<object>(
        (inner, { name }) => ({ [name]: { update: { where, data: inner } } }),
        {
          [field]: 1,
        },
      )
      await expectRefused(delegate.update({ where, data }), { model: last, field })
    }
  })
})
