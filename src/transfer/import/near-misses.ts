import { mapWithPauses } from '../../work/pace.js'

/** Among more names than this, so many are alike by chance that pointing them out helps nobody. */
export const MOST_COMPARED = 20_000
/** Each letter of each name makes a key, and all keys are held at once. */
const MOST_LETTERS = 600_000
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

function pairId(a: string, b: string): string {
  return a < b ? `${a}\n${b}` : `${b}\n${a}`
}

/** Pairs of names that may be one person, at least one of each being among `names`. By pairId. */
export async function findNearMisses(
  names: ReadonlySet<string>,
  others: readonly string[],
): Promise<Map<string, [string, string]>> {
  const everyone = new Set([...names, ...others])
  const pairs = new Map<string, [string, string]>()
  if ([...everyone].reduce((letters, name) => letters + name.length, 0) > MOST_LETTERS) return pairs

  const groups = new Map<string, string[]>()
  await mapWithPauses(everyone, (name) => {
    for (const key of keysOf(name)) if (!groups.get(key)?.push(name)) groups.set(key, [name])
  })
  await mapWithPauses(groups.values(), (group) => {
    // A large group is a series, such as Team A to Team H.
    if (group.length > MOST_ALIKE) return
    group.forEach((a, index) => {
      for (const b of group.slice(index + 1))
        if (names.has(a) || names.has(b)) pairs.set(pairId(a, b), [a, b])
    })
  })
  return pairs
}
