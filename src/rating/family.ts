import type { Settings } from './settings.js'

/** What the rules need to know of a variant. */
export interface Ladder {
  key: number
  parentKey: number | null
  settings: Settings
}

/** Variants, and how ratings flow between them. It must hold every ancestor of each. */
export class Family<Member extends Ladder = Ladder> {
  readonly members: readonly Member[]
  readonly #byKey: ReadonlyMap<number, Member>

  constructor(members: readonly Member[]) {
    this.members = members
    this.#byKey = new Map(members.map((member) => [member.key, member]))
  }

  has(key: number): boolean {
    return this.#byKey.has(key)
  }

  get(key: number): Member {
    const member = this.#byKey.get(key)
    if (!member) throw new RangeError(`Variant ${String(key)} is not in this family`)
    return member
  }

  /** The variant and its ancestors, for as long as `follows` holds of the child. */
  lineage(key: number, follows: (child: Member) => boolean = () => true): Member[] {
    const member = this.get(key)
    if (member.parentKey === null || !follows(member)) return [member]
    return [member, ...this.lineage(member.parentKey, follows)]
  }

  /** The variants in which a game of this one counts, itself first. */
  countsIn(key: number): Member[] {
    return this.lineage(key, (child) => child.settings.feedsParent)
  }

  /** Where a newcomer's first rating may come from, nearest first. */
  inheritsFrom(key: number): Member[] {
    return this.lineage(key, (child) => child.settings.inheritsFromParent).slice(1)
  }

  /** The variants that must be rated together with these, because newcomers inherit between them. */
  scopeOf(members: readonly Member[]): Member[] {
    const origin = ({ key }: Member): number => this.inheritsFrom(key).at(-1)?.key ?? key
    const origins = new Set(members.map(origin))
    return this.members.filter((member) => origins.has(origin(member)))
  }

  /** The variants whose games count in any of these. */
  sourcesOf(members: readonly Member[]): Member[] {
    return this.members.filter(({ key }) => this.countsIn(key).some((fed) => members.includes(fed)))
  }
}
