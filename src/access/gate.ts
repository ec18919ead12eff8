import { timingSafeEqual } from 'node:crypto'
import { distinct } from '../collections.js'
import type { Database } from '../db/database.js'
import { array, named, sql } from '../db/sql.js'
import { RungsError } from '../errors.js'
import type { Caller, KeyHolder } from './caller.js'
import { createFirstKey, hashOf } from './keys.js'

const CONFIGURED_ADMIN: KeyHolder = { keyId: 'RUNGS_ADMIN_KEY', role: 'ADMIN', variants: null }

/** How long a key is believed without asking the database, and so how long a revoked one lives on. */
const TRUSTED_FOR_MS = 1000

/** Tells who is calling. */
export class Gate {
  readonly #adminHash: Buffer | undefined
  readonly #isPrivate: boolean
  readonly #trusted = new Map<string, { holder: KeyHolder; until: number }>()
  readonly #watchers = new Set<{ keyId: string; listener: () => void }>()

  constructor(
    private readonly db: Database,
    options: { adminKey?: string | undefined; private?: boolean | undefined },
  ) {
    this.#adminHash = options.adminKey === undefined ? undefined : Buffer.from(hashOf(options.adminKey))
    this.#isPrivate = options.private ?? false
  }

  async authenticate(secret: string | undefined): Promise<Caller> {
    if (secret === undefined) {
      if (!this.#isPrivate) return null
      throw new RungsError(
        'UNAUTHENTICATED',
        'This server is private. Send an API key as "Authorization: Bearer KEY".',
      )
    }
    const hash = hashOf(secret)
    if (this.#adminHash && timingSafeEqual(this.#adminHash, Buffer.from(hash))) return CONFIGURED_ADMIN

    const asked = performance.now()
    const trusted = this.#trusted.get(hash)
    if (trusted && asked < trusted.until) return trusted.holder
    const holder = await this.#lookUp(hash)
    this.#trusted.set(hash, { holder, until: asked + TRUSTED_FOR_MS })
    return holder
  }

  /** Answers the secret of the first admin key, if none is configured and this call made it. */
  async ensureAdminKey(): Promise<string | undefined> {
    return this.#adminHash ? undefined : createFirstKey(this.db)
  }

  /** Calls `listener` once, soon after the caller's key is revoked on any server. Answers how to stop watching. */
  onRevoked(caller: Caller, listener: () => void): () => void {
    const watcher = { keyId: caller?.keyId ?? '', listener }
    if (caller && caller !== CONFIGURED_ADMIN) this.#watchers.add(watcher)
    return () => void this.#watchers.delete(watcher)
  }

  async noticeRevocations(): Promise<void> {
    if (this.#watchers.size === 0) return
    const ids = array('text', distinct([...this.#watchers].map(({ keyId }) => keyId)))
    const revoked = await this.db.rows<{ id: string }>(
      named(
        'find revoked keys',
        sql`SELECT id FROM "ApiKey" WHERE id = ANY(${ids}) AND "revokedAt" IS NOT NULL`,
      ),
    )
    for (const { id } of revoked) this.shutOut(id)
  }

  /** Puts a revocation into effect on this server at once. */
  shutOut(keyId: string): void {
    for (const [hash, { holder }] of this.#trusted) if (holder.keyId === keyId) this.#trusted.delete(hash)
    for (const watcher of this.#watchers) {
      if (watcher.keyId !== keyId) continue
      this.#watchers.delete(watcher)
      // Later, so that a socket which revoked its own key still gets the answer.
      setImmediate(watcher.listener)
    }
  }

  async #lookUp(hash: string): Promise<KeyHolder> {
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
}
