// PostgreSQL's lower() and ILIKE go by the database's locale, and version 15 has no collation that knows all of
// Unicode and is always there. So the cases of each letter are spelled out here.

/** No script beyond the first two planes has letter case. */
const END_OF_CASED = 0x20000

let spellings: Map<string, string> | undefined

/** One letter for all the cases of a letter. By way of the capital, so that ς is σ, and İ, I and ı are all i. */
function fold(letter: string): string {
  const [capital = letter, second] = letter.toUpperCase()
  const [small = letter] = (second === undefined ? capital : letter).toLowerCase()
  return small
}

function findSpellings(): Map<string, string> {
  const found = new Map<string, string>()
  for (let code = 0; code < END_OF_CASED; code++) {
    const letter = String.fromCodePoint(code)
    if (!/\p{Changes_When_Casemapped}/u.test(letter)) continue
    const folded = fold(letter)
    found.set(folded, (found.get(folded) ?? '') + letter)
  }
  return found
}

/** A regular expression for PostgreSQL that finds the text in any letter case. */
export function anyCasePattern(text: string): string {
  const known = (spellings ??= findSpellings())
  return Array.from(text, (character) => {
    const cases = known.get(fold(character))
    return cases ? `[${cases}]` : character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')
  }).join('')
}
