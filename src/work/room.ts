export interface Owner {
  address: string
  hasKey: boolean
}

/** Something that many claims may need, and that takes its room only once. */
export interface Shared {
  thing: object
  size: number
}

export interface Claim {
  /** It then counts as its owner's newest. */
  resize: (size: number) => void
  /** Safe to call again, and after an eviction. */
  release: () => void
}

interface Held {
  size: number
  shared: Shared | undefined
  evict: () => void
}

interface Holder {
  load: number
  /** Oldest first. */
  held: Set<Held>
}

/** Key holders, or everyone else. */
class Crowd {
  load = 0
  readonly holders = new Map<string, Holder>()

  greediest(): Holder | undefined {
    let found: Holder | undefined
    for (const holder of this.holders.values()) if (holder.load > (found?.load ?? 0)) found = holder
    return found
  }
}

/**
 * Bounds what clients make the server keep. Once it is full, the address that holds the most gives up its oldest claim,
 * so nobody can push out someone who holds less. Key holders and the others each keep half, and may use more while it is free.
 */
export class Room {
  readonly #keyless = new Crowd()
  readonly #keyHolders = new Crowd()
  readonly #sharers = new Map<object, number>()
  #load = 0

  constructor(private readonly most: number) {}

  /** False if the room is full, and the owner's own claims would be the ones to go. */
  hasPlaceFor(owner: Owner, size: number, shared?: Shared): boolean {
    const growth = size + (shared && !this.#sharers.has(shared.thing) ? shared.size : 0)
    if (this.#load + growth <= this.most) return true
    const [own, other] = this.#crowdsOf(owner)
    if (other.load > own.load + growth) return true
    return (own.greediest()?.load ?? 0) > (own.holders.get(owner.address)?.load ?? 0) + growth
  }

  /** It takes no room until it is resized. `evict` must let go of what the claim stands for. */
  claim(owner: Owner, evict: () => void, shared?: Shared): Claim {
    const [crowd] = this.#crowdsOf(owner)
    let held: Held | undefined
    let isReleased = false
    const resize = (size: number): void => {
      if (isReleased) return
      if (held) this.#count(crowd, owner.address, held, -1)
      held = { size, shared, evict: releaseAndEvict }
      this.#count(crowd, owner.address, held, 1)
      this.#makeRoom()
    }
    const release = (): void => {
      if (held && !isReleased) this.#count(crowd, owner.address, held, -1)
      isReleased = true
    }
    function releaseAndEvict(): void {
      release()
      evict()
    }
    return { resize, release }
  }

  #crowdsOf({ hasKey }: Owner): [own: Crowd, other: Crowd] {
    return hasKey ? [this.#keyHolders, this.#keyless] : [this.#keyless, this.#keyHolders]
  }

  #count(crowd: Crowd, address: string, held: Held, sign: 1 | -1): void {
    const holder = crowd.holders.get(address) ?? { load: 0, held: new Set() }
    if (sign > 0) holder.held.add(held)
    else holder.held.delete(held)
    if (holder.held.size > 0) crowd.holders.set(address, holder)
    else crowd.holders.delete(address)

    const whole = sign * (held.size + (held.shared?.size ?? 0))
    holder.load += whole
    crowd.load += whole
    this.#load += sign * held.size
    if (held.shared) this.#countShared(held.shared, sign)
  }

  #countShared({ thing, size }: Shared, sign: 1 | -1): void {
    const before = this.#sharers.get(thing) ?? 0
    if (before + sign > 0) this.#sharers.set(thing, before + sign)
    else this.#sharers.delete(thing)
    if (before === 0 || before + sign === 0) this.#load += sign * size
  }

  #makeRoom(): void {
    while (this.#load > this.most) {
      const crowd = this.#keyHolders.load > this.#keyless.load ? this.#keyHolders : this.#keyless
      const [oldest] = crowd.greediest()?.held ?? []
      if (!oldest) return
      oldest.evict()
    }
  }
}
