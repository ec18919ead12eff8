import { groupBy } from '../../collections.js'
import { quote } from '../../errors.js'
import type { Finding, ReadOptions } from '../format.js'
import type { Row, Table } from '../table/cells.js'
import { directoriesFor } from './directory.js'
import { Flattener } from './flatten.js'
import { withInherited, type Inheritance } from './inherit.js'
import { NameKeys } from './name-keys.js'
import type { Entry, Outline } from './outline.js'
import { NOT_JSON } from './record.js'
import { referencesIn, type Reference, type SampleRow } from './references.js'
import type { Shape } from './shape.js'
import { isList, isObject, textOf, type Fields } from './values.js'

const SAMPLE_RECORDS = 1000
const NOT_A_RECORD = 'The record is not like the others in its list: mend or remove it.'

/** Which records of a file to make a table of. */
export interface Selection {
  lists: Shape[]
  inheritance: Inheritance
  /** Keys under which the records hold games of their own. */
  ignored: string[]
}

export interface RecordsTable extends Table {
  findings: Finding[]
}

export function listed(names: readonly string[]): string {
  return names.slice(0, 10).map(quote).join(', ') + (names.length > 10 ? ', …' : '')
}

async function* limited(batches: AsyncIterable<Entry[]>, most: number): AsyncGenerator<Entry[]> {
  let left = most
  for await (const entries of batches) {
    yield entries.slice(0, left)
    if ((left -= entries.length) <= 0) return
  }
}

/** For a list of lists: the names that stand beside it, as pandas writes them, or its first row if that is no game. */
function headerOf([first, ...others]: readonly SampleRow[]):
  { names: string[]; isFirstRow: boolean } | undefined {
  const holder = first?.entry.parent?.parent?.value
  const beside =
    isObject(holder) && ['columns', 'headers', 'header', 'fields'].map((key) => holder[key]).find(isList)
  if (beside)
    return { names: beside.map((name) => textOf(isObject(name) ? name.name : name) ?? ''), isFirstRow: false }
  const later = new Set(others.flatMap(({ cells }) => cells))
  const recurring =
    first?.cells.filter((text) => /^\d+$|^\d+[-/.:]\d/.test(text) || (text !== '' && later.has(text))) ?? []
  // The header of a crosstable repeats the names below it, after an empty corner.
  return first && (recurring.length === 0 || first.cells[0] === '')
    ? { names: [...first.cells], isFirstRow: true }
    : undefined
}

/** The columns are those of all the records, or of the first `most`, so this reads through them once. */
export async function tableOf(
  outline: Outline,
  { lists, inheritance, ignored }: Selection,
  options: ReadOptions,
  most = Infinity,
): Promise<RecordsTable> {
  const entries = (limit = most): AsyncIterable<Entry[]> =>
    limited(outline.entries(lists), Math.min(limit, most))
  const areRows = lists.every(({ rows, objects }) => rows > objects)
  const recordOf = (entry: Entry): Fields | unknown[] | undefined => {
    if (areRows) return isList(entry.value) ? entry.value : undefined
    return isObject(entry.value) ? withInherited(entry, entry.value, inheritance) : undefined
  }
  async function forEach(
    limit: number,
    use: (record: Fields | unknown[], entry: Entry) => void,
  ): Promise<void> {
    for await (const batch of entries(limit)) {
      for (const entry of batch) {
        const record = recordOf(entry)
        if (record) use(record, entry)
      }
    }
  }

  const nameKeys = new NameKeys()
  await forEach(SAMPLE_RECORDS, (record) => {
    if (isObject(record)) nameKeys.add(record)
  })
  const flattener = new Flattener(nameKeys.paths(), ignored)
  await forEach(most, (record) => {
    flattener.learn(record)
  })
  flattener.settle()

  const directories = await directoriesFor(outline, lists)
  const sample: SampleRow[] = []
  if (areRows || directories.length > 0)
    await forEach(SAMPLE_RECORDS / 4, (record, entry) =>
      sample.push({ entry, cells: flattener.cellsOf(record) }),
    )
  const given = areRows ? headerOf(sample) : undefined
  const headers = flattener.headers.map((header, column) => given?.names[column] ?? header)
  const references = referencesIn(headers, sample.slice(given?.isFirstRow ? 1 : 0), directories)
  const asked = [
    ...Object.values(options.columns ?? {}).flatMap((names) => names.split('+')),
    ...(options.ignore ?? []),
    ...(options.only ?? []).map(({ column }) => column),
    options.splitBy,
  ]
  const findings = findingsOn(references, headers, flattener.leftOut)
  for (const { column, header } of references) if (!asked.includes(headers[column])) headers[column] = header
  const headerOrdinal = given?.isFirstRow ? sample[0]?.entry.ordinal : undefined

  const unknownIds = new Set<string>()
  function rowOf(entry: Entry): Row {
    const record = recordOf(entry)
    if (!record)
      return { line: entry.line, cells: [], fault: entry.value === undefined ? NOT_JSON : NOT_A_RECORD }
    const cells = flattener.cellsOf(record)
    for (const { column, directory } of references) {
      const id = cells[column] ?? ''
      const name = directory.nameOf(id, entry)
      if (name !== undefined) cells[column] = name
      else if (id !== '' && unknownIds.size <= 10) unknownIds.add(id)
    }
    return { line: entry.line, cells }
  }
  return {
    get findings(): Finding[] {
      const text = `No name was found for ${listed([...unknownIds])}, which stayed as written.`
      return unknownIds.size > 0 ? [...findings, { kind: 'note', text }] : findings
    },
    async *rows() {
      yield [{ line: 0, cells: headers }]
      for await (const batch of entries()) {
        yield batch
          .filter(({ ordinal, value }) => ordinal !== headerOrdinal || value === undefined)
          .map(rowOf)
      }
    },
  }
}

function findingsOn(
  references: readonly Reference[],
  headers: readonly string[],
  leftOut: readonly string[],
): Finding[] {
  const texts = [...groupBy(references, ({ directory }) => directory.shape.path)].map(
    ([path, own]) => `names from ${quote(path)}: ${listed(own.map(({ column }) => headers[column] ?? ''))}`,
  )
  if (leftOut.length > 0) texts.push(`left out as too long: ${listed(leftOut)}`)
  return texts.map((text) => ({ kind: 'layout', text }))
}
