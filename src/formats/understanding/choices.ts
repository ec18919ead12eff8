import { shellWord } from '../../wording.js'
import type { Choices } from '../format.js'
import { keyOf } from '../table/cells.js'

/** Stands for the team in a suggestion, since the file does not name it. */
export const SOME_TEAM = 'NAME'

export function merged(earlier: Choices, later: Choices): Choices {
  const columns = { ...earlier.columns, ...later.columns }
  const only = [...(earlier.only ?? []), ...(later.only ?? [])]
  return {
    ...earlier,
    ...later,
    ...(Object.keys(columns).length > 0 && { columns }),
    ...(only.length > 0 && { only }),
  }
}

/** Writes columns by their headers, where those are unique and need no escaping. */
export function byHeaders(choices: Choices, headers: readonly string[] | undefined): Choices {
  const nameOf = (number: string): string => {
    const header = headers?.[+number - 1]?.trim() ?? ''
    const isUnique = headers?.filter((other) => keyOf(other) === keyOf(header)).length === 1
    return isUnique && /^(?=.*\p{L})[\p{L}\p{N} _./-]{1,40}$/u.test(header) ? header : number
  }
  const entries = Object.entries(choices.columns ?? {}).map(
    ([part, numbers]) => [part, numbers.split('+').map(nameOf).join('+')] as const,
  )
  return entries.length === 0 ? choices : { ...choices, columns: Object.fromEntries(entries) }
}

/** The words of a command line that make these choices. */
export function flagsFor({
  columns,
  ignore,
  only = [],
  team,
  lowWins,
  splitBy,
  dateOrder,
  partners,
  bothSides,
  allPlayed,
}: Choices): string[] {
  const pairs = Object.entries(columns ?? {}).map(([part, header]) => `${part}=${header}`)
  const valued = {
    columns: pairs.join(),
    ignore: ignore?.join(),
    team,
    'split-by': splitBy,
    'date-order': dateOrder,
  }
  const switches = { partners, 'both-sides': bothSides }
  return [
    ...Object.entries(valued).flatMap(([flag, value]) => (value ? [`--${flag}`, value] : [])),
    ...only.flatMap(({ column, value }) => ['--only', `${column}=${value}`]),
    ...(lowWins === true ? ['--low-wins'] : (lowWins ?? []).flatMap((group) => ['--low-wins-in', group])),
    ...(allPlayed ? ['--all-played'] : []),
    ...Object.entries(switches).flatMap(([flag, isOn]) =>
      isOn === undefined ? [] : `--${isOn ? '' : 'no-'}${flag}`,
    ),
  ]
}

export function commandFor(choices: Choices): string {
  return flagsFor(choices).map(shellWord).join(' ')
}
