import { groupBy } from '../../collections.js'

/** Among more names than this, so many are alike by chance that pointing them out helps nobody. */
export const MOST_COMPARED = 20_000
const SHORTEST_WITH_TYPO = 5
const MOST_ALIKE = 4

/** Without accents, punctuation or letter case. */
function wordsOf(name: string): string[] {
  return (
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  )
}

/** Two names share a key if their words differ only in order, or by one letter, or by a swap of two. */
function keysOf(name: string): string[] {
  const words = wordsOf(name)
  const letters = words.join('')
  if (letters === '') return []
  // player1 and player2 are two people.
  const typos = Array.from(letters).flatMap((letter, index, all) =>
    all.length < SHORTEST_WITH_TYPO || /\p{N}/u.test(letter) ? [] : all.toSpliced(index, 1).join(''),
  )
  return [...new Set([letters, words.toSorted().join(''), ...typos])]
}

export function pairId(a: string, b: string): string {
  return a < b ? `${a}\n${b}` : `${b}\n${a}`
}

/** Pairs of names that may be one person, at least one of each being among `names`. By pairId. */
export function findNearMisses(
  names: ReadonlySet<string>,
  others: readonly string[],
): Map<string, [string, string]> {
  const everyone = new Set([...names, ...others])
  const keyed = [...everyone].flatMap((name) => keysOf(name).map((key) => ({ key, name })))
  const pairs = new Map<string, [string, string]>()
  for (const group of groupBy(keyed, ({ key }) => key).values()) {
    // A large group is a series, such as Team A to Team H.
    if (group.length > MOST_ALIKE) continue
    group.forEach(({ name: a }, index) => {
      for (const { name: b } of group.slice(index + 1))
        if (names.has(a) || names.has(b)) pairs.set(pairId(a, b), [a, b])
    })
  }
  return pairs
}
