import { groupBy } from '../../collections.js'
import { BlockCutter, type Block } from '../table/blocks.js'
import { isResult, isSquare } from '../table/crosstable.js'
import { isTotal } from '../table/names.js'
import { parsePairing, sectionStarts } from '../table/swiss-table.js'
import { cell, folded } from '../table/cells.js'
import { plain } from './claims.js'
import { areRankings } from './finishes.js'
import { isNamed } from './pools.js'
import type { Attempt } from './proposal.js'
import { anyDate, shareOf, without, type Profile, type Sheet } from './sheet.js'

/** A rank, a name, a club and the like stand before the results. */
const MOST_LEADING = 8

/** Columns in which no name comes twice, the likeliest to hold players first. */
export function rosters({ free }: Sheet): Profile[] {
  return free
    .filter(
      ({ kind, filled, distinct, topics }) =>
        kind === 'text' &&
        filled.length > 1 &&
        distinct.size >= filled.length * 0.95 &&
        !topics.has('notAName'),
    )
    .sort(
      (one, other) =>
        Number(other.topics.has('player')) - Number(one.topics.has('player')) ||
        Number(isNamed(other)) - Number(isNamed(one)),
    )
    .slice(0, 3)
}

function square(sheet: Sheet, player: Profile): Attempt {
  const rows = player.values.flatMap((name, row) => (name === '' || isTotal(name) ? [] : row))
  const others = without(sheet.free, [player])
  const holdResults = (columns: readonly Profile[]): boolean => {
    const texts = columns.flatMap(({ values, header }, at) =>
      rows.flatMap((row, own) =>
        own === at || player.values[row] === folded(header) ? [] : values[row] || [],
      ),
    )
    return shareOf(texts, isResult) >= 0.7
  }
  const named = others.filter(({ header }) => player.distinct.has(folded(header)) && !isTotal(header))
  if (named.length >= Math.max(2, rows.length * 0.9) && holdResults(named))
    return {
      games: { shape: 'crosstable', player: plain(player), cells: named.map(plain), by: 'name' },
      isVouched: true,
    }

  const ofNames = new Set(
    others.filter(({ filled }) => filled.length > 10 && !filled.slice(0, 10).some(isResult)),
  )
  for (const start of rows.length > 2 ? others.keys() : []) {
    const cells = others.slice(start, start + rows.length)
    if (shareOf(cells, (column) => ofNames.has(column)) > 0.3) continue
    const diagonal = cells.map(({ values }, at) => values[rows[at] ?? 0] ?? '')
    const isFull = (): boolean =>
      shareOf(
        cells.flatMap(({ values }) => values),
        Boolean,
      ) > 0.3
    if (
      cells.length === rows.length &&
      diagonal.every((text) => !isResult(text) && text.length < 6) &&
      isFull() &&
      holdResults(cells)
    )
      return {
        games: { shape: 'crosstable', player: plain(player), cells: cells.map(plain), by: 'position' },
      }
  }
  return undefined
}

function isCrosstable(block: Block): boolean {
  if (block.rows.length < 2 || !isSquare(block)) return false
  const texts = block.rows.flatMap((row, own) =>
    block.columns.flatMap((column, at) => (at === own ? [] : cell(row, column))),
  )
  return shareOf(texts, Boolean) > 0.3 && shareOf(texts.filter(Boolean), isResult) >= 0.7
}

/** Several crosstables, one below the other. A player may be in more than one. */
function stacked({ free, rows }: Sheet): Attempt {
  const leading = free.slice(0, MOST_LEADING)
  for (const player of leading
    .filter(({ kind, topics }) => kind === 'text' && !topics.has('notAName'))
    .slice(0, 2)) {
    for (const { index } of leading.filter((column) => column.index > player.index)) {
      const cells = free
        .filter((column) => column.index >= index)
        .slice(0, rows.length)
        .map(plain)
      const cutter = new BlockCutter(player, cells, (text) => player.distinct.has(text))
      const blocks = [...cutter.add(rows), ...cutter.end()]
      const tables = blocks.filter(isCrosstable)
      if (tables.length > Math.max(1, blocks.length / 2) && tables.some((table) => table.rows.length > 2))
        return { games: { shape: 'crosstable', player: plain(player), cells, by: 'block' } }
    }
  }
  return undefined
}

