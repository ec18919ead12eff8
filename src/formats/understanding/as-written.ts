import { distinct, groupBy } from '../../collections.js'
import { mapWithPauses } from '../../work/pace.js'
import {
  cell,
  clockIn,
  DROPPED,
  folded,
  goalsAndPoints,
  mostly,
  type Column,
  type Row,
} from '../table/cells.js'
import { withFullNames } from './name-parts.js'
import { topicsOf, wordsIn, type Topic } from './vocabulary.js'

const MOST_GOALS = 15

interface Written {
  column: Column
  texts: string[]
  topics: Set<Topic>
}

/** "Otters (2)" may be a second team, so a number is a seed only where it changes and takes many values. */
function withSeeds(all: readonly Written[]): Written[] {
  const marked = all.filter(({ texts }) => texts.some((text) => DROPPED.seed.test(text)))
  const names = distinct(marked.flatMap(({ texts }) => texts))
  const seeds = distinct(names.flatMap((name) => DROPPED.seed.exec(name)?.[0].trim() ?? []))
  const bare = distinct(names.map((name) => name.replace(DROPPED.seed, '')))
  return seeds.length > 3 && bare.length < names.length - 1 ? marked : []
}

/** What follows # is no part of a name that also stands without it. */
function withComments(all: readonly Written[]): Written[] {
  const marked = all.filter(({ texts }) => texts.some((text) => DROPPED.comment.test(text)))
  if (marked.length === 0) return []
  const names = new Set(all.flatMap(({ texts }) => texts))
  const commented = [...names].filter((name) => DROPPED.comment.test(name))
  return mostly(commented, (name) => names.has(name.replace(DROPPED.comment, ''))) ? marked : []
}

function withVenues(all: readonly Written[]): Written[] {
  return all.filter(
    ({ texts, topics }) =>
      topics.has('opponent') && texts.filter((text) => DROPPED.venue.test(text)).length > texts.length / 4,
  )
}

/** 1.250 is no fraction beside 980 or 51,5, nor as a rating. */
function withThousands(all: readonly Written[]): Written[] {
  const isDotted = (text: string): boolean => /^-?[1-9]\d{0,2}(?:\.\d{3})+$/.test(text)
  const isPoints = ({ topics }: Written): boolean => topics.has('score') || topics.has('points')
  const hasHundreds = ({ texts }: Written): boolean => texts.some((text) => /^-?[1-9]\d\d$/.test(text))
  const dotted = all.filter(
    ({ texts }) =>
      texts.some(isDotted) && texts.every((text) => isDotted(text) || !/\d[.,]\d|\d{4}/.test(text)),
  )
  const isBorneOut =
    dotted.some(hasHundreds) || (dotted.some(isPoints) && all.filter(isPoints).some(hasHundreds))
  const besideCommas = all.filter(({ texts }) => {
    const wholes = texts.map((text) => text.replace(/(?<=\d),\d\d?$/, ''))
    return (
      wholes.some((whole, at) => whole !== texts[at]) &&
      wholes.some(isDotted) &&
      wholes.every((whole) => isDotted(whole) || !/\d\.\d/.test(whole))
    )
  })
  return [
    ...besideCommas,
    ...dotted.filter(
      ({ topics, texts }) =>
        isBorneOut || (topics.has('rating') && texts.every((text) => !/^\d\d+\./.test(text))),
    ),
  ]
}

function mayBeTotals({ topics, texts }: Written): boolean {
  return (
    texts.length > 0 &&
    (['notAScore', 'date', 'sets', 'period'] as const).every((topic) => !topics.has(topic))
  )
}

/** A column for each side has a header like the other's, where "Score" beside "Previous" is of both sides. */
function inPairs(columns: readonly Written[]): Written[] {
  const alike = groupBy(columns, ({ topics }) => [topics.has('score'), topics.has('result')].join())
  return [...alike.values()].filter(({ length }) => length > 1).flat()
}

/** The first number is nearly always small and the second larger. Sets go either way, and end alike. */
function withGoalsAndPoints(all: readonly Written[]): Written[] {
  const holding = (sides: number): Written[] =>
    all.filter(mayBeTotals).filter(({ texts }) => {
      const fitting = texts
        .map(goalsAndPoints)
        .filter(
          (scores) =>
            scores.length === sides && scores.every(([goals, points]) => goals < 8 && goals < points),
        )
      return fitting.length >= texts.length * 0.8
    })
  const found = [...inPairs(holding(1)), ...holding(2)]
  const points = found.flatMap(({ texts }) => texts.flatMap(goalsAndPoints)).map(([, each]) => each)
  const areVaried =
    distinct(points).length > Math.min(points.length / 2, 8) && points.some((each) => each > 11)
  return areVaried ? found : []
}

