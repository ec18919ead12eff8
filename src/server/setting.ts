export interface Setting<Value> {
  /** The setting's name, in kebab case. */
  flag: string
  /** Without one, the flag is a switch. */
  placeholder?: string
  variable: string
  description: string
  fallback: Value
  /** Completes "… must be". */
  expected: string
  /** Gives undefined for text that is not as expected. */
  parse: (text: string) => Value | undefined
  /** A secret is not repeated in messages. */
  secret?: true
}

export function matching(pattern: RegExp): (text: string) => string | undefined {
  return (text) => (pattern.test(text) ? text : undefined)
}

export type SettingTable<Values> = { [Name in keyof Values]: Setting<Values[Name]> }

export function wholeNumber(
  least: number,
  most: number,
): Pick<Setting<number>, 'placeholder' | 'expected' | 'parse'> {
  return {
    placeholder: 'number',
    expected: `a whole number from ${least} to ${most}`,
    parse: (text) =>
      /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
  }
}

/** Reads a list with commas between its items, or the word "none". */
export function listOf(isItem: (text: string) => boolean): (text: string) => string[] | undefined {
  return (text) => {
    const items = text
      .toLowerCase()
      .split(',')
      .map((item) => item.trim())
    if (items.length === 1 && (items[0] === '' || items[0] === 'none')) return []
    return items.every(isItem) ? items : undefined
  }
}
