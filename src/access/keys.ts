import { createHash, randomBytes, timingSafeEqual } from 'node:crypto'
import type { Database } from '../db/database.js'
import { named, sql } from '../db/sql.js'
import { RungsError } from '../errors.js'
import type { Caller, KeyHolder } from './caller.js'

const CONFIGURED_ADMIN: KeyHolder = { keyId: 'RUNGS_ADMIN_KEY', role: 'ADMIN', variants: null }

/** A secret is 256 random bits, so a fast hash is as safe as a slow one. */
function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex')
}

export class Keys {
  readonly #adminHash: Buffer | undefined

  constructor(
    private readonly db: Database,
    adminKey: string | undefined,
  ) {
    this.#adminHash = adminKey === undefined ? undefined : Buffer.from(hashOf(adminKey))
  }

  async authenticate(secret: string | undefined): Promise<Caller> {
    if (secret === undefined) return null
    const hash = hashOf(secret)
    if (this.#adminHash && timingSafeEqual(this.#adminHash, Buffer.from(hash))) return CONFIGURED_ADMIN

    const [holder] = await this.db.rows<KeyHolder>(
      named(
        'find key',
        sql`SELECT id AS "keyId", role::text, nullif(variants, '{}') AS variants
            FROM "ApiKey" WHERE "secretHash" = ${hash} AND "revokedAt" IS NULL`,
      ),
    )
    if (holder) return holder
    throw new RungsError(
      'UNAUTHENTICATED',
      'This API key is unknown or was revoked: check that it was copied whole.',
    )
  }

  /** Makes the first admin key, if none is configured or stored, and answers its secret. */
  async ensureAdminKey(): Promise<string | undefined> {
    if (this.#adminHash) return undefined
    const secret = `rungs_${randomBytes(32).toString('base64url')}`
    // The fixed id lets only one of several servers that start together make it.
    const first = { id: 'first', name: 'First admin key', secretHash: hashOf(secret), createdAt: new Date() }
    return this.db.write(async ({ prisma }) => {
      if (await prisma.apiKey.count({ where: { role: 'ADMIN' } })) return undefined
      await prisma.apiKey.create({ data: { ...first, role: 'ADMIN', variants: [] } })
      return secret
    })
  }
}
