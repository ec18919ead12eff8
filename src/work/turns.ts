import { Queue } from './queue.js'

/** Lets a few tasks of each owner run at once, and the others wait in order. */
export class Slots<Owner> {
  readonly #owners = new Map<Owner, { running: number; waiting: Queue<() => void> }>()

  constructor(private readonly most: number) {}

  async run<Result>(owner: Owner, task: () => Promise<Result>): Promise<Result> {
    const own = this.#owners.get(owner) ?? { running: 0, waiting: new Queue<() => void>() }
    this.#owners.set(owner, own)
    if (own.running < this.most) own.running++
    else
      await new Promise<void>((resume) => {
        own.waiting.push(resume)
      })
    try {
      return await task()
    } finally {
      const next = own.waiting.shift()
      if (next) next()
      else if (--own.running === 0) this.#owners.delete(owner)
    }
  }
}

export interface Place {
  /** Resolves once all who took a place earlier have left theirs. */
  turn: Promise<unknown>
  /** It may be called before the turn comes, and more than once. */
  leave: () => void
}

/** Keeps tasks in the order of their arrival, however long each takes to get ready. */
export class Line {
  #last: Promise<unknown> = Promise.resolve()

  join(): Place {
    const turn = this.#last
    let leave = (): void => undefined
    const left = new Promise<void>((resolve) => (leave = resolve))
    this.#last = turn.then(() => left)
    return { turn, leave }
  }
}
