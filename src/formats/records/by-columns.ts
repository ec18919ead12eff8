import type { Branch, Branches } from './branch.js'
import { isList, isNested, isObject } from './values.js'

/** A table that is written column by column, as pandas does unless told otherwise, becomes a list of records. */
function transposed(branch: Branch): Branch {
  if (branch.under || !isObject(branch.value)) return branch
  const columns: [string, unknown[]][] = []
  let positions: string | undefined
  for (const name in branch.value) {
    const column = branch.value[name]
    if (!isNested(column)) return branch
    const cells = isList(column) ? column : Object.values(column)
    if (cells.length === 0 || cells.some(isNested)) return branch
    const keys = Object.keys(column).join()
    if (keys !== (positions ??= keys) || /[^\d,]/.test(keys)) return branch
    columns.push([name, cells])
  }
  const [[, first] = ['', []], , third] = columns
  // Two short lists are rather the teams of one game.
  if (!third && first.length < 3) return branch
  const value = first.map((_, row) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[row]])))
  return { value, line: branch.line }
}

/** Only a file that is one document can be such a table. */
export async function withColumnsAsRecords(branches: Branches): Promise<Branches> {
  const seen: Branch[] = []
  for await (const batch of branches()) if (seen.push(...batch.slice(0, 2)) > 1) return branches
  const turned = seen.map(transposed)
  return () => [turned]
}
