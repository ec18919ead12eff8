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
