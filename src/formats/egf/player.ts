import { tidy } from '../players.js'
import { entryIn, type Entry } from './entry.js'

export interface EgfPlayer {
  line: number
  /** Some programs leave it out for a player who ties with the one above. */
  place: number | undefined
  name: string
  /** The id in the European Go Database. */
  pin: string
  /** With the country. */
  club: string
  /** The rank, on the EGF's scale of ratings. */
  strength: number | undefined
  /** The plain numbers after the name, among which a rating may be. */
  numbers: number[]
  /** Nothing if one of them cannot be read. */
  entries: Entry[] | undefined
}

const PLACE = /^\(?(\d{1,4})[.):]?$/
const RANK = /^(\d\d?)(k|d|p|kyu|dan|pro)$/i
const NUMBER = /^-?\d+(?:[.,]\d+)?[½=]?$|^½$/
const LONGEST_LINE = 2000

/** 1 dan is 2100 and a rank is 100. Professionals start at 2700, and are 30 apart. */
function strengthOf(rank: string): number | undefined {
  const [, number, kind = ''] = RANK.exec(rank) ?? []
  // A rating may stand in place of the rank.
  if (number === undefined) return /^[1-9]\d{2,3}$/.test(rank) ? Number(rank) : undefined
  if (Number(number) === 0) return undefined
  if (/^k/i.test(kind)) return 2100 - 100 * Number(number)
  return /^d/i.test(kind) ? 2000 + 100 * Number(number) : 2670 + 30 * Number(number)
}

/** The entries stand side by side, with scores before or after them. */
function entriesIn(words: readonly string[]): Entry[] | undefined {
  const entries = words.map(entryIn)
  if (words.some((word, at) => !entries[at] && /^\d+(?:\S?\/[bw]|[+!])/i.test(word))) return undefined
  const isSure = (entry: Entry | undefined): boolean => entry?.isDoubtful === false
  const sure = entries.findIndex(isSure)
  let start = sure < 0 ? entries.findLastIndex(Boolean) : sure
  if (start < 0) return []
  while (entries[start - 1]) start -= 1
  const run = entries.slice(start)
  const end = run.indexOf(undefined)
  if (end >= 0 && run.slice(end).some(isSure)) return undefined
  return run.slice(0, end < 0 ? undefined : end).filter((entry) => entry !== undefined)
}

/** A line holds a place, a name, a rank, any other columns, and an entry for each round. */
export function playerIn(written: string, line: number): EgfPlayer | undefined {
  const [text = '', pin = ''] = (written.slice(0, LONGEST_LINE).split(';')[0] ?? '').split('|')
  const words = text
    .replace(/(\d) (kyu|dan)\b/i, '$1$2')
    // A name that fills its column touches the rank.
    .replace(/(?<=\p{L})(?=[1-3]\dk\s)/iu, ' ')
    .trim()
    .split(/\s+/)
  const place = PLACE.exec(words[0] ?? '')?.[1]
  if (place !== undefined) words.shift()

  const rankAt = words.findIndex((word, at) => at > 0 && RANK.test(word))
  const nameEnd = rankAt > 0 ? rankAt : /^\d/.test(words[1] ?? '') ? 1 : 2
  const entries = entriesIn(words.slice(nameEnd))
  const hasResults = entries?.some(({ isDoubtful }) => !isDoubtful) ?? true
  const hasRank = rankAt > 0 && (place !== undefined || Boolean(entries?.length))
  if (!hasRank && !(hasResults && place !== undefined)) return undefined

  // MacMahon's wall list has the club between the name and the rank, and some tables have the rating there.
  const nameCell = text.split('\t').find((cell) => /\p{L}/u.test(cell))
  const cellEnd =
    nameCell
      ?.replace(/^\s*\d+\S?\s/, '')
      .trim()
      .split(/\s+/).length ?? 0
  const nameWords = words.slice(0, cellEnd > 1 ? Math.min(cellEnd, nameEnd) : nameEnd)
  if (nameWords.length > 2 && /^\d{3,4}$/.test(nameWords.at(-1) ?? '')) nameWords.pop()
  return {
    line,
    place: place === undefined ? undefined : Number(place),
    name: tidy(nameWords.join(' ').replaceAll('_', ' ')),
    pin: /[1-9]\d*/.exec(pin)?.[0] ?? '',
    club: words
      .slice(nameWords.length)
      .filter((word) => /\p{L}{2}/u.test(word) && !RANK.test(word) && !entryIn(word))
      .slice(0, 2)
      .join(' '),
    strength: strengthOf(words[nameEnd] ?? ''),
    numbers: words
      .slice(nameWords.length)
      .filter((word) => NUMBER.test(word))
      .map((word) => Number.parseFloat(word)),
    entries,
  }
}
