import { distinct, groupBy } from '../../collections.js'
import type { Column } from '../table/cells.js'
import type { Family, Side } from '../table/layout.js'
import { plain } from './claims.js'
import { without, type Profile, type Sheet } from './sheet.js'
import { marksOf, scoreRank, twinsByHeader, twinsByPosition, type Marks } from './twins.js'
import { topicsOf, type Topic } from './vocabulary.js'

/** The two sides of a table, before it is known what tells the result. */
export interface Seating {
  family: Family
  groups: [Profile[], Profile[]]
  aliases: [Column[], Column[]]
  /** The headers alone name the sides. */
  isHeaded: boolean
  /** The table lists the second side before the first, as with Visitor, Home. */
  isBackwards: boolean
}

const OPPOSITES: [Family, Topic | undefined, Topic][] = [
  ['outcome', 'winner', 'loser'],
  ['colour', 'white', 'black'],
  ['venue', 'home', 'away'],
  ['opponent', undefined, 'opponent'],
]

export function seatingOf(one: Profile[], other: Profile[]): Seating {
  const has = (group: Profile[], topic: Topic | undefined): boolean =>
    !!topic && group.some(({ topics }) => topics.has(topic))
  const lean = ([, first, second]: (typeof OPPOSITES)[number]): number =>
    Number(has(one, first)) +
    Number(has(other, second)) -
    Number(has(other, first)) -
    Number(has(one, second))
  const opposite = OPPOSITES.find((each) => lean(each) !== 0)
  const isBackwards = opposite
    ? lean(opposite) < 0
    : marksOf([one, other]).some((marks) => marks.join() === '2,1')
  const groups: Seating['groups'] = isBackwards ? [other, one] : [one, other]
  return { family: opposite?.[0] ?? 'number', groups, aliases: groups, isHeaded: false, isBackwards }
}

const SUBJECTS = ['', 'team', 'player', 'my', 'our', 'own', 'tm']
const USUAL_MARKS: Record<Family, Marks[]> = {
  colour: [
    ['white', 'black'],
    ['w', 'b'],
  ],
  venue: [
    ['home', 'away'],
    ['h', 'a'],
    ['h', 'v'],
    ['home', 'visitor'],
    ['heim', 'gast'],
    ['heim', 'auswarts'],
    ['casa', 'fora'],
    ['l', 'v'],
  ],
  outcome: [
    ['winner', 'loser'],
    ['winning', 'losing'],
    ['win', 'lose'],
    ['w', 'l'],
  ],
  opponent: [
    ...SUBJECTS.flatMap((own) => ['opponent', 'opp', 'their', 'against'].map((other) => [own, other])),
    ...[
      'for against',
      'f a',
      'us them',
      'scored conceded',
      'scored allowed',
      'won lost',
      'pro contra',
      'favor contra',
      'pour contre',
      'voor tegen',
      'gjorda inslappta',
      'erzielt kassiert',
      'tore gegentore',
      'marques encaisses',
      'marcados sofridos',
      'strzelone stracone',
      'забито пропущено',
      '得点 失点',
      '득점 실점',
      'fatti subiti',
    ].map((pair) => pair.split(' ')),
  ],
  number: [
    ['home', 'away'],
    ['h', 'a'],
  ],
  'team colour': [['red', 'blue']],
}

/** Many languages bend a word to its noun, as in domaca_ekipa beside domaci_goli. */
function inflected(marks: Marks, columns: readonly Profile[]): Marks[] {
  const words = distinct(columns.flatMap((column) => column.words))
  const [firsts = [], seconds = []] = marks.map((mark) =>
    words
      .filter(
        (word) =>
          mark.length > 4 && Math.abs(word.length - mark.length) < 3 && word.startsWith(mark.slice(0, -1)),
      )
      .slice(0, 3),
  )
  return firsts.flatMap((first) => (seconds.includes(first) ? [] : seconds.map((second) => [first, second])))
}

/** Marks that may tell the two sides' columns apart. Numbers and letters follow the order of the players' columns. */
export function marksFor({ family, groups, isBackwards }: Seating, columns: readonly Profile[]): Marks[] {
  const wordsFor = (topic: Topic): string[] =>
    distinct(
      columns
        .filter(({ topics }) => topics.has(topic))
        .flatMap(({ words }) => words.filter((word) => topicsOf([word]).has(topic))),
    ).slice(0, 4)
  const [, own = 'home', other = 'away'] = OPPOSITES.find(([each]) => each === family) ?? []
  const isOpposed = family === 'number' || family === 'venue' || family === 'colour' || family === 'outcome'
  const hinted = isOpposed
    ? wordsFor(own).flatMap((first) => wordsFor(other).map((second) => [first, second]))
    : []
  const inOrder = [
    ['1', '2'],
    ['0', '1'],
    ['a', 'b'],
    ['one', 'two'],
    ['first', 'second'],
    ['left', 'right'],
    ['x', 'y'],
  ]
  return [
    ...marksOf(groups),
    ...USUAL_MARKS[family],
    ...hinted,
    ...marksOf(groups).flatMap((marks) => inflected(marks, columns)),
    ...inOrder.map((marks) => (isBackwards ? marks.toReversed() : marks)),
  ]
}

