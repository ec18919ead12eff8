import type { Caller } from '../../access/caller.js'
import { when, type Eventually } from '../../eventually.js'
import { variantFilter, type VariantFilter } from '../../variants/read.js'
import type { Batches } from './batches.js'

/** A game or an event. */
export interface OfVariant {
  variantKey: number
}

/** The one way by which games and events reach a caller. It keeps back those that their key does not hold for. */
export class Door {
  constructor(
    private readonly batches: Batches,
    private readonly caller: Caller,
  ) {}

  get isOpen(): boolean {
    return !this.caller?.variants
  }

  one<Item extends OfVariant>(item: Eventually<Item | null>): Eventually<Item | null> {
    if (this.isOpen) return item
    return when(item, (found) => found && this.#filter().then((passes) => (passes(found) ? found : null)))
  }

  all<Item extends OfVariant>(items: Eventually<Item[]>): Eventually<Item[]> {
    if (this.isOpen) return items
    return when(items, (found) => this.#filter().then((passes) => found.filter(passes)))
  }

  #filter(): Promise<VariantFilter> {
    return this.batches.once('variant filter', (reader) => variantFilter(reader, this.caller))
  }
}