/** Many runs, each for up to ten wickets. A side that is all out may have its runs alone. */
function withWickets(all: readonly Written[]): Written[] {
  const isInnings = (text: string): boolean =>
    /^\d{2,3}$/.test(text.replace(DROPPED.wickets, '')) && parseInt(text, 10) > 30
  return inPairs(
    all
      .filter(mayBeTotals)
      .filter(
        ({ texts }) =>
          texts.some((text) => DROPPED.wickets.test(text)) &&
          texts.filter(isInnings).length >= texts.length * 0.8,
      ),
  )
}

/** A spreadsheet turns a typed 2:1 into 02:01:00. Real times have more minutes, or round ones. */
function hasScoresAsTimes({ texts, topics }: Written): boolean {
  const clocks = texts.flatMap((text) => [clockIn(text) ?? []]).filter(({ length }) => length > 0)
  const played = clocks.filter(([hours = 0, minutes = 0]) => hours < 10 || minutes % 15 !== 0)
  const [hours = [], minutes = []] = [0, 1].map((part) => distinct(played.map((clock) => clock[part] ?? 0)))
  const areLow = [...hours, ...minutes].every((number) => number <= MOST_GOALS)
  // The two sides score alike, where a race's minutes are spread over the hour.
  const areHigh =
    topics.has('result') &&
    texts.every((text) => /:\d\d:00$/.test(text)) &&
    Math.min(...hours) >= 10 &&
    Math.min(...minutes) >= 10
  return (
    (topics.has('score') || !topics.has('date')) &&
    clocks.length >= texts.length * 0.8 &&
    ((areLow && texts.some((text) => /^\d\d?:0\d/.test(text))) || areHigh) &&
    hours.length > 2 &&
    minutes.filter((minute) => minute % 5 !== 0).length > 1
  )
}

/** A page's flags come out as "Otters eng" at home and "eng Otters" away, and only without them are these one team. */
function withCountryCodes(
  all: readonly Written[],
  rows: readonly Row[],
): [after: Written[], before: Written[]] {
  const marked = (pattern: RegExp): { written: Written; bare: Set<string> }[] =>
    all
      .filter(({ topics }) => topics.has('home') || topics.has('away'))
      .slice(0, 10)
      .flatMap((written) => {
        const names = distinct(rows.map((row) => cell(row, written.column).slice(0, 100))).filter(Boolean)
        const bare = new Set(
          names.filter((name) => pattern.test(name)).map((name) => name.replace(pattern, '')),
        )
        return bare.size > 1 && bare.size >= names.length * 0.8 ? { written, bare } : []
      })
  const [before] = marked(DROPPED.codeBefore)
  const after =
    before &&
    marked(DROPPED.codeAfter).find(
      ({ written, bare }) => written !== before.written && mostly([...bare], (name) => before.bare.has(name)),
    )
  return after ? [[after.written], [before.written]] : [[], []]
}

/** Marks the columns whose cells hold less than their value, or more. */
export async function asWritten(written: readonly Column[], rows: readonly Row[]): Promise<Column[]> {
  const all = await mapWithPauses(withFullNames(written), (column) => ({
    column,
    texts: distinct(rows.map((row) => folded(cell(row, column).slice(0, 100)))).filter(Boolean),
    topics: topicsOf(wordsIn(column.header)),
  }))
  const [codeAfter, codeBefore] = withCountryCodes(all, rows)
  const found = [
    ['codeAfter', codeAfter],
    ['codeBefore', codeBefore],
    ['venue', withVenues(all)],
    ['seed', withSeeds(all)],
    ['comment', withComments(all)],
    ['thousands', withThousands(all)],
    ['wickets', withWickets(all)],
  ] as const
  const gaelic = withGoalsAndPoints(all)
  return all.map((each) => {
    if (hasScoresAsTimes(each)) return { ...each.column, isClock: true }
    if (gaelic.includes(each)) return { ...each.column, isGaelic: true }
    const [dropped] = found.find(([, columns]) => columns.includes(each)) ?? []
    return dropped ? { ...each.column, dropped } : each.column
  })
}
