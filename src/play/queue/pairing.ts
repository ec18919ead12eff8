import { present } from '../../collections.js'
import type { Settings } from '../../rating/settings.js'

/** A rating with this deviation widens its gap at the plain pace, and a less certain one in proportion. */
const SETTLED_DEVIATION = 100

/** How long two who have just played wait for someone else, before they get each other again. */
const REMATCH_AFTER_MS = 2000

/** How many free neighbours are looked at on each side. */
const NEIGHBOURS = 8

export interface Seeker {
  userKey: number
  joinedAt: number
  rating: number
  deviation: number
  lastOpponentKey: number | null
  /** Above 0 for someone who has lately had the first side more often. */
  sideBalance: number
}

interface Link<Own> {
  seeker: Own
  gap: number
  isPaired: boolean
  lower?: Link<Own> | undefined
  higher?: Link<Own> | undefined
}

function acceptedGap({ joinedAt, deviation }: Seeker, now: number, settings: Settings): number {
  const pace = settings.queueGapPerSecond * Math.max(1, deviation / SETTLED_DEVIATION)
  return Math.min(settings.queueMaxGap, settings.queueGap + (pace * Math.max(0, now - joinedAt)) / 1000)
}

function partnerFor<Own extends Seeker>(own: Link<Own>, now: number): Link<Own> | undefined {
  let best: { link: Link<Own>; cost: number } | undefined
  for (const direction of ['lower', 'higher'] as const) {
    for (let link = own[direction], seen = 0; link && seen < NEIGHBOURS; link = link[direction], seen++) {
      const [a, b] = [own.seeker, link.seeker]
      const gap = Math.abs(a.rating - b.rating)
      if (gap > own.gap) break
      const isRematch = a.lastOpponentKey === b.userKey || b.lastOpponentKey === a.userKey
      if (gap > link.gap || (isRematch && now - Math.max(a.joinedAt, b.joinedAt) < REMATCH_AFTER_MS)) continue
      const cost = isRematch ? gap + own.gap + 1 : gap
      if (!best || cost < best.cost) best = { link, cost }
    }
  }
  return best?.link
}

/** Whoever has waited longest gets the nearest opponent, if both accept the gap. Each pair has its first side first. */
export function pairSeekers<Own extends Seeker>(
  seekers: readonly Own[],
  now: number,
  settings: Settings,
): [Own, Own][] {
  const links = seekers
    .map((seeker): Link<Own> => ({ seeker, gap: acceptedGap(seeker, now, settings), isPaired: false }))
    .sort((a, b) => a.seeker.rating - b.seeker.rating)
  links.forEach((link, index) => Object.assign(link, { lower: links[index - 1], higher: links[index + 1] }))

  const pairs: [Own, Own][] = []
  for (const own of links.toSorted((a, b) => a.seeker.joinedAt - b.seeker.joinedAt)) {
    const partner = own.isPaired ? undefined : partnerFor(own, now)
    if (!partner) continue
    for (const link of [own, partner]) {
      link.isPaired = true
      if (link.lower) link.lower.higher = link.higher
      if (link.higher) link.higher.lower = link.lower
    }
    const [first, second] = [own.seeker, partner.seeker].sort((a, b) => a.sideBalance - b.sideBalance)
    pairs.push([present(first), present(second)])
  }
  return pairs
}
