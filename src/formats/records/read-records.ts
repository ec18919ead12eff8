import { refuseOnly, unreadable, type Finding, type InputFile, type ReadOptions } from '../format.js'
import { readAsExport } from '../sites/sites.js'
import { readAsTable } from '../read-table.js'
import type { Branches } from './branch.js'
import { withColumnsAsRecords } from './by-columns.js'
import { chooseList } from './choose-list.js'
import { Outline } from './outline.js'
import { findingOf } from './record.js'
import { listed, tableOf } from './records-table.js'
import type { Shape } from './shape.js'
import { isList } from './values.js'

function whereFound(lists: readonly Shape[]): Finding[] {
  const paths = lists.map(({ path }) => path)
  if (lists.length > 1)
    return [{ kind: 'note', text: `The games of these lists were read together: ${listed(paths)}.` }]
  return lists.some(({ path }) => path !== '' && path !== '[]')
    ? [{ kind: 'layout', text: `records: ${listed(paths)}` }]
    : []
}

/** Nothing but empty lists is a file without games, and not a fault. */
function isEmpty({ shapes }: Outline): boolean {
  return shapes.every(
    ({ keys, children, rows, isRepeated }) =>
      rows === 0 && !isRepeated && (keys.size === 0 || children.size > 0),
  )
}

async function* readWithoutRecords(file: InputFile, outline: Outline): AsyncIterable<Finding[]> {
  for await (const entries of outline.entries(outline.shapes.slice(0, 1))) {
    yield entries.filter(({ value }) => value === undefined).map(({ line }) => findingOf(undefined, line))
    const plain = entries.find(({ value }) =>
      isList(value) ? value.length > 0 : value !== undefined && typeof value !== 'object',
    )
    if (plain)
      throw unreadable(
        file,
        'It holds no list of records: write each game as an object in a list.',
        plain.line,
      )
  }
}

/** Reads JSON or YAML of any shape: as the records of the API or of a known site, or else as a table. */
export async function* readRecords(
  file: InputFile,
  branches: Branches,
  options: ReadOptions,
): AsyncIterable<Finding[]> {
  const outline = await Outline.of(await withColumnsAsRecords(branches), options)

  const native = outline.shapes.filter(({ resultInputs, objects }) => resultInputs > objects / 2)
  if (native.length > 0) {
    refuseOnly(file, options, 'a list of results as the API takes them')
    yield whereFound(native)
    for await (const entries of outline.entries(native))
      yield entries.map(({ value, line }) => findingOf(value, line))
    return
  }

  // Someone who names columns wants a table.
  const asExport = Object.keys(options.columns ?? {}).length === 0 && readAsExport(file, outline, options)
  if (asExport) {
    refuseOnly(file, options, "a site's export")
    yield* asExport
    return
  }

  const chosen = isEmpty(outline) ? undefined : await chooseList(file, outline, options)
  if (!chosen) {
    yield* readWithoutRecords(file, outline)
    return
  }
  const table = await tableOf(outline, chosen.selection, options)
  yield whereFound(chosen.selection.lists)
  if (chosen.others.length > 0) {
    const others = listed(chosen.others.map(({ path }) => path))
    yield [
      {
        kind: 'note',
        text: `These lists may hold games too, and were not read: ${others}. Name one with --sheet to read it.`,
      },
    ]
  }
  yield* readAsTable(file, table, options)
  yield table.findings
}
