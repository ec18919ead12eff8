import { distinct } from '../../collections.js'
import { mapWithPauses } from '../../work/pace.js'
import { cell, DROPPED, folded, type Column, type Row } from '../table/cells.js'
import { withFullNames } from './name-parts.js'
import { topicsOf, wordsIn, type Topic } from './vocabulary.js'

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

function withVenues(all: readonly Written[]): Written[] {
  return all.filter(
    ({ texts, topics }) =>
      topics.has('opponent') && texts.filter((text) => DROPPED.venue.test(text)).length > texts.length / 4,
  )
}

/** 1.250 is no fraction beside 980, nor as a rating. */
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
  return dotted.filter(
    ({ topics, texts }) =>
      isBorneOut || (topics.has('rating') && texts.every((text) => !/^\d\d+\./.test(text))),
  )
}

/** Marks the columns whose cells hold less than their value, or more. */
export async function asWritten(written: readonly Column[], rows: readonly Row[]): Promise<Column[]> {
  const all = await mapWithPauses(withFullNames(written), (column) => ({
    column,
    texts: distinct(rows.map((row) => folded(cell(row, column).slice(0, 100)))).filter(Boolean),
    topics: topicsOf(wordsIn(column.header)),
  }))
  const found = [
    ['venue', withVenues(all)],
    ['seed', withSeeds(all)],
    ['thousands', withThousands(all)],
  ] as const
  return all.map((each) => {
    const [dropped] = found.find(([, columns]) => columns.includes(each)) ?? []
    return dropped ? { ...each.column, dropped } : each.column
  })
}
