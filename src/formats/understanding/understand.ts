// Works out what a table's columns mean, from its headers and a sample of its values. It proposes readings, checks
// each against the sample, and answers with plain data. Turning rows into games is the job of ../table.
import { pause } from '../../work/pace.js'
import { hasDayAfterYear } from '../dates.js'
import type { Choices } from '../format.js'
import { Fault, isEmpty, type Row, type Table } from '../table/cells.js'
import { dateText } from '../table/details.js'
import { EXPORTED_DATE, isExportHeader } from '../table/exported-rows.js'
import { withPieces } from '../table/games.js'
import type { Split, Understanding } from '../table/layout.js'
import { meetsAll } from '../table/only.js'
import { attemptsAt } from './attempts.js'
import { conditionsOf } from './claims.js'
import { findDetails } from './details.js'
import { isKnownHeader, startsIn, type Start } from './header-row.js'
import { objectionTo } from './impostors.js'
import { underHeader } from './later-headers.js'
import { Doubt, type Proposal } from './proposal.js'
import { columnsUnder, MOST_COLUMNS, sheetOf, type Sheet } from './sheet.js'
import { findSplits } from './splits.js'
import { withoutStrayHeader } from './stray-header.js'
import { suspicionsOf } from './suspicions.js'
import { tryOut, type Trial } from './trial.js'
import { doubtOfTurns } from './turns.js'

const SAMPLE_ROWS = 1000
const FEWEST_CHOSEN = 20
const SAMPLE_CELLS = 60_000
const SAMPLE_CHARACTERS = 2_000_000

interface Understood {
  understanding: Understanding
  trial: Trial
  /** Headers or flags say what the columns are. */
  isVouched: boolean
}

/** Why a table was not understood, with the place where it most likely starts. */
export interface Puzzle {
  doubt: Doubt
  start: Start | undefined
}

export async function sampleOf(table: Table): Promise<Row[]> {
  const sample: Row[] = []
  let [cells, characters] = [0, 0]
  for await (const batch of table.rows()) {
    for (const row of batch.filter((candidate) => !isEmpty(candidate))) {
      characters += row.cells.join().length
      cells += Math.min(row.cells.length, MOST_COLUMNS)
      if (sample.push(row) >= SAMPLE_ROWS || cells > SAMPLE_CELLS || characters > SAMPLE_CHARACTERS)
        return sample
    }
  }
  const last = sample.pop()
  return last ? [...sample, { ...last, isLast: true }] : []
}

/** A trial knows rows by their lines, and JSON may have all its records on one. */
function onOwnLines(): (row: Row) => Row {
  let line = 0
  return (row) => ({ ...row, line: (line = Math.max(line + 1, row.line)) })
}

function completed(
  { games, partners, lowWins, notes = [] }: Proposal,
  sheet: Sheet,
): Omit<Understanding, 'rowsAbove'> {
  const found =
    games.shape === 'ratings'
      ? { details: {}, notes: [] }
      : findDetails(sheet, games.shape !== 'participants')
  return {
    games,
    partners,
    lowWins: sheet.choices.lowWins ?? lowWins,
    details: found.details,
    notes: [...notes, ...found.notes],
  }
}

/** The sheet as it is, and then with each cell such as "Ann vs Bob" cut into its pieces. */
async function* sheetsOf(
  header: Row | undefined,
  rows: readonly Row[],
  choices: Choices,
): AsyncIterable<{ sheet: Sheet | Fault; split?: Split }> {
  const sheet = await sheetOf(header?.cells, rows, choices)
  yield { sheet }
  if (sheet instanceof Fault) return
  for (const { split, headers } of findSplits(sheet)) {
    const widened = [...sheet.columns.map((column) => (header ? column.header : '')), ...headers]
    yield { sheet: await sheetOf(widened, rows.map(withPieces(split)), choices), split }
  }
}

