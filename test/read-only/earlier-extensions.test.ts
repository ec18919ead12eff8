import { PrismaPg } from '@prisma/adapter-pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readOnly } from '../../src/db/read-only/extension.js'
import type { Data } from '../support/client.js'
import { shop } from './fixtures/shop.js'

const { Prisma, PrismaClient, plain, contents, url } = await shop()
const where = { id: 1 }
const INVOICES = { models: ['Invoice'] }
const TAGS = { models: ['Tag'] }
const REFUSAL = { name: 'ReadOnlyError' }

/** An extension in the form that keeps the client that it was given. */
const keeping = (define: (client: Data) => object) =>
  Prisma.defineExtension((client: Data) => client.$extends(define(client)))
const guardedAfter = (define: (client: Data) => object): Data =>
  plain.$extends(keeping(define)).$extends(readOnly(INVOICES))

const write = (client: Data) => client.invoice.update({ where, data: { total: 0 } })
const total = async () => (await contents()).Invoice[0].total
const run = (client: Data) => client.run()

class Repository {
  readonly #client: Data
  constructor(client: Data) {
    this.#client = client
  }
  run() {
    return write(this.#client)
  }
}

const withSave = (client: Data) => ({
  result: { account: { save: { needs: {}, compute: () => () => write(client) } } },
})

describe.each<[string, (client: Data) => object, (client: Data) => Promise<unknown>]>([
  ['a client method', (c) => ({ client: { run: () => write(c) } }), run],
  ['a model method', (c) => ({ model: { invoice: { run: () => write(c) } } }), (c) => c.invoice.run()],
  ['a method of all models', (c) => ({ model: { $allModels: { run: () => write(c) } } }), (c) => c.tag.run()],
  ['a replaced operation', (c) => ({ model: { tag: { delete: () => write(c) } } }), (c) => c.tag.delete()],
  ['a query hook', (c) => ({ query: { tag: { delete: () => write(c) } } }), (c) => c.tag.delete({ where })],
  [
    'a hook on all operations',
    (c) => ({ query: { $allOperations: async () => await write(c) } }),
    (c) => c.tag.count(),
  ],
  ['a hook on raw SQL', (c) => ({ query: { $queryRaw: () => write(c) } }), (c) => c.$queryRaw`SELECT 1`],
  [
    'a hook in a batch',
    (c) => ({ query: { tag: { delete: async ({ args, query }: Data) => (await write(c)) && query(args) } } }),
    (c) => c.$transaction([c.tag.count(), c.tag.delete({ where })]),
  ],
  [
    'a method in a batch',
    (c) => ({ client: { run: () => write(c) } }),
    (c) => c.$transaction([c.tag.count(), c.run()]),
  ],
  ['a method in a transaction', (c) => ({ client: { run: () => write(c) } }), (c) => c.$transaction(run)],
  ['a method of $parent', (c) => ({ client: { run: () => write(c) } }), (c) => c.$extends({}).$parent.run()],
  ['a computed method', withSave, async (c) => (await c.account.findFirst()).save()],
  [
    'a computed method of an included row',
    withSave,
    async (c) => (await c.card.findFirst({ include: { account: true } })).account.save(),
  ],
  [
    'a computed method of a row that it read',
    (c) => ({ client: { all: () => c.$extends(withSave(c)).account.findMany() } }),
    async (c) => {
      for (const row of await c.all()) await row.save()
    },
  ],
  ['the client in a closure', () => ({ client: { run: () => write(plain) } }), run],
  [
    'its context',
    () => ({
      model: {
        invoice: {
          run() {
            return Prisma.getExtensionContext(this).updateMany({ data: { total: 0 } })
          },
        },
      },
    }),
    (c) => c.invoice.run(),
  ],
  [
    'the $parent of its context',
    () => ({
      client: {
        run() {
          return write(Prisma.getExtensionContext(this).$parent)
        },
      },
    }),
    run,
  ],
  ['raw SQL', (c) => ({ client: { run: () => c.$executeRaw`UPDATE "Invoice" SET total = 0` } }), run],
  ['a batch of its own', (c) => ({ client: { run: () => c.$transaction([c.tag.count(), write(c)]) } }), run],
  ['a transaction of its own', (c) => ({ client: { run: () => c.$transaction(write) } }), run],
  [
    'a transaction that it lends',
    (c) => ({ client: { $transaction: (work: Data) => c.$transaction(work) } }),
    (c) => c.$transaction(write),
  ],
  [
    'a callback that it schedules',
    (c) => ({ client: { run: () => new Promise((resolve) => setImmediate(() => resolve(write(c)))) } }),
    run,
  ],
  ['the fluent API', (c) => ({ client: { run: () => write(c) } }), (c) => c.run().account()],
  ['calls that it returns', (c) => ({ client: { all: () => [write(c)] } }), (c) => c.$transaction(c.all())],
  [
    'a function that it returns',
    (c) => ({ client: { get: async () => () => write(c) } }),
    async (c) => (await c.get())(),
  ],
  [
    'a client that it returns',
    (c) => ({ client: { get: () => c.$extends({}) } }),
    (c) => write(c.get().$parent),
  ],
  [
    'a model that it returns',
    (c) => ({ client: { get: () => ({ invoice: c.invoice }) } }),
    (c) => write(c.get()),
  ],
  ['a client that it holds', (c) => ({ client: { base: c } }), (c) => c.base.$transaction(write)],
  [
    'a frozen group of methods',
    (c) => ({ client: { admin: Object.freeze({ jobs: { run: () => write(c) } }) } }),
    (c) => c.admin.jobs.run(),
  ],
  [
    'an instance that it holds',
    (c) => ({ client: { invoices: new Repository(c) } }),
    (c) => c.invoices.run(),
  ],
  [
    'a generator',
    (c) => ({
      client: {
        async *each() {
          yield await write(c)
        },
      },
    }),
    async (c) => {
      for await (const row of c.each()) expect(row.total).toBe(0)
    },
  ],
])('an earlier extension that writes by %s', (_, define, call) => {
  test('is refused', async () => {
    await expect(call(guardedAfter(define))).rejects.toMatchObject(REFUSAL)
    await expect(call(guardedAfter(define).$extends(readOnly(TAGS)))).rejects.toMatchObject(REFUSAL)
    const between = plain.$extends(readOnly(TAGS)).$extends(keeping(define)).$extends(readOnly(INVOICES))
    await expect(call(between)).rejects.toMatchObject(REFUSAL)
    expect(await total()).toBe(5)
  })

  test('writes for the client that was extended', async () => {
    const extended = plain.$extends(keeping(define))
    extended.$extends(readOnly(INVOICES))
    await call(extended)
    expect(await total()).toBe(0)
  })
})

test('soft deletion by a hook writes what is writable', async () => {
  const client = guardedAfter((c) => ({ query: { account: { delete: ({ args }: Data) => close(c, args) } } }))
  expect(await client.account.delete({ where })).toEqual({ id: 1, name: 'closed', balance: 0, data: 'old' })
})

test('soft deletion by a method writes what is writable, and is undone with its batch', async () => {
  const client = guardedAfter((c) => ({ model: { account: { delete: (args: Data) => close(c, args) } } }))
  const failing = client.$transaction([client.account.delete({ where }), client.tag.create({ data: where })])
  await expect(failing).rejects.toMatchObject({ code: 'P2002' })
  expect((await contents()).Account).toMatchObject([{ full_name: 'Ann' }])
  expect(await client.$transaction([client.account.delete({ where })])).toMatchObject([{ name: 'closed' }])
})

function close(client: Data, args: object) {
  return client.account.update({ ...args, data: { name: 'closed' } })
}

test('an earlier extension may write through a Prisma client of its own', async () => {
  const own = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) })
  onTestFinished(() => own.$disconnect())
  own.$extends(readOnly(INVOICES))
  await guardedAfter(() => ({ client: { run: () => write(own) } })).run()
  expect(await total()).toBe(0)
})

