import type { Directory } from './directory.js'
import type { Entry } from './outline.js'
import { PEOPLE } from './shape.js'

const SIDE =
  'players?|teams?|users?|members?|participants?|competitors?|entrants?|drivers?|fighters?|clubs?|sides?|partner|winners?|winning|losers?|losing|home|away|host|guest|visitor|white|black|red|blue|opponent|challenger|defender|attacker|first|second|third|order|ranking|[abpt]'
const ONLY_SIDES = new RegExp(`^(?:${SIDE}|one|two)+$`)
const THINGS = /^(?:game|venue|location|season|event|tournament|round|group|league)/i
const FIGURES = /score|goal|point|set|game|frame|leg|result|rating|count|total/i
const ID_ENDING = /(?:[-_ ](?:ref_?)?ids?|(?:Ref)?I[dD]s?|[-_ ]ref|Ref)(?=(?:\.\d+)*$)/

export interface SampleRow {
  entry: Entry
  cells: readonly string[]
}

export interface Reference {
  column: number
  directory: Directory
  /** The header without "id", since the column now holds names. */
  header: string
}

function wordsOf(header: string): string[] {
  return header
    .replace(ID_ENDING, '')
    .toLowerCase()
    .split('.')
    .map((part) => part.replace(/[^\p{L}]/gu, ''))
    .filter(Boolean)
}

/** Small numbers are as likely scores as ids, so only the header can tell. */
function isMeantFor(header: string, { shape }: Directory, isOnlyOne: boolean): boolean {
  const isId = ID_ENDING.test(header) || header.endsWith('.id')
  const word = wordsOf(header).findLast((each) => each !== 'id' && each !== 'name') ?? ''
  const stem = shape.name.toLowerCase().slice(0, 4)
  if (isId && stem.length === 4 && word.includes(stem)) return true
  if (!PEOPLE.test(shape.name) && (!isOnlyOne || THINGS.test(shape.name))) return false
  // The keys of an object such as "scores".
  if (/\.\d+\.name$/.test(header)) return true
  return (
    ONLY_SIDES.test(word) &&
    (isId || !FIGURES.test(header.replace(/^(?:scores|results)\.\d+\.(?=player|team|user)/, '')))
  )
}

function referenceIn(
  headers: readonly string[],
  column: number,
  rows: readonly SampleRow[],
  directories: readonly Directory[],
): Reference[] {
  const header = headers[column] ?? ''
  const filled = rows.filter(({ cells }) => cells[column])
  const areNumbers = filled.every(({ cells }) => /^\d{1,4}$/.test(cells[column] ?? ''))
  const renamed = header.replace(ID_ENDING, '').replace(/\.id$/, '.name')
  const isOwnId = /^_?id$/i.test(header)
  // Beside homeId, a column named home holds something else.
  const hasIdColumn = headers.some(
    (other) => other !== header && other.replace(ID_ENDING, '').replace(/_?team$/i, '') === header,
  )
  if (filled.length === 0 || isOwnId || (areNumbers && hasIdColumn)) return []

  // A column such as winnerId does not say whom it names, but the other columns do.
  const telling = /player|member|user|team|home|away/i.test(header) ? header : headers.join()
  const meant =
    /home|away|team/i.test(telling) && !/player|member|user/i.test(telling) ? /team|club/i : /^(?!team|club)/i
  const [best] = directories
    .filter((each) => !areNumbers || isMeantFor(header, each, directories.length === 1))
    .map((directory) => ({
      directory,
      found: filled.filter(({ cells, entry }) => directory.nameOf(cells[column] ?? '', entry)).length,
      fit: Number(meant.test(directory.shape.name)) + Number(PEOPLE.test(directory.shape.name)),
    }))
    .filter(({ found }) => found >= filled.length / 2)
    .sort((a, b) => (areNumbers ? b.fit - a.fit : 0) || b.found - a.found)
  return best
    ? [{ column, directory: best.directory, header: headers.includes(renamed) ? header : renamed }]
    : []
}

/** The columns that hold ids from the lists beside the games. */
export function referencesIn(
  headers: readonly string[],
  rows: readonly SampleRow[],
  directories: readonly Directory[],
): Reference[] {
  if (directories.length === 0) return []
  const all = headers.flatMap((_, column) => referenceIn(headers, column, rows, directories))
  const hasLoser = all.some(({ header }) => /^los/i.test(header))
  // A winner of 1 or 2 may be a side's number. An id is also found among the sides.
  const isSideNumber = ({ column, header }: Reference): boolean =>
    /^win/i.test(header) &&
    !hasLoser &&
    rows.every(({ cells }) => /^[012]?$/.test(cells[column] ?? '')) &&
    rows.some(
      ({ cells }) =>
        /[12]/.test(cells[column] ?? '') &&
        !all.some((other) => other.column !== column && cells[other.column] === cells[column]),
    )
  return all.filter((reference) => !isSideNumber(reference))
}
