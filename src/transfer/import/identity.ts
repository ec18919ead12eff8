import { hash } from 'node:crypto'
import type { Report } from '../../ledger/report/input.js'
import type { Choices, InputFile, FileGame } from '../../formats/format.js'
import { fold, tidy } from './names.js'

// These ids are how a later import knows a game again, so what goes into them must never change.

const LONGEST_ID = 200

function digestOf(text: string): Buffer {
  return hash('sha256', text, 'buffer')
}

/** 96 bits. */
function shortly(digest: Buffer): string {
  return digest.toString('base64url', 0, 12)
}

/** Holds the variant, so that one file can go into two. */
export function idIn(variantId: string, id: string): string {
  const whole = `${variantId}:${id}`
  return whole.length <= LONGEST_ID ? whole : `${variantId}:${shortly(digestOf(id))}`
}

/** Scores of 1–0 or ½–½ say no more than places do, and files write one result in either way. */
function finishesOf(sides: Report['sides']): unknown[] {
  const isBare =
    sides.length === 2 && ['1,0', '0,1', '0.5,0.5'].includes(sides.map((side) => side.score).join())
  return sides.map(({ score, place, forfeit }) =>
    forfeit ? 'forfeit' : isBare ? [null, place ?? (score === 0 ? 2 : 1)] : [score, place],
  )
}

/** Makes ids for the games of one file from what they say, so that it does not matter how the file was saved. */
export class GameIds {
  readonly #occurrences = new Map<number, number>()
  readonly #children = new Map<string, GameIds>()

  constructor(
    private readonly variantId: string,
    /** Nothing but this tells an undated game from an equal one in another file. */
    private readonly fileName: string,
  ) {}

  /** For the file's games that go to another variant. */
  within(variantId: string): GameIds {
    const ids = this.#children.get(variantId) ?? new GameIds(variantId, this.fileName)
    this.#children.set(variantId, ids)
    return ids
  }

  idFor(game: FileGame, checkedSides: Report['sides']): string {
    const { fingerprint, native, knownAs } = game
    const { playedAt } = knownAs ?? game
    const sides = knownAs?.sides.map((side) => ({ ...side, users: side.users.map(tidy) })) ?? checkedSides
    const finishes = finishesOf(sides)
    const result = sides.map(({ users }, index) => [
      (native ? users : users.map(fold)).toSorted(),
      finishes[index],
    ])
    const when = playedAt ? Object.values(playedAt) : this.fileName
    const digest = digestOf(JSON.stringify([when, result, fingerprint]))

    // Two equal rows are two games: rematches on one day are common.
    const tag = digest.readUIntBE(0, 6)
    const occurrence = (this.#occurrences.get(tag) ?? 0) + 1
    this.#occurrences.set(tag, occurrence)
    return idIn(
      this.variantId,
      occurrence === 1 ? shortly(digest) : `${shortly(digest)}.${String(occurrence)}`,
    )
  }
}

/** The rows that --only chooses count as a file of their own, so that the others do not seem to have gone. */
export function asPartOf(file: InputFile, only: NonNullable<Choices['only']>): InputFile {
  const conditions = only.map(({ column, value }) => `${column}=${value}`.toLowerCase()).sort()
  return { path: file.path, name: `${file.name} ${JSON.stringify(conditions)}`, bytes: () => file.bytes() }
}
