import { makeTypedQueryFactory } from '@prisma/client/runtime/client'
import { expect, test } from 'vitest'
import { readOnly, type ReadOnlyOptions } from '../../src/db/read-only/extension.js'
import type { Data } from '../support/client.js'
import { shop } from './fixtures/shop.js'

const { plain, guarded } = await shop()
const where = { id: 1 }

const account = (data: object) => (client: Data) => client.account.update({ where, data })
const card = (data: object) => (client: Data) => client.card.update({ where, data })
const closeAccount = (client: Data) => client.account.delete({ where })
const newInvoice = account({ invoices: { create: { id: 2, total: 1 } } })

const BALANCE = { fields: { Account: ['balance'] } }
const CARD_OWNER = { fields: { Card: ['accountId'] } }
const INVOICES = { models: ['Invoice'] }

test.each<[string, ReadOnlyOptions, (client: Data) => Promise<unknown>, string]>([
  ['a field', BALANCE, account({ balance: { increment: 1 } }), 'Account.balance'],
  [
    'a field of a new row',
    BALANCE,
    (c) => c.account.create({ data: { id: 2, balance: 1 } }),
    'Account.balance',
  ],
  ['a nested field', BALANCE, card({ account: { update: { data: { balance: 1 } } } }), 'Account.balance'],
  [
    'a field beside one named data',
    BALANCE,
    card({ account: { update: { data: {}, balance: 1 } } }),
    'Account.balance',
  ],
  [
    'a field named data',
    { fields: { Account: ['data'] } },
    card({ account: { update: { data: 1 } } }),
    'Account.data',
  ],
  ['a nested row', INVOICES, newInvoice, 'Invoice.id'],
  ['a delete that cascades', INVOICES, closeAccount, 'Invoice'],
  ['a change of key that cascades', INVOICES, account({ id: 2 }), 'Invoice.accountId'],
  ['a delete that clears a foreign key', CARD_OWNER, closeAccount, 'Card.accountId'],
  [
    'a disconnect by the holder of the key',
    CARD_OWNER,
    card({ account: { disconnect: true } }),
    'Card.accountId',
  ],
  ['a disconnect by the other side', CARD_OWNER, account({ card: { disconnect: true } }), 'Card.accountId'],
  ['a many-to-many link', { models: ['Tag'] }, account({ tags: { connect: where } }), 'Tag.accounts'],
  [
    'a link from the far side',
    { fields: { Tag: ['accounts'] } },
    account({ tags: { set: [] } }),
    'Tag.accounts',
  ],
  ['a model that is not listed', { writable: { Account: true } }, newInvoice, 'Invoice.id'],
  ['an action that is not listed', { writable: { Account: { update: ['name'] } } }, closeAccount, 'Account'],
])('refuses %s, which is otherwise allowed', async (_, options, write, name) => {
  const [model, field] = name.split('.')
  await expect(write(guarded(options))).rejects.toMatchObject({ code: 'READ_ONLY', model, field })
  await expect(write(guarded({ models: [] }))).resolves.toHaveProperty('id')
})

test('what is not marked stays writable', async () => {
  const client = guarded({ ...BALANCE, ...INVOICES })
  const data = { id: 2, tags: { connect: where }, card: { create: { id: 2 } } }
  expect(await client.account.create({ data, include: { tags: true } })).toMatchObject({
    balance: 0,
    tags: [where],
  })
  expect(await client.card.delete({ where })).toMatchObject(where)
})

test('a new row may point at a read-only one', async () => {
  const data = { id: 2, total: 1, account: { connect: where } }
  expect(await guarded({ writable: { Invoice: true } }).invoice.create({ data })).toMatchObject({
    accountId: 1,
  })
})

test('the message ends with the remedy', async () => {
  const write = account({ balance: 1 })
  await expect(write(guarded({ ...BALANCE, remedy: 'Pay in.' }))).rejects.toThrow(
    'Account.balance is read-only. Pay in.',
  )
  await expect(write(guarded({ ...BALANCE, remedy: ({ action }) => `No ${action}.` }))).rejects.toThrow(
    'No update.',
  )
})

test.each<[Data, string]>([
  [{ models: ['invoice'] }, 'the model invoice'],
  [{ fields: { Acount: [] } }, 'the model Acount'],
  [{ fields: { Account: ['balanse'] } }, 'Account.balanse'],
  [{ fields: { Card: ['account'] } }, 'foreign key'],
  [{ writable: { Bill: true } }, 'the model Bill'],
  [{ writable: { Account: { create: ['nmae'] } } }, 'Account.nmae'],
  [{ writable: { Account: { updates: [] } } }, '"updates"'],
  [{ model: ['Invoice'] }, '"model"'],
  [{ models: [], writable: {} }, 'either'],
  [{}, 'either'],
])('refuses the options %j at once', (options, message) => {
  expect(() => guarded(options)).toThrow(message)
})

test('earlier extensions keep working, and two guards add up', async () => {
  const client = plain
    .$extends({
      result: {
        account: { rich: { needs: { balance: true }, compute: ({ balance }: Data) => balance > 9 } },
      },
    })
    .$extends(readOnly(BALANCE))
    .$extends(readOnly(INVOICES))
  expect((await client.account.findFirst()).rich).toBe(false)
  expect((await client.$parent.$parent.$parent.account.findFirst()).rich).toBeUndefined()
  await expect(account({ balance: 1 })(client)).rejects.toMatchObject({ field: 'balance' })
  await expect(newInvoice(client.$parent.$parent.$parent)).rejects.toMatchObject({ model: 'Invoice' })
})

test('TypedSQL reads but does not write', async () => {
  const run = (text: string) => guarded(INVOICES).$queryRawTyped(makeTypedQueryFactory(text)(1))
  expect(await run('SELECT total FROM "Invoice" WHERE id = $1')).toEqual([{ total: 5 }])
  await expect(run('DELETE FROM "Invoice" WHERE id = $1')).rejects.toMatchObject({ code: 'READ_ONLY' })
})
