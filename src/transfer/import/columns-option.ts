import { badInput, quote } from '../../errors.js'

/** Reads "first=Red,second=Blue". A comma that no "part=" follows belongs to the header. */
export function parseColumns(text: string): Record<string, string> {
  const pairs = text.split(/,(?=\s*[\w -]+=)/).map((pair) => {
    const [, part, header] = /^\s*([\w -]+?)\s*=\s*(.+?)\s*$/s.exec(pair) ?? []
    if (part && header) return [part, header] as const
    throw badInput(
      '--columns',
      `cannot use ${quote(pair)}: write it like first=Red,second=Blue,result=Outcome.`,
    )
  })
  return Object.fromEntries(pairs)
}

/** Reads "Season=2024". The value may be empty, and may hold equals signs. */
export function parseOnly(text: string): { column: string; value: string } {
  const [, column, value = ''] = /^([^=]*)=(.*)$/s.exec(text) ?? []
  if (column?.trim()) return { column: column.trim(), value: value.trim() }
  throw badInput('--only', `cannot use ${quote(text)}: write it like --only Season=2024.`)
}
