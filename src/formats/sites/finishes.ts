import { quote } from '../../errors.js'
import { count } from '../../wording.js'
import type { FileGame, Finding } from '../format.js'

const MOST_TOLD = 6

export interface Finish {
  users: string[]
  score: number | undefined
  place: number
}

/** Makes sides of what a site says, and counts the games whose winner is not the side with the best score. */
export class Finishes {
  #overruled = 0
  #example = ''

  /** Places are given only where the scores do not say the same. */
  sidesOf(finishes: readonly Finish[], line: number): FileGame['sides'] {
    const scores = finishes.flatMap(({ score }) => score ?? [])
    if (scores.length < finishes.length) {
      return finishes.map(({ users, place }) => ({ users, place }))
    }
    const placeBy = (score = 0): number => 1 + scores.filter((other) => other > score).length
    if (finishes.every(({ score, place }) => place === placeBy(score)))
      return finishes.map(({ users, score }) => ({ users, score }))
    if (
      finishes.some(({ score, place }) => (place === 1) !== (placeBy(score) === 1)) &&
      this.#overruled++ === 0
    ) {
      // An export is often one long line.
      const sides = finishes.map(({ users, score }) => `${quote(users.join(' and '))} ${String(score)}`)
      this.#example = `line ${String(line)} (${sides.slice(0, MOST_TOLD).join(', ')}${sides.length > MOST_TOLD ? ', …' : ''})`
    }
    return [...finishes]
  }

  notes(): Finding[] {
    if (this.#overruled === 0) return []
    const text = `In ${count(this.#overruled, 'game')} the winner that the file names stands over the scores, as on ${this.#example}.`
    return [{ kind: 'note', text }]
  }
}

/** Where nobody kept the score, programs write zeros. */
export function withoutBlankScores<Side extends Pick<Finish, 'score'>>(finishes: readonly Side[]): Side[] {
  const isBlank = finishes.every(({ score }) => score === 0)
  return finishes.map((finish) => (isBlank ? { ...finish, score: undefined } : finish))
}
