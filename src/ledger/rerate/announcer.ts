import { chunksOf, groupBy } from '../../collections.js'
import type { Career } from '../../rating/career.js'
import { gameKeyAt, isBefore, isGamePosition } from '../../rating/position.js'
import { valueOf, type RatingValue } from '../../rating/scale.js'
import { valueBefore, type Snapshot, type Standing } from '../../rating/standing.js'
import type { Update } from '../../updates/update.js'
import { forEachChunk, PLAYERS_PER_CHUNK } from '../chunks.js'
import { storeUpdates } from '../store-updates.js'
import type { LedgerTransaction } from '../transaction.js'

/**
 * Why a run happens. For `progress` (new games, closing periods), each step past a career's old end
 * is news of its own. Otherwise, and for the steps before that end, a career gets one update in all.
 */
export interface Cause {
  kind: 'progress' | 'correction' | 'starting rating'
  gameKey?: number | undefined
}

type VariantUpdate = Update & { variantKey: number }

function sameValue(a: RatingValue | undefined, b: RatingValue | undefined): boolean {
  return a?.rating === b?.rating && a?.deviation === b?.deviation && a?.volatility === b?.volatility
}

/** Works out what subscribers are told of a run. */
export class Announcer {
  readonly #revised = new Map<Career, { before: Standing | undefined; after: Standing | undefined }>()
  #corrections: VariantUpdate[] = []
  #news: VariantUpdate[] = []

  constructor(
    private readonly cause: Cause,
    private readonly isHidden: (userKey: number) => boolean,
  ) {}

  rewound(career: Career, stored: Standing | undefined): void {
    if (this.isHidden(career.userKey)) return
    this.#revised.set(career, { before: stored, after: career.standing })
  }

  advanced(career: Career, snapshot: Snapshot): void {
    if (this.isHidden(career.userKey)) return
    const revision = this.#revised.get(career)
    const before = revision?.before
    if (this.cause.kind === 'progress' && (!before || isBefore(before, snapshot))) {
      this.#news.push({
        variantKey: snapshot.variantKey,
        reason: isGamePosition(snapshot) ? 'GAME' : 'PERIOD',
        userKey: snapshot.userKey,
        gameKey: gameKeyAt(snapshot),
        before: valueBefore(snapshot),
        after: valueOf(snapshot),
      })
    } else if (revision) {
      revision.after = snapshot
    } else {
      this.#revised.set(career, { before: undefined, after: snapshot })
    }
  }

  /** For a career that goes on from its stored end. */
  resumed(career: Career, stored: Standing): void {
    if (this.cause.kind !== 'progress') this.rewound(career, stored)
  }

  /** For a career that the run lets go of for now. What is still open of it, `takenUp` finds again. */
  setAside(career: Career, stored: Standing | undefined): void {
    if (this.#isPastStored(career, stored)) this.#settle(career)
    else this.#revised.delete(career)
  }

  takenUp(career: Career, stored: Standing | undefined): void {
    if (!this.#isPastStored(career, stored)) this.rewound(career, stored)
  }

  /** For when the careers in hand are at their ends. */
  async settleAll(): Promise<void> {
    await forEachChunk(chunksOf(this.#revised.keys(), PLAYERS_PER_CHUNK), (careers) => {
      for (const career of careers) this.#settle(career)
    })
  }

  /** Corrections go first, so that a user's last update always holds their present rating. */
  async publish(tx: LedgerTransaction): Promise<void> {
    const updates = this.#corrections.concat(this.#news)
    this.#corrections = []
    this.#news = []
    await storeUpdates(
      tx,
      groupBy(updates, (update) => update.variantKey),
    )
  }

  /** From there on, each of its steps is news. */
  #isPastStored({ standing }: Career, stored: Standing | undefined): boolean {
    return this.cause.kind === 'progress' && (!stored || (!!standing && isBefore(stored, standing)))
  }

  #settle(career: Career): void {
    const { before, after } = this.#revised.get(career) ?? {}
    this.#revised.delete(career)
    if (sameValue(before, after)) return
    this.#corrections.push({
      variantKey: career.ladder.key,
      reason: this.cause.kind === 'starting rating' && after?.games === 0 ? 'STARTING_RATING' : 'CORRECTION',
      userKey: career.userKey,
      gameKey: this.cause.gameKey ?? null,
      before: before ? valueOf(before) : null,
      after: after ? valueOf(after) : null,
    })
  }
}
