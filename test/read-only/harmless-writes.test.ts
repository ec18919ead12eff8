// Each call also runs without the guard, so that Prisma itself shows what it writes.
import { describe, expect, test } from 'vitest'
import type { ReadOnlyOptions } from '../../src/db/read-only/extension.js'
import type { Data } from '../support/client.js'
import { shop } from './fixtures/shop.js'

const { Prisma, plain, guarded, contents, seed } = await shop()
type Call = (client: Data) => Promise<unknown>

const where = { id: 1 }
const NOTHING = { writable: {} }
const account = (data: object) => (client: Data) => client.account.update({ where, data })
const form = (data: object) => (client: Data) => client.form.update({ where, data })
const nestedForm = (update: object) => account({ form: { update } })

async function outcome(call: Call, client: Data) {
  await seed()
  const error = await call(client).then(
    () => undefined,
    (error: Data) => error.code ?? error.name,
  )
  const rows = await contents()
  for (const row of rows.Form) row.changedAt = row.changedAt.startsWith('2020') ? 'as before' : 'later'
  return { error, rows }
}

const untouched = async () => (await outcome(async () => undefined, plain)).rows

async function expectHarmless(call: Call) {
  const rows = await untouched()
  const unguarded = await outcome(call, plain)
  expect(unguarded.rows).toEqual(rows)
  expect(await outcome(call, guarded(NOTHING))).toEqual(unguarded)
}

async function expectAllowed(call: Call, options: ReadOnlyOptions) {
  const unguarded = await outcome(call, plain)
  expect(unguarded.error).toBeUndefined()
  expect(await outcome(call, guarded(options))).toEqual(unguarded)
  return unguarded.rows
}

async function expectHarmful(call: Call, options: ReadOnlyOptions = NOTHING) {
  const rows = await untouched()
  expect((await outcome(call, plain)).rows).not.toEqual(rows)
  expect(await outcome(call, guarded(options))).toEqual({ error: 'READ_ONLY', rows })
}

describe('a write of nothing', () => {
  const LISTS = 'create connect connectOrCreate upsert update updateMany delete deleteMany disconnect'

  test.each(LISTS.split(' '))('%s: [] is allowed, but hides nothing beside it', async (operation) => {
    await expectHarmless(account({ invoices: { [operation]: [] } }))
    await expectHarmless(account({ tags: { [operation]: [] } }))
    await expectHarmless(nestedForm({ answers: { [operation]: [] } }))
    await expectHarmful(account({ tags: { [operation]: [], set: [] } }))
    await expectHarmful(account({ tags: { [operation]: [] }, balance: 1 }))
  })

  test.each<[string, Call, Call]>([
    [
      'a nested createMany',
      account({ invoices: { createMany: { data: [], skipDuplicates: true } } }),
      account({ invoices: { createMany: { data: { id: 2, total: 1 } } } }),
    ],
    ['createMany', (c) => c.tag.createMany({ data: [] }), (c) => c.tag.createMany({ data: [{ id: 3 }] })],
    [
      'createManyAndReturn',
      (c) => c.tag.createManyAndReturn({ data: [] }),
      (c) => c.tag.createManyAndReturn({ data: { id: 3 } }),
    ],
    ['update', form({ locked: undefined }), form({ locked: 0 })],
    [
      'updateMany',
      (c) => c.form.updateMany({ data: {} }),
      (c) => c.form.updateMany({ data: { locked: { increment: 0 } } }),
    ],
    ['a to-many relation', account({ tags: {} }), account({ tags: { set: [] } })],
    ['a to-many connect', account({ tags: { connect: undefined } }), account({ tags: { connect: [where] } })],
    [
      'a to-many delete',
      account({ invoices: { deleteMany: [] } }),
      account({ invoices: { deleteMany: {} } }),
    ],
    ['a list of filters', account({ tags: { deleteMany: [] } }), account({ tags: { deleteMany: [{}] } })],
    [
      'a to-many update',
      account({ invoices: { update: { where, data: {} }, updateMany: { where, data: {} } } }),
      account({ invoices: { update: [{ where, data: { total: 0 } }] } }),
    ],
    ['a to-one relation', form({ account: {} }), form({ account: { disconnect: {} } })],
    [
      'a to-one disconnect',
      form({ account: { disconnect: false } }),
      form({ account: { disconnect: true } }),
    ],
    ['a to-one delete', account({ card: { delete: false } }), account({ card: { delete: {} } })],
    ['a to-one update', nestedForm({}), nestedForm({ locked: 1 })],
    ['a wrapped to-one update', nestedForm({ data: {} }), nestedForm({ data: [] })],
  ])('is allowed in %s, unlike its neighbour', async (_, harmless, harmful) => {
    await expectHarmless(harmless)
    await expectHarmful(harmful)
  })

  test('is allowed in a new row', async () => {
    const options = { writable: { Account: { create: ['id'] } } }
    const create = (data: object) => (client: Data) => client.account.create({ data: { id: 2, ...data } })
    await expectAllowed(create({ invoices: { create: [], connect: [] }, tags: { connect: [] } }), options)
    await expectHarmful(create({ invoices: { create: [], connect: [where] } }), options)
  })

  test('lets upsert find or create a row that cannot be changed', async () => {
    const options = { writable: { Tag: { create: ['id'] } } }
    const upsert = (id: number, update: object) => (client: Data) =>
      client.tag.upsert({ where: { id }, create: { id }, update })
    await expectAllowed(upsert(1, {}), options)
    await expectAllowed(upsert(3, {}), options)
    await expectHarmful(upsert(1, { id: 4 }), options)
    await expectHarmful(upsert(3, {}))
  })

  test('is not what a row of defaults is', async () => {
    const client = guarded(NOTHING)
    const refusal = { code: 'READ_ONLY', model: 'Invoice' }
    await expect(client.invoice.createMany({ data: [{}] })).rejects.toMatchObject(refusal)
    await expect(account({ invoices: { create: {} } })(client)).rejects.toMatchObject(refusal)
    await expect(account({ invoices: { createMany: { data: [{}] } } })(client)).rejects.toMatchObject(refusal)
  })

  test('leaves @updatedAt alone on the way to a writable model', async () => {
    const options = { models: ['Form'] }
    const before = await untouched()
    for (const data of [{ account: { update: { name: 'B' } } }, { answers: { create: where } }]) {
      expect((await expectAllowed(form(data), options)).Form).toEqual(before.Form)
    }
    await expectHarmful(form({ account: { create: { id: 2 } } }), options)
    await expectHarmful(form({ account: { delete: true } }), options)
  })
})

