import type { Column } from '../table/cells.js'
import { isUnrated, parseRating } from '../table/rating-list.js'
import { rosters } from './as-grid.js'
import { claimsTo, listed, plain } from './claims.js'
import { namePartsIn } from './name-parts.js'
import { Doubt, numbered, type Attempt } from './proposal.js'
import { shareOf, type Profile, type Sheet } from './sheet.js'

/** The players' columns that --columns gives, or a first name and a last name. */
export function nameColumns({ claims, free }: Sheet): Column[] | undefined {
  const given = claimsTo(claims, 'player').filter((claim) => claim.given)
  const parts = namePartsIn(free).find(({ owner }) => owner === '')
  return given.length > 0 ? given.map(plain) : parts && [parts.first, parts.last].map(plain)
}

function looksLikeRatings({ filled }: Profile): boolean {
  return (
    shareOf(
      filled.filter((text) => !isUnrated(text)),
      (text) => {
        const rating = parseRating(text) ?? 0
        return rating >= 100 && rating < 3500
      },
    ) >= 0.7
  )
}

/** A list of names and ratings. */
export function asRatings(sheet: Sheet): Attempt {
  const { named, free } = sheet
  const ids = free.filter(
    ({ key, distinct, filled }) => /^(?:user|player)?id$/.test(key) && distinct.size === filled.length,
  )
  const player =
    nameColumns(sheet) ??
    [
      ...rosters(sheet),
      ...ids,
      ...free.filter(
        ({ topics, kind, distinct }) =>
          topics.has('player') &&
          kind === 'text' &&
          (sheet.rows.length === 1 ||
            // With nothing else in the table, a few names that come again are slips.
            (sheet.columns.length === 2 && distinct.size > sheet.rows.length / 2)),
      ),
    ]
      .slice(0, 1)
      .map(plain)
  const isOther = ({ words, topics }: Profile): boolean =>
    topics.has('id') ||
    topics.has('deviation') ||
    words.some((word) =>
      /^(?:peak|max|min|best|high\w*|low\w*|old|prev\w*|change|delta|diff|avg|opp\w*|perf\w*)$/.test(word),
    )
  const hinted = free.filter(
    (column) => column.topics.has('rating') && !isOther(column) && looksLikeRatings(column),
  )
  const unhinted = free.filter((column) => column.kind === 'number' && looksLikeRatings(column))
  const isBare =
    !sheet.hasHeader &&
    sheet.columns.length === 2 &&
    unhinted.every(({ filled }) => filled.every((text) => (parseRating(text) ?? 0) >= 600))
  const exact = hinted.filter(({ key }) => /^(?:current)?(?:rating|elo)$/.test(key))
  const [rating, rival] =
    named.get('rating') ?? (exact.length === 1 ? exact : hinted.length > 0 || !isBare ? hinted : unhinted)
  if (player.length === 0) return undefined
  if (!rating || rival) {
    const candidates = rating ? hinted : free.length < 5 ? unhinted : []
    const choices = candidates
      .slice(0, 4)
      .map((column) => ({ columns: { player: numbered(...player), rating: numbered(column) } }))
    return choices.length === 0
      ? undefined
      : new Doubt(
          `This may be a list of ratings, but it does not say which of ${listed(candidates)} to take.`,
          choices,
          !rating,
        )
  }
  const deviation =
    named.get('deviation')?.[0] ??
    free.find(({ topics, kind }) => topics.has('deviation') && kind === 'number')
  return {
    games: { shape: 'ratings', player, rating: plain(rating), deviation: deviation && plain(deviation) },
    isVouched: named.has('rating'),
  }
}
