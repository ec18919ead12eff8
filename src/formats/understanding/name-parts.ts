import type { Column } from '../table/cells.js'
import { wordsIn } from './vocabulary.js'

const FIRST_NAME = /(?:first|given|fore)[ _.-]?name|vorname|pr[eé]nom|voornaam|fname|^first$/i
const LAST_NAME = /(?:last|family|sur)[ _.-]?name|nachname|nom\b|achternaam|lname|^last$/i

interface NameParts {
  first: Column
  last: Column
  /** What else the two headers say: "winner", for winnerFirstName and winnerLastName. */
  owner: string
}

function ownerBy(part: RegExp, { header }: Column): string | undefined {
  return part.test(header) ? wordsIn(header.replace(part, ' ')).join() : undefined
}

/** Each column of first names, with its column of last names. */
export function namePartsIn(columns: readonly Column[]): NameParts[] {
  const spare = columns
    .filter(({ header }) => !FIRST_NAME.test(header))
    .map((last) => ({ last, owner: ownerBy(LAST_NAME, last) }))
  return columns.flatMap((first) => {
    const owner = ownerBy(FIRST_NAME, first)
    const at = spare.findIndex((each) => each.owner === owner)
    return owner === undefined || at < 0
      ? []
      : spare.splice(at, 1).map(({ last }) => ({ first, last, owner }))
  })
}

/** Makes one column of each first and last name. A single such pair is a row's one player, and stays. */
export function withFullNames(columns: readonly Column[]): readonly Column[] {
  const surnames = new Map(namePartsIn(columns).map(({ first, last }) => [first, last.index]))
  if (surnames.size < 2) return columns
  return columns.map((column) => {
    const surname = surnames.get(column)
    return surname === undefined
      ? column
      : { ...column, header: column.header.replace(FIRST_NAME, 'Name'), surname }
  })
}