function sideOf(seating: Seating, side: 0 | 1): Side {
  const { family, groups, aliases } = seating
  const key = groups[side][0]?.key ?? ''
  const words = [
    key,
    side === 0 ? 'first' : 'second',
    ...['player', 'team', 'side', 'p'].map((noun) => noun + String(side + 1)),
    ...(key.match(/white|black|home|away|red|blue/) ?? []),
    ...marksOf(groups).flatMap((marks) =>
      marks.slice(side, side + 1).filter((mark) => mark.length > 2 || mark > '\u3000'),
    ),
    ...(/[a-z](?:a|b)$|^[ab]$/.test(key) && family === 'number'
      ? [key.slice(-1), `team${key.slice(-1)}`]
      : []),
    ...(family === 'team colour' ? [side === 0 ? 'red' : 'blue'] : []),
    ...(family === 'colour' ? (side === 0 ? ['white', 'w'] : ['black', 'b']) : []),
    ...(family === 'venue' || /home|away/.test(key)
      ? side === 0
        ? ['home', 'h', 'hometeam']
        : ['away', 'a', 'v', 'visitor', 'awayteam']
      : []),
  ]
  return {
    players: groups[side].map(plain),
    aliases: aliases[side].map(plain),
    words: [...new Set(words)].filter(
      (word) => /\p{L}/u.test(word) && !(family === 'outcome' && /^win|^los/.test(word)),
    ),
  }
}

export function sidesOf(seating: Seating): [Side, Side] {
  return [sideOf(seating, 0), sideOf(seating, 1)]
}

function hasScores(sheet: Sheet, groups: Profile[][]): boolean {
  const numbers = without(sheet.free, groups.flat()).filter(({ kind }) => kind === 'number')
  const twins = [...twinsByHeader(numbers, marksOf(groups)), ...twinsByPosition(sheet, numbers, groups)]
  return twins.some((each) => (scoreRank(each) ?? 3) < 3 || each.topics.has('place'))
}

/** Sorts a pool of more than two columns into sides, by the words of their headers and by what has a score. */
export function groupsIn(sheet: Sheet, pool: Profile[]): Profile[][] {
  const singles = pool.map((column) => [column])
  if (pool.length === 2) return singles
  const by = (keyOf: (column: Profile, index: number) => unknown): Profile[][] => [
    ...groupBy(pool, (column) => keyOf(column, pool.indexOf(column))).values(),
  ]
  const longest = Math.max(...pool.map(({ words }) => words.length))
  const afterTeam = by(
    ({ words }) => words[words.findIndex((word) => /^(?:teams?|sides?|t|equip\w+)$/.test(word)) + 1 || NaN],
  )
  const partitions = [
    ...OPPOSITES.map(([, , second]) => by(({ topics }) => topics.has(second))),
    afterTeam,
    ...Array.from({ length: longest }, (_, at) => by(({ words }) => words[at])),
  ].filter(
    (groups) =>
      groups.length > 1 &&
      groups.length < pool.length &&
      groups.every((group, _, [first]) => Math.abs(group.length - (first?.length ?? 0)) <= 1),
  )
  const areTeamsScored = twinsByHeader(sheet.free, [['1', '2']]).some(
    (each) => each.stem.includes('team') && (scoreRank(each) ?? 3) < 3 && !pool[0]?.words.includes('team'),
  )
  if (
    !areTeamsScored &&
    hasScores(sheet, singles) &&
    !partitions.some((groups) =>
      twinsByHeader(sheet.free, marksOf(groups)).some(
        (each) => scoreRank(each) !== undefined && !each.stem.some((word) => /^\d/.test(word)),
      ),
    )
  )
    return singles
  const halves = pool.length % 2 === 0 ? [by((_, index) => index < pool.length / 2)] : []
  const inHalves = halves.filter(
    (groups) =>
      twinsByHeader(sheet.free, [
        ['1', '2'],
        ['a', 'b'],
      ]).some((each) => (scoreRank(each) ?? 3) < 3) ||
      hasScores(sheet, groups) ||
      sheet.free.some(({ kind, topics }) => kind === 'scores' && (topics.has('score') || topics.has('sets'))),
  )
  return partitions.find((groups) => hasScores(sheet, groups)) ?? partitions[0] ?? inHalves[0] ?? singles
}
