import { tidy } from '../players.js'
import { playerIn, type EgfPlayer } from './player.js'

export interface EgfTable {
  /** By the EGF's names, such as EV and DT. */
  headers: Map<string, { line: number; value: string }>
  /** The words of the line that names the columns. */
  columns: string[]
  players: EgfPlayer[]
}

/** The French federation's names for the headers. */
const FRENCH: Record<string, string | undefined> = { name: 'EV', date: 'DT', vill: 'PC' }
const COLUMN_NAMES = /^[;\s]*(?:pl|place|pos|num|nr|no|#)\.?\s+(?:name|nom|surname|player)\b/i
const WORDY_COLUMN =
  /^(?:pl|place|pos|num|nr|no|#|(?:sur|first|last)?name|nom|pr[eé]nom|player|rk|rank|gr(?:a?de?)?|level|str|niv|co|country|cl|club|(?:r|rd|round)?\d+)$/i
const RATING_COLUMN = /^(?:gor|rating|rtg?|elo|egf)$/i
/** A rating further than this from its player's rank is some other number. */
const FURTHEST_RATING = 1000

function headersIn(text: string): [string, string][] {
  const [, french = '', value = ''] = /^\s*;\s*([a-z]+)\s*=(.*)/.exec(text) ?? []
  const name = Object.hasOwn(FRENCH, french) ? FRENCH[french] : undefined
  if (name) return [[name, value]]
  if (!/^\s*(?:;|[A-Z]{2}\[)/.test(text)) return []
  return [...text.slice(0, 2000).matchAll(/\b([A-Z]{2})\s?\[((?:[^[\]]|\[[^[\]]*\])*)\]/g)].map(
    ([, key = '', inside = '']) => [key, inside],
  )
}

/** Collects the tables of a file. A header that comes again after the players starts another. */
export class EgfTables {
  #current: EgfTable = { headers: new Map(), columns: [], players: [] }
  readonly #all = [this.#current]

  add(text: string, line: number): void {
    const headers = headersIn(text)
    if (this.#current.players.length > 0 && headers.some(([name]) => this.#startsAnother(name))) {
      this.#current = { headers: new Map(), columns: [], players: [] }
      this.#all.push(this.#current)
    }
    for (const [name, value] of headers) this.#current.headers.set(name, { line, value: tidy(value) })
    if (headers.length > 0) return
    if (COLUMN_NAMES.test(text)) this.#current.columns = text.split(/[;\s.]+/).filter(Boolean)
    const player = playerIn(text, line)
    if (player) this.#current.players.push(player)
  }

  tables(): EgfTable[] {
    return this.#all.filter(({ players }) => players.length > 0)
  }

  #startsAnother(name: string): boolean {
    return name !== 'CM' && this.#current.headers.has(name)
  }
}

/** From a column of ratings if there is one, or else from the rank. */
export function ratingOf({ strength, numbers }: EgfPlayer, { columns }: EgfTable): number | undefined {
  const at = columns.filter((word) => !WORDY_COLUMN.test(word)).findIndex((word) => RATING_COLUMN.test(word))
  const rating = numbers[at]
  return rating && Math.abs(rating - (strength ?? rating)) <= FURTHEST_RATING ? rating : strength
}

/** Opponents go by place, or by line where players share a place. */
export function byNumber(players: readonly EgfPlayer[]): Map<number, EgfPlayer> {
  const places = new Set(players.flatMap(({ place }) => place ?? []))
  const hasPlaces = places.size === players.length
  return new Map(
    players.map((player, index) => [(hasPlaces ? player.place : undefined) ?? index + 1, player]),
  )
}

/** Drops the scores that were taken for entries at the start of some lines, and answers how many rounds there are. */
export function alignRounds(players: ReadonlyMap<number, EgfPlayer>): number {
  let rounds = 0
  for (const { entries = [] } of players.values()) {
    const first = entries.findIndex(({ isDoubtful }) => !isDoubtful)
    if (first >= 0) rounds = Math.max(rounds, entries.length - first)
  }
  const isRoundOfJigos = (fromEnd: number): boolean => {
    const column = [...players].map(([number, { entries }]) => ({ number, entry: entries?.at(-fromEnd) }))
    return (
      column.some(({ entry }) => entry?.opponent) &&
      column.every(({ number, entry }) => {
        if (!entry || entry.opponent === 0) return entry !== undefined
        return (
          entry.opponent !== number && players.get(entry.opponent)?.entries?.at(-fromEnd)?.opponent === number
        )
      })
    )
  }
  while (isRoundOfJigos(rounds + 1)) rounds += 1
  for (const player of players.values())
    player.entries = player.entries?.slice(Math.max(0, player.entries.length - rounds))
  return rounds
}