async function understandFrom(
  sample: readonly Row[],
  { at, isHeader }: Start,
  choices: Choices,
): Promise<Understood | Doubt> {
  const written = isHeader ? sample[at] : undefined
  const rowsAbove = at + Number(isHeader)
  const header = written && {
    line: written.line,
    cells: written.cells,
    mayChange: isKnownHeader(written, {}),
  }
  const all = sample
    .slice(rowsAbove)
    .flatMap(underHeader(header))
    .filter((each) => !each.fault)
    .map(onOwnLines())
  const mended = written && withoutStrayHeader(written, all)
  const row = mended?.header ?? written
  const only = conditionsOf(columnsUnder(row?.cells, all), choices.only)
  if (only instanceof Fault) return new Doubt(only.cause, [])
  const chosen = all.filter((each) => meetsAll(each, only))
  // Those that are asked for may lie further down, and the others show the columns as well.
  const rows = chosen.length < Math.min(all.length / 10, FEWEST_CHOSEN) ? all : chosen
  const place = {
    rowsAbove,
    ...(only.length > 0 && { only }),
    ...(header && { header }),
  }
  let vouched: Understood | undefined
  let doubt: Doubt | undefined
  let fault: Fault | undefined
  for await (const { sheet, split } of sheetsOf(row, rows, choices)) {
    if (sheet instanceof Fault) return new Doubt(sheet.cause, [])
    for await (const attempt of attemptsAt({ ...sheet, above: sample.slice(0, at) })) {
      await pause()
      if (attempt instanceof Doubt && !attempt.isFaint) return vouched ?? attempt
      if (attempt instanceof Doubt) doubt ??= attempt
      else if (attempt instanceof Fault) fault ??= attempt
      else if (attempt) {
        const understanding: Understanding = { ...completed(attempt, sheet), ...place, split }
        if (hasDayAfterYear(sheet.rows.map((each) => dateText(each, understanding.details))))
          understanding.dateOrder = 'ydm'
        if (mended) understanding.notes.unshift(mended.note)
        const trial = await tryOut(understanding, sheet.rows)
        const ofTurns = doubtOfTurns(sheet, trial.games)
        if (ofTurns) return ofTurns
        const objection = choices.columns ? undefined : objectionTo(trial.games)
        if (objection) {
          fault ??= new Fault(objection)
          continue
        }
        const found = { understanding, trial, isVouched: attempt.isVouched ?? false }
        if (
          trial.isSound ||
          (attempt.isVouched && attempt.games.shape === 'two sides' && trial.games.length > 0)
        ) {
          const suspicions = await suspicionsOf(sheet, attempt, trial)
          if (suspicions instanceof Doubt) return suspicions
          understanding.notes.push(...suspicions)
          return found
        }
        if (attempt.isVouched) vouched ??= found
      }
    }
  }
  if (vouched) return vouched
  const cause = fault?.cause ?? 'Cannot tell which columns hold the players and the result.'
  return doubt && !fault?.cause.includes('standings') ? doubt : new Doubt(cause, [], true)
}

/** Finds the header among the first rows, and what the columns mean. */
export async function understand(sample: readonly Row[], choices: Choices): Promise<Understood | Puzzle> {
  const exported =
    Object.keys(choices.columns ?? {}).length === 0
      ? sample.slice(0, 30).findIndex(({ cells }) => isExportHeader(cells))
      : -1
  const header = sample[exported]
  if (header) {
    const only = conditionsOf(columnsUnder(header.cells, []), choices.only)
    if (only instanceof Fault) return { doubt: new Doubt(only.cause, []), start: undefined }
    const understanding: Understanding = {
      ...(only.length > 0 && { only }),
      games: { shape: 'export' },
      details: { date: EXPORTED_DATE },
      header,
      rowsAbove: exported + 1,
      notes: [],
    }
    return { understanding, trial: { games: [], ratings: [], isSound: true }, isVouched: true }
  }
  let puzzle: Puzzle | undefined
  for (const start of await startsIn(sample, choices)) {
    const found = await understandFrom(sample, start, choices)
    if (!(found instanceof Doubt)) return found
    if (!found.isFaint && found.choices.length > 0) return { doubt: found, start }
    if (!puzzle || (puzzle.doubt.isFaint && puzzle.doubt.choices.length === 0 && found.choices.length > 0))
      puzzle = { doubt: found, start }
  }
  return puzzle ?? { doubt: new Doubt(sample[0]?.fault ?? 'The table is empty.', []), start: undefined }
}
