import { Columns, sql } from '../db/sql.js'
import { PLACE, RATING, SAME_CAREER, type Section, type StoredRating } from '../leaderboard/tables.js'
import type { Standing } from '../rating/standing.js'
import type { LedgerTransaction } from './transaction.js'

/** A rating that appears has no `before`, and one that goes has no `after`. */
export interface RatingChange {
  before: StoredRating | undefined
  after: StoredRating | undefined
}

interface Bucket {
  variantKey: number
  floor: number
  players: number
}

const BUCKET = new Columns<Bucket>({ variantKey: 'int', floor: 'int', players: 'int' })

export function sectionOf({ rankedUntil }: Standing, erased: boolean, now: number): Section {
  if (erased) return 'HIDDEN'
  return rankedUntil !== null && now < rankedUntil ? 'RANKED' : 'UNRANKED'
}

/** Writes ratings, and with them the counts that ranks and totals are read from. */
export function storeRatings(tx: LedgerTransaction, changes: readonly RatingChange[]): void {
  const buckets = new Map<string, Bucket>()
  const count = (row: StoredRating | undefined, players: 1 | -1): void => {
    if (!row) return
    tx.tally(row.variantKey).players += row.section === 'HIDDEN' ? 0 : players
    if (row.section !== 'RANKED') return
    const { variantKey } = row
    const floor = Math.floor(row.rating)
    const id = `${String(variantKey)} ${String(floor)}`
    buckets.set(id, { variantKey, floor, players: (buckets.get(id)?.players ?? 0) + players })
  }
  for (const { before, after } of changes) {
    count(before, -1)
    count(after, 1)
  }

  const kept = changes.flatMap(({ after }) => after ?? [])
  const gone = changes.flatMap(({ before, after }) => (before && !after ? before : []))
  const moved = [...buckets.values()].filter((bucket) => bucket.players !== 0)

  if (kept.length > 0) tx.defer(RATING.upsert('Rating', ['userKey', 'variantKey'], kept))
  if (gone.length > 0)
    tx.defer(sql`DELETE FROM "Rating" own USING (${PLACE.select(gone)}) place WHERE ${SAME_CAREER}`)
  if (moved.length > 0) {
    tx.defer(sql`${BUCKET.insert('RatingBucket', moved)}
                 ON CONFLICT ("variantKey", floor) DO UPDATE SET players = "RatingBucket".players + excluded.players`)
  }
}
