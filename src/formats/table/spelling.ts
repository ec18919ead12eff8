// Finds the side that a cell means though it does not give the name in full, or gives it with a slip.
import { keyOf } from './cells.js'
import { DRAW, LOSS, WIN, type Outcome } from './results.js'

const LONGEST_NAME = 60
const SHORTEST_MISSPELT = 5
const SPELT_OUT: Record<string, string> = { ø: 'oe', ö: 'oe', ä: 'ae', æ: 'ae', å: 'aa', ü: 'ue', ß: 'ss' }

function wordsOf(name: string): string[] {
  return name
    .slice(0, LONGEST_NAME)
    .toLowerCase()
    .normalize()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
}

function spellingsOf(word: string): string[] {
  return [keyOf(word), keyOf(word.replace(/[øöäæåüß]/g, (letter) => SPELT_OUT[letter] ?? letter))]
}

/** Equal but for one letter that is added, dropped, changed, or swapped with the next. */
function isOneSlipApart(one: string, other: string): boolean {
  let at = 0
  while (at < one.length && one[at] === other[at]) at++
  const [own, theirs] = [one.slice(at), other.slice(at)]
  const swapped = own.charAt(1) + own.charAt(0) + own.slice(2)
  return [own, own.slice(1)].includes(theirs.slice(1)) || [own.slice(1), swapped].includes(theirs)
}

/** An initial, a short word or a number that differs is someone else's: Ann K is not Ann L. */
function isSpeltLike(text: string, name: string): boolean {
  const [written, meant] = [wordsOf(text), wordsOf(name)]
  if (written.length !== meant.length) return false
  const [slip, another] = written
    .map((word, at) => [spellingsOf(word), spellingsOf(meant[at] ?? '')] as const)
    .filter(([own, theirs]) => !own.some((spelling) => theirs.includes(spelling)))
  if (!slip) return written.length > 0
  const [[one = ''], [other = '']] = slip
  const isLong = Math.max(one.length, other.length) >= SHORTEST_MISSPELT
  return !another && isLong && !/\d/.test(one + other) && isOneSlipApart(one, other)
}

/** A win for the one side with a name that is spelt nearly as this text is. */
export function misspeltWinner(text: string, lineUps: readonly (readonly string[])[]): Outcome | undefined {
  if (text.length > LONGEST_NAME) return undefined
  const [first, second] = lineUps.map((names) => names.some((name) => isSpeltLike(text, name)))
  return first === second ? undefined : { ...(first ? WIN : LOSS), isMisspelt: true }
}

/** B is a win for "B: Otters" over "C: Herons", and BC a draw. */
export function winnerByPrefix(text: string, lineUps: readonly (readonly string[])[]): Outcome | undefined {
  const [first, second] = lineUps.map(([name = '']) => wordsOf(name)[0])
  if (first === undefined || second === undefined || first === second) return undefined
  const letters = keyOf(text)
  if (letters === first || letters === second) return letters === first ? WIN : LOSS
  return letters === first + second || letters === second + first ? DRAW : undefined
}
