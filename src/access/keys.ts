import { createHash, randomBytes } from 'node:crypto'
import { z } from 'zod'
import { distinct } from '../collections.js'
import type { Database } from '../db/database.js'
import { quote, RungsError } from '../errors.js'
import type { ApiKey as KeyRow } from '../generated/prisma/client.js'
import { parse } from '../input/parse.js'
import { label, variantId } from '../input/text.js'
import { requireUnlimitedAdmin, ROLES, type Caller, type Role } from './caller.js'

export interface ApiKey {
  id: string
  name: string
  role: Role
  /** Null for all variants. */
  variants: string[] | null
  createdAt: number
  revokedAt: number | null
}

export interface NewApiKey {
  apiKey: ApiKey
  secret: string
}

const keyInput = z.object({
  name: label,
  role: z.enum(ROLES),
  // They need not exist yet, so that a key can be given to someone who will create them.
  variants: z
    .array(variantId)
    .min(1, 'is empty: name some variants, or leave it out for all of them.')
    .max(1000)
    .nullish(),
})

/** A secret is 256 random bits, so a fast hash is as safe as a slow one. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex')
}

function keyFrom({ id, name, role, variants, createdAt, revokedAt }: KeyRow): ApiKey {
  const times = { createdAt: createdAt.getTime(), revokedAt: revokedAt?.getTime() ?? null }
  return { id, name, role, variants: variants.length > 0 ? variants : null, ...times }
}

function newKey(fields: Pick<KeyRow, 'id' | 'name' | 'role' | 'variants'>): { row: KeyRow; secret: string } {
  const secret = `rungs_${randomBytes(32).toString('base64url')}`
  return { row: { ...fields, secretHash: hashOf(secret), createdAt: new Date(), revokedAt: null }, secret }
}

export async function createKey(db: Database, caller: Caller, input: unknown): Promise<NewApiKey> {
  requireUnlimitedAdmin(caller)
  const { name, role, variants } = parse(keyInput, input)
  const { row, secret } = newKey({
    id: randomBytes(6).toString('hex'),
    name,
    role,
    variants: distinct(variants ?? []),
  })
  await db.write(({ prisma }) => prisma.apiKey.create({ data: row }))
  return { apiKey: keyFrom(row), secret }
}

/** Makes an admin key and answers its secret, unless the database has ever had one for all variants. */
export function createFirstKey(db: Database): Promise<string | undefined> {
  // The fixed id lets only one of several servers that start together make it.
  const { row, secret } = newKey({ id: 'first', name: 'First admin key', role: 'ADMIN', variants: [] })
  return db.write(async ({ prisma }) => {
    if (await prisma.apiKey.count({ where: { role: 'ADMIN', variants: { isEmpty: true } } })) return undefined
    await prisma.apiKey.create({ data: row })
    return secret
  })
}

/** Oldest first. Revoked keys stay listed, since revisions name them. */
export async function listKeys(db: Database, caller: Caller): Promise<ApiKey[]> {
  requireUnlimitedAdmin(caller)
  return (await db.prisma.apiKey.findMany({ orderBy: { createdAt: 'asc' } })).map(keyFrom)
}

export async function revokeKey(db: Database, caller: Caller, givenId: string): Promise<ApiKey> {
  requireUnlimitedAdmin(caller)
  const id = parse(label, givenId, 'id')
  const row = await db.write(async ({ prisma }) => {
    // A secret is accepted too: whoever found one that leaked may not know its id.
    const where = { OR: [{ id }, { secretHash: hashOf(id) }] }
    await prisma.apiKey.updateMany({ where: { ...where, revokedAt: null }, data: { revokedAt: new Date() } })
    return prisma.apiKey.findFirst({ where })
  })
  if (row) return keyFrom(row)
  const shown = id.startsWith('rungs_') ? 'with that secret' : quote(id)
  throw new RungsError(
    'NOT_FOUND',
    `There is no key ${shown}. \`apiKeys\` and \`rungs keys list\` show their ids.`,
  )
}
