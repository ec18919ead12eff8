import { present } from '../../collections.js'

/** Puts the games of all files in order of time. They are known by their index, in the order of reading. */
export class Timeline {
  readonly #times: number[] = []
  /** Decides between games of one time. */
  readonly #ranks: number[] = []

  add(time: number | undefined): void {
    this.#ranks.push(this.#times.length)
    this.#times.push(time ?? NaN)
  }

  /** Undefined for a game that has no date, and is taken as played now. */
  timeOf(index: number): number | undefined {
    const time = present(this.#times[index])
    return Number.isNaN(time) ? undefined : time
  }

  /** Call it when the file whose first game was `start` has been read. */
  endFile(start: number): { undated: number; isNewestFirst: boolean } {
    const times = this.#times
    const firstDated = times.findIndex((time, index) => index >= start && !Number.isNaN(time))
    if (firstDated < 0) return { undated: times.length - start, isNewestFirst: false }

    // In a spreadsheet, an empty date usually means the one above.
    let previous = present(times[firstDated])
    let [undated, rises, falls] = [0, 0, 0]
    for (let index = start; index < times.length; index++) {
      const time = this.timeOf(index) ?? previous
      undated += Number(this.timeOf(index) === undefined)
      rises += Number(time > previous)
      falls += Number(time < previous)
      previous = times[index] = time
    }

    const isNewestFirst = falls > 0 && rises === 0
    for (let index = start; isNewestFirst && index < times.length; index++) {
      this.#ranks[index] = start + times.length - 1 - index
    }
    return { undated, isNewestFirst }
  }

  order(): Uint32Array {
    const keys = Float64Array.from(this.#times, (time) =>
      Number.isNaN(time) ? Number.MAX_SAFE_INTEGER : time,
    )
    // Ranks only ever reverse a file, so listing games by rank is looking ranks up. The sort is stable.
    return Uint32Array.from(this.#ranks.toSorted((a, b) => present(keys[a]) - present(keys[b])))
  }
}
