import { quote } from '../../errors.js'
import type { FileGame, InputFile } from '../../formats/format.js'
import { usersIn } from '../../games/game.js'
import type { Report } from '../../ledger/report/input.js'
import type { Names } from './names.js'

/** Where its id comes from: made from its content, a link to the game, another program's id, or given as to the API. */
export type IdOrigin = 'made' | 'link' | 'foreign' | 'given'

export function originOf({ id, native }: FileGame): IdOrigin {
  if (id === undefined) return 'made'
  return native ? 'given' : id.startsWith('https://') ? 'link' : 'foreign'
}

export interface StagedGame {
  report: Report
  file: InputFile
  line: number
  origin: IdOrigin
  isNative: boolean
  /** The id that it would have without --split-by, where that is another. */
  unsplitId: string | undefined
  /** With --starting-ratings. The spool makes null of a rating that is missing. */
  ratings: (number | null | undefined)[] | undefined
  /** Why it cannot be added, now that its users are known. */
  fault: string | undefined
}

/** What only some flags need is last, so that the others do not pay for it. */
export type Spooled = [
  report: Report,
  file: number,
  line: number,
  origin: IdOrigin,
  isNative: boolean,
  more?: { unsplitId: string | undefined; ratings: FileGame['ratings'] },
]

/** For a game whose users are still spelled as in the file. */
export function oneUserTwice(report: Report, names: Names): string | undefined {
  const spellings = new Map<string, string>()
  for (const name of usersIn(report)) {
    const person = names.personOf(names.userId(name))
    const other = spellings.get(person)
    if (other !== undefined)
      return `${quote(other)} and ${quote(name)} are both the user ${quote(person)}: correct one, or tell them apart with --user.`
    spellings.set(person, name)
  }
  return undefined
}