test('a hook that passes a call on keeps it in its transaction', async () => {
  const client = guardedAfter(() => ({ query: { $allOperations: ({ args, query }: Data) => query(args) } }))
  const failing = client.$transaction(async (tx: Data) => {
    await close(tx, { where })
    await write(tx)
  })
  await expect(failing).rejects.toMatchObject(REFUSAL)
  expect((await contents()).Account).toMatchObject([{ full_name: 'Ann' }])
})

describe('the client that was extended still writes', () => {
  const client = guardedAfter((c) => ({
    client: { count: () => c.tag.count(), after: async (wait: Promise<void>) => wait.then(() => write(c)) },
    query: { tag: { findMany: async ({ args, query }: Data) => await query(args) } },
  }))

  test.each(['then', 'finally'])('in the %s of a guarded call', async (method) => {
    await client.count()[method](async () => await write(plain))
    expect(await total()).toBe(0)
  })

  test('while a guarded call is under way', async () => {
    const writing = write(plain).then(() => undefined)
    await expect(client.after(writing)).rejects.toMatchObject(REFUSAL)
    expect(await total()).toBe(0)
  })

  test('for a later extension that was handed it', async () => {
    await client.$extends({ query: { tag: { findMany: async () => await write(plain) } } }).tag.findMany()
    expect(await total()).toBe(0)
  })
})

test('what an earlier extension holds and returns stays what it is', async () => {
  const cycle: Data = { day: new Date(0), list: [1] }
  cycle.self = cycle
  const cache = new Map()
  const counter = {
    count: 0,
    add() {
      this.count++
    },
  }
  const client = guardedAfter(() => ({
    client: { cache, counter, version: 1, Repository, cycle: async () => cycle },
    result: { account: { link: { needs: { id: true }, compute: ({ id }: Data) => new URL(`app:${id}`) } } },
    model: {
      account: {
        first() {
          return Prisma.getExtensionContext(this).findFirst({ select: { id: true, link: true } })
        },
      },
    },
  }))
  client.counter.add()
  expect([counter.count, client.counter.count, client.version]).toEqual([1, 1, 1])
  expect(client.counter).toBe(client.counter)
  expect(client.cache).toBe(cache)
  expect(new client.Repository(plain)).toBeInstanceOf(client.Repository)
  expect(await client.cycle()).toBe(cycle)
  expect(JSON.stringify(await client.account.first())).toBe('{"id":1,"link":"app:1"}')
})