function swiss(sheet: Sheet, player: Profile): Attempt {
  const cells = sheet.free.filter(({ filled }) => {
    const texts = filled.filter((text) => !/^[wb]$/.test(text))
    return (
      shareOf(texts, (text) => typeof parsePairing(text) === 'object') >= 0.5 &&
      shareOf(texts, parsePairing) >= 0.9
    )
  })
  if (cells.length < 2 || cells.includes(player)) return undefined
  const isNumbering = ({ filled, index }: Profile): boolean => {
    const numbers = filled.filter((text) => /^\d{1,4}\.?$/.test(text))
    const startsSection = sectionStarts()
    let section = 0
    const sections = [
      ...groupBy(numbers, (text) => (section += Number(startsSection(parseInt(text, 10))))).values(),
    ]
    return (
      index < player.index &&
      numbers.length > filled.length * 0.4 &&
      sections.every((each) => new Set(each).size === each.length) &&
      // The end of the sample may cut the last one short.
      sections.slice(0, -1).every(({ length }) => length > 3)
    )
  }
  const numberings = sheet.free.filter(isNumbering)
  // Opponents go by their rank or by their starting number, whichever has both rows of a game agree.
  const agreement = (column: Profile): number => {
    const rowOf = new Map(column.values.map((text, row) => [parseInt(text, 10), row]))
    const opponentIn = (row: number | undefined): number | undefined => {
      const pairing = parsePairing(cells[0]?.values[row ?? -1] ?? '')
      return typeof pairing === 'object' ? rowOf.get(pairing.opponent) : undefined
    }
    return shareOf(column.values, (_, row) => opponentIn(opponentIn(row)) === row)
  }
  const [number] = numberings.sort((one, other) => agreement(other) - agreement(one))
  return {
    games: {
      shape: 'crosstable',
      player: plain(player),
      number: number && plain(number),
      cells: cells.map(plain),
      by: 'round',
    },
  }
}

/** A row for each player, and a column for each opponent or each round. */
export function* asCrosstable(sheet: Sheet): Iterable<Attempt> {
  for (const player of rosters(sheet)) yield square(sheet, player) ?? swiss(sheet, player)
  yield stacked(sheet)
}

/** A row for each player, and a column for each game. */
export function asGameColumns(sheet: Sheet): Attempt {
  const [player] = rosters(sheet)
  if (!player || !sheet.hasHeader) return undefined
  const numbers = sheet.free.filter(
    ({ kind, index, header, topics }) =>
      kind === 'number' && index > player.index && !isTotal(header) && !topics.has('tally'),
  )
  const isOfAGame = ({ header, key, topics }: Profile): boolean =>
    (/\D/.test(header) && anyDate(header)) ||
    /^(?:r|g|rd|round|week)\d+$/.test(key) ||
    (topics.has('game') && /\d/.test(key))
  const ranked = numbers.filter(
    ({ topics, filled, values }) =>
      !topics.has('place') &&
      !topics.has('points') &&
      filled.length > values.length / 3 &&
      areRankings([values]),
  )
  const games = numbers.filter(isOfAGame)
  const cells = games.length > 1 ? games : ranked
  if (cells.length < 2) return undefined
  const by = areRankings(cells.map(({ values }) => values)) ? 'places' : 'scores'
  const notes =
    by === 'scores' && !sheet.choices.lowWins
      ? ['Each column is a game, which the highest score wins. If the lowest does, give --low-wins.']
      : []
  return { games: { shape: 'crosstable', player: plain(player), cells: cells.map(plain), by }, notes }
}
