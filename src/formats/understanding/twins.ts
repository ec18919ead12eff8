import { distinct, groupBy } from '../../collections.js'
import { parseScore } from '../table/results.js'
import type { Profile, Sheet } from './sheet.js'
import { topicsOf, wordsIn, type Topic } from './vocabulary.js'

/** A column for each side, all about one thing: mandante_placar and visitante_placar. */
export interface Twins {
  columns: Profile[]
  /** The words that their headers share. */
  stem: string[]
  topics: Set<Topic>
}

/** What marks each side in a header, such as ['home', 'away']. */
export type Marks = readonly string[]

/** The words by which the sides' own headers differ. */
export function marksOf(groups: readonly (readonly Profile[])[]): Marks[] {
  const shared = groups.map(([first, ...others]) =>
    (first?.words ?? []).filter((word, at) =>
      others.every(({ words }) => words.includes(word) && (!/^\d/.test(word) || words[at] === word)),
    ),
  )
  const own = shared.map((words) => words.filter((word, at) => !shared.every((other) => other[at] === word)))
  const unique = shared.map((words) => words.filter((word) => !shared.every((other) => other.includes(word))))
  // Chinese and Japanese have no spaces: 主队 and 客队.
  const letters = groups.map(([first]) => Array.from(first?.key ?? ''))
  const unspaced = letters.map((each) =>
    each.filter((letter) => letter > '\u3000' && !letters.every((other) => other.includes(letter))),
  )
  const initials = unique.map(([word = '']) => word.slice(0, 1))
  const candidates = [
    ...[unique, own, unspaced].flatMap((lists) => [
      lists.map((words) => words.join('')),
      lists.map(([word = '']) => word),
      lists.map((words) => words.at(-1) ?? ''),
    ]),
    groups.map(([first]) => first?.key ?? ''),
    initials,
  ]
  return candidates.filter((marks) => distinct(marks).length === groups.length)
}

function twinsOf(columns: Profile[], stem: string[]): Twins {
  return { columns, stem, topics: topicsOf(stem) }
}

/** The header's words without the mark, which may be a word or a part of one. */
function stemOf({ words, key }: Profile, at: number, length: number): string[] {
  let start = 0
  const rest = words.flatMap((word) => {
    const from = at - start
    start += word.length
    return from + length <= 0 || from >= word.length
      ? [word]
      : [word.slice(0, Math.max(0, from)), word.slice(from + length)]
  })
  return words.join('') === key
    ? rest.filter((word) => word !== '')
    : wordsIn(key.slice(0, at) + key.slice(at + length))
}

/** Columns whose headers differ only as the marks do. */
export function twinsByHeader(candidates: readonly Profile[], markSets: readonly Marks[]): Twins[] {
  // A header that stands twice is told from its twin only by its place.
  const byKey = new Map(
    [...groupBy(candidates, ({ key }) => key)].flatMap(([key, [column, again]]) =>
      again ? [] : [[key, column] as const],
    ),
  )
  const found = new Map<string, Twins>()
  for (const marks of markSets) {
    const mark = marks.at(-1) ?? ''
    for (const last of mark === '' ? [] : candidates) {
      const { key } = last
      for (let at = key.indexOf(mark); at >= 0; at = key.indexOf(mark, at + 1)) {
        const columns = marks.flatMap(
          (each) => byKey.get(key.slice(0, at) + each + key.slice(at + mark.length)) ?? [],
        )
        const id = columns
          .map(({ index }) => index)
          .toSorted()
          .join()
        if (distinct(columns).length === marks.length && !found.has(id))
          found.set(id, twinsOf(columns, stemOf(last, at, mark.length)))
      }
    }
  }
  return [...found.values()]
}

/** Columns that each stand as far from their side's name, or side by side, under headers that are alike or absent. */
export function twinsByPosition(
  sheet: Sheet,
  candidates: readonly Profile[],
  groups: readonly (readonly Profile[])[],
): Twins[] {
  const at = (index: number): Profile[] => candidates.filter((column) => column.index === index)
  const ends = groups.map((group) => group.at(-1)?.index ?? NaN)
  const starts = groups.map(([first]) => first?.index ?? NaN)
  const order = starts.map((start) => starts.filter((other) => other < start).length)
  const sets = [
    ...(sheet.hasHeader ? [1, 2, 3, 4, 5, 6, 7] : [1, 2, 3]).map((offset) =>
      ends.flatMap((end) => at(end + offset)),
    ),
    ...[1, 2].map((offset) => starts.flatMap((start) => at(start - offset))),
    ...candidates.map(({ index }) => order.flatMap((offset) => at(index + offset))),
    // Ann 2 : 1 Bob
    ...(groups.length === 2
      ? [
          order.flatMap((position, side) =>
            at(position === 0 ? (ends[side] ?? NaN) + 1 : (starts[side] ?? NaN) - 1),
          ),
        ]
      : []),
  ]
  const stem = ({ words }: Profile): string[] =>
    words.filter((word) => !/^(?:\d+|unnamed|column)$/.test(word))
  const areAlike = (columns: Profile[]): boolean =>
    !sheet.hasHeader || distinct(columns.map((column) => stem(column).join()).filter(Boolean)).length <= 1
  const isRepeated = ({ key }: Profile): boolean =>
    /\p{L}\d/u.test(key) && candidates.filter((other) => other.key === key).length > 1
  const whole = sets.filter(
    (columns) =>
      distinct(columns).length === groups.length &&
      (columns.some(isRepeated) ? distinct(columns.map(({ key }) => key)).length === 1 : areAlike(columns)),
  )
  return [
    ...new Map(whole.map((columns) => [columns.map(({ index }) => index).join(), columns])).values(),
  ].map((columns) =>
    twinsOf(
      columns,
      columns.find(isRepeated)?.words ?? columns.map(stem).find((words) => words.length > 0) ?? [],
    ),
  )
}

/** Lower is likelier to be the game's score. Undefined for what is known to be something else. */
export function scoreRank({ topics, stem, columns }: Twins): number | undefined {
  if (columns.some(({ kind }) => kind !== 'number' && kind !== 'empty')) return undefined
  const isPart = stem.some((word) => /^(?:\d+|first|second|et|ot|extra)$/.test(word))
  if (isPart || topics.has('notAScore') || topics.has('shootOut') || topics.has('place')) return undefined
  const wordy = stem.length / 100
  if (topics.has('score') || topics.has('lowScore')) return wordy
  // Numbers that never change are those of lanes, courts or sets.
  if (columns.every(({ filled, distinct }) => filled.length > 7 && distinct.size === 1)) return undefined
  if (topics.has('sets')) return (/^(?:sets|satze|frames|maps)/.test(stem.join('')) ? 1 : 1.5) + wordy
  if (topics.has('points')) return 2 + wordy
  // A round or a group only ever goes up.
  const isRising = ({ filled, distinct }: Profile): boolean =>
    filled.length > 7 && distinct.size > 2 && filled.every((text, row) => +text >= +(filled[row - 1] ?? text))
  const isAlwaysNil = ({ filled }: Profile): boolean =>
    filled.length > 7 && filled.every((text) => text === '0')
  if (columns.some(isRising) || columns.some(isAlwaysNil)) return undefined
  const values = columns.flatMap(({ distinct }) =>
    [...distinct].map((text) => String(parseScore(text)?.score ?? text)),
  )
  const isCount = values.length > 0 && values.every((text) => !/^\d{4}|^-|[.,]\d*[1-46-9]/.test(text))
  return isCount ? (stem.length === 0 || topics.has('winner') ? 2.5 : 3) : undefined
}