describe.each(['data', 'where', 'create', 'update', 'set', 'connect', 'delete'])(
  'a JSON column named %s',
  (column) => {
    test.each<[string, unknown]>([
      ['DbNull', Prisma.DbNull],
      ['JsonNull', Prisma.JsonNull],
      ['a date', new Date(0)],
      ['a list of what looks like rows', [{ locked: 1 }]],
      ['an object', { note: 'x' }],
      ['an object with the name of a field', { locked: true, note: 'x' }],
      ['an object with a $type', { $type: 'x', locked: 1 }],
      ['a tagged row', { toJSON: () => ({ $type: 'Raw', value: { locked: 1 } }) }],
    ])('takes %s only if it is writable', async (_, value) => {
      const data = { [column]: value }
      const upsert = account({ form: { upsert: { create: { id: 2, ...data }, update: data } } })
      for (const call of [form(data), nestedForm(data), nestedForm({ data }), upsert]) {
        const { Form } = await expectAllowed(call, { fields: { Form: ['locked'] } })
        expect(Form[0].locked).toBe(0)
        expect(Form[0][column]).not.toBe(0)
        await expect(call(guarded({ fields: { Form: [column] } }))).rejects.toMatchObject({ field: column })
      }
    })

    test('leaves AnyNull for Prisma to refuse', async () => {
      await expect(nestedForm({ [column]: Prisma.AnyNull })(guarded({ models: [] }))).rejects.toMatchObject({
        name: 'PrismaClientValidationError',
      })
    })

    test('hides no read-only field beside it', async () => {
      const data = { [column]: Prisma.DbNull, locked: 1 }
      for (const update of [data, { data }, { where, data }]) {
        await expectHarmful(nestedForm(update), { fields: { Form: ['locked'] } })
      }
    })
  },
)

describe('a to-one update with the key data', () => {
  test('is the wrapper where it has a key that is no field', async () => {
    const rename = form({ account: { update: { where, data: { name: 'B' } } } })
    await expectAllowed(rename, { fields: { Account: ['data'] } })
    await expectHarmful(rename, { fields: { Account: ['name'] } })
  })

  test.each([
    ['locked', { data: { locked: 1 } }],
    ['data', { data: { locked: 'no number' } }],
    ['where', { where: Prisma.DbNull, data: {} }],
  ])('must be allowed both ways where it may write %s', async (field, update) => {
    const options = { fields: { Form: [field] } }
    await expectHarmful(nestedForm(update), options)
    await expect(nestedForm(update)(guarded(options))).rejects.toThrow('can be read in two ways')
  })
})
