import type { Choices } from '../../formats/format.js'
import { flagsFor } from '../../formats/understanding/choices.js'
import { writeUserOption, type NamedUser } from '../../transfer/import/user-option.js'

/** What a person has said in reply to one question, or to several. */
export interface Answer extends Choices {
  users?: NamedUser[]
}

/** A later choice replaces an earlier one, while users and conditions add up. */
export function together(earlier: Answer, later: Answer): Answer {
  const users = [...(earlier.users ?? []), ...(later.users ?? [])]
  const only = [...(earlier.only ?? []), ...(later.only ?? [])]
  return { ...earlier, ...later, ...(users.length > 0 && { users }), ...(only.length > 0 && { only }) }
}

/** The words of a command line that say the same, not yet quoted. */
export function flagsOf(answer: Answer): string[] {
  return [...flagsFor(answer), ...(answer.users ?? []).flatMap((user) => ['--user', writeUserOption(user)])]
}
