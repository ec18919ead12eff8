// A schedule may give a row to each evening, with a set of columns for each of its games.
import { groupBy } from '../../collections.js'
import { Fault, isBlank, keyOf, type Column, type Row, type Table } from '../table/cells.js'
import { claimsOf } from './claims.js'
import { findHeadedSides } from './headed-sides.js'
import { HEADER_WITHIN } from './header-row.js'
import { columnsUnder, isRising } from './sheet.js'
import { wordsIn } from './vocabulary.js'

const OF_A_GAME = /game|match|round|court|board|table|final|singles|doubles|early|late/
const OF_A_SIDE = /^(?:home|away|white|black|red|blue|winn\w+|los\w+|team|side|set|[ab])/

/** Such as EARLYHOMESCORE, in which no change of case parts the words. */
const RUN_TOGETHER = /^(.+?)((?:home|away|white|black|winner|loser).*|score|result)$/

export interface SideBySide {
  header: Row
  /** For each game its columns, in one order, under headers without what tells the games apart. */
  games: Column[][]
}

interface Labelled extends Column {
  label: string
}

/** Early Home and Late Home; Game 1 Home and Game 2 Home; Home 1 and Home 2; or Home twice. */
function labellings(columns: readonly Column[]): Labelled[][] {
  const words = columns.map(({ header }) => wordsIn(header))
  const cut = (start: number, length: number): Labelled[] =>
    words.map((own, index) => ({
      index,
      label: own.slice(start).slice(0, length).join(''),
      header: own.toSpliced(start, length).join(' '),
    }))
  const byTurn = [...groupBy(columns, ({ header }) => header.replace(/\.\d$/, ''))].flatMap(
    ([header, alike]) =>
      alike.length > 1
        ? alike.map(({ index }, turn) => ({ index, header, label: `game${String(turn)}` }))
        : [],
  )
  const runTogether = columns.map(({ index, header }) => {
    const [, label = '', rest = ''] = RUN_TOGETHER.exec(keyOf(header.slice(0, 100))) ?? []
    return { index, label, header: rest }
  })
  return [byTurn, cut(0, 1), cut(0, 2), cut(-1, 1), runTogether]
}

function holdsAGame(columns: readonly Labelled[]): boolean {
  const found = claimsOf(columns, {}, new Set())
  if (found instanceof Fault) return false
  const sides = findHeadedSides(found.claims, [])
  if (!sides || sides instanceof Fault) return false
  // "Winner 1" and "Winner 2" are a pair, wherever they stand.
  if (sides.family === 'outcome') return columns.every(({ label }) => OF_A_GAME.test(label))
  // With a score for each, "Player 1" and "Player 2" are two sides, and not one side's pair.
  const outcomes = found.claims.filter(
    ({ part }) => part === 'points' || part === 'result' || part === 'verdict',
  )
  const hasWinner = columns.some(({ header }) => /^winner$/i.test(header))
  return (
    hasWinner ||
    outcomes.length > Number(sides.family === 'number' && !OF_A_GAME.test(columns[0]?.label ?? ''))
  )
}

/** Each game's columns must stand together: "Home 1, Home 2, Away 1, Away 2" are two pairs. */
export function findSideBySide(sample: readonly Row[]): SideBySide | undefined {
  for (const header of sample.slice(0, HEADER_WITHIN)) {
    for (const labelled of labellings(columnsUnder(header.cells, []))) {
      const named = labelled.filter((column) => column.header !== '' && !OF_A_SIDE.test(column.label))
      const sets = [...groupBy(named, ({ label }) => label).values()].filter(holdsAGame)
      const shared = (sets[0] ?? [])
        .map((column) => column.header)
        .filter((text) => sets.every((set) => set.some((column) => column.header === text)))
      const games = sets.map((set) =>
        shared.flatMap((text) => set.find((column) => column.header === text) ?? []),
      )
      const positions = games.map((game) => game.map(({ index }) => index))
      if (
        games.length < 2 ||
        !games.every(holdsAGame) ||
        !isRising(positions.flatMap((own) => own.toSorted((a, b) => a - b)))
      )
        continue
      return { header, games }
    }
  }
  return undefined
}

/** Gives each game a row of its own, with the row's other cells. */
export function stacked(table: Table, { header, games }: SideBySide): Table | Fault {
  // A score such as 2-1 follows the order of the columns.
  if (!isRising(games.flat().map(({ index }) => index)))
    return new Fault(
      'Its games stand side by side with their columns in different orders. Import each set of columns with --columns and --add.',
    )
  const taken = new Set(games.flat().map(({ index }) => index))
  const others = columnsUnder(header.cells, []).filter(({ index }) => !taken.has(index))
  const cellsIn = (row: Row, columns: readonly Column[]): string[] =>
    columns.map(({ index }) => row.cells[index] ?? '')
  function rowsOf(row: Row): Row[] {
    if (row.fault !== undefined || row.line < header.line) return [row]
    const parts =
      row.cells.join() === header.cells.join()
        ? games.slice(0, 1).map((game) => game.map((column) => column.header))
        : games.map((game) => cellsIn(row, game))
    return parts
      .filter((cells) => !cells.every((text) => isBlank(text.trim())))
      .map((cells) => ({ ...row, cells: [...cellsIn(row, others), ...cells] }))
  }
  return {
    ...table,
    async *rows() {
      for await (const batch of table.rows()) yield batch.flatMap(rowsOf)
    },
  }
}
