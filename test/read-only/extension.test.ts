import { beforeEach, expect, test } from 'vitest'
import { createClient } from '../../src/db/guard.js'
import { ReadOnlyError } from '../../src/db/read-only/error.js'
import type { Data } from '../support/client.js'
import { watchedClient } from './fixtures/watched-client.js'

const { plain, prisma, seen, seed, url } = await watchedClient()
const untyped: Data = prisma
const where = { id: 'a' }
const erase = (client: Data) => client.user.update({ where, data: { erased: true } })

beforeEach(seed)

test('createClient reads, and its refusal names the model, the field and the mutation', async () => {
  const client: Data = createClient(url)
  expect(await client.user.count()).toBe(2)
  const error = await client.startingRating
    .updateMany({ data: { rating: 3000 } })
    .catch((error: Data) => error)
  await client.$disconnect()
  expect(error).toBeInstanceOf(ReadOnlyError)
  expect(error.message).toMatch(/^StartingRating\.rating is read-only\. .*setStartingRating/)
  expect(() => createClient('')).toThrow('needs the URL')
})

test('profiles and the names of variants can be written by every operation', async () => {
  await prisma.user.create({ data: { id: 'c', name: 'C', metadata: { ratings: { create: {} }, key: 1 } } })
  await prisma.user.createMany({ data: [{ id: 'd', club: 'D' }] })
  await prisma.user.createManyAndReturn({ data: { id: 'e', country: 'SE' } })
  await prisma.user.upsert({ where: { id: 'f' }, create: { id: 'f', name: 'F' }, update: {} })
  await prisma.user.upsert({ where, create: where, update: { name: 'A' } })
  await prisma.user.update({ where, data: { club: { set: 'X' }, erased: undefined } })
  await prisma.user.updateMany({ where, data: { country: 'NO' } })
  await prisma.user.updateManyAndReturn({ where, data: { metadata: [1] } })
  await prisma.variant.update({ where: { id: 'go' }, data: { name: 'Baduk' } })

  expect(await plain.user.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
    { name: 'A', club: 'X', country: 'NO', metadata: [1] },
    { id: 'b' },
    { name: 'C', metadata: { key: 1 } },
    { club: 'D' },
    { country: 'SE' },
    { name: 'F' },
  ])
  expect(await plain.variant.findFirst()).toMatchObject({ name: 'Baduk' })
})

test('a nested update may reach writable fields', async () => {
  await prisma.user.update({ where: { id: 'b' }, data: { mergedInto: { update: { club: 'Deep' } } } })
  await prisma.user.update({ where, data: { aliases: { updateMany: { where: {}, data: { name: 'B' } } } } })
  expect(await prisma.user.findUnique({ where, include: { aliases: true } })).toMatchObject({
    club: 'Deep',
    aliases: [{ name: 'B' }],
  })
  expect(await prisma.user.findUnique({ where }).aliases()).toHaveLength(1)
})

test('a connect names the foreign key that it would change', async () => {
  const data = { aliases: { connect: { id: 'b' } } }
  await expect(untyped.user.update({ where, data })).rejects.toMatchObject({
    model: 'User',
    field: 'mergedIntoKey',
  })
})

test('a batch with one refused write sends no SQL', async () => {
  const rename = prisma.user.update({ where, data: { name: 'A' } })
  await expect(prisma.$transaction([rename, erase(prisma)])).rejects.toThrow(ReadOnlyError)
  expect(seen.connectionsTaken).toBe(0)
})

test('a refusal rolls an interactive transaction back', async () => {
  const work = prisma.$transaction(async (tx) => {
    await tx.user.update({ where, data: { name: 'A' } })
    await erase(tx)
  })
  await expect(work).rejects.toThrow(ReadOnlyError)
  expect(await plain.user.findUnique({ where })).toMatchObject({ name: null, erased: false })
})

test('a later extension is guarded, even if it rewrites the arguments', async () => {
  const extended = untyped.$extends({
    model: { user: { erase: () => erase(extended) } },
    query: { user: { updateMany: ({ query }: Data) => query({ data: { erased: true } }) } },
  })
  await expect(extended.user.erase()).rejects.toThrow(ReadOnlyError)
  await expect(extended.user.updateMany({ data: { name: 'A' } })).rejects.toMatchObject({ field: 'erased' })
  expect(seen.connectionsTaken).toBe(0)
})

test('no $parent is unguarded', async () => {
  async function climb(client: Data) {
    for (let step = 0; step < 5; step++, client = client.$parent) {
      await expect(erase(client)).rejects.toThrow(ReadOnlyError)
      await expect(erase(client.user.$parent)).rejects.toThrow(ReadOnlyError)
      await expect(client.$executeRaw`DELETE FROM "Note"`).rejects.toThrow(ReadOnlyError)
    }
  }
  await climb(untyped.$extends({}))
  await climb(untyped.$parent.$extends({}))
  await prisma.$transaction(climb)
})

test('data that turns into something else when sent is judged as sent', async () => {
  const data = { name: 'A', toJSON: () => ({ erased: true }) }
  await expect(untyped.user.update({ where, data })).rejects.toThrow()
  await expect(untyped.user.update({ where, data: { $type: 'Raw', erased: true } })).rejects.toThrow(
    ReadOnlyError,
  )
  expect(seen.connectionsTaken).toBe(0)
})

test('a misspelt field gets the usual error from Prisma', async () => {
  await expect(untyped.user.update({ where, data: { nmae: 'A' } })).rejects.toThrow('Unknown argument `nmae`')
})
