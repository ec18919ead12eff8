import { createHash } from 'node:crypto'

const LONGEST_KEPT = 65_536

function digest(text: string): string {
  return createHash('sha1').update(text).digest().toString('base64url', 0, 12)
}

/** The fingerprint of a game's moves, in bounded memory however many there are. */
export class MoveHash {
  #moves = ''

  add(move: string): void {
    this.#moves += move
    if (this.#moves.length > LONGEST_KEPT) this.#moves = digest(this.#moves)
  }

  copy(): MoveHash {
    const copy = new MoveHash()
    copy.#moves = this.#moves
    return copy
  }

  fingerprint(): string | undefined {
    return this.#moves === '' ? undefined : digest(this.#moves)
  }
}
