import type { FileGame } from '../format.js'
import { listed } from './claims.js'
import { Doubt, numbered } from './proposal.js'
import { shareOf, type Profile, type Sheet } from './sheet.js'

const COUNTER =
  /^(?:turn|throw|dart|visit|roll|shot|move|ply|rally|ball|delivery|wurf|aufnahme|zug|coup|tirada|jugada)(?:no|nr|num|number|index|idx|id)?$/
const ONE_THROW = /^(?:throw|dart|wurf)[1-3]$/

/** How often a column starts to count. Undefined for one that does not count, such as the length of each game. */
function startsOf({ values }: Profile): number | undefined {
  const steps = values.slice(1).map((text, row) => +text - Number(values[row]))
  const isCounting = steps.includes(1) && shareOf(steps, (step) => step === 0 || step === 1) > 0.6
  return isCounting ? 1 + steps.filter((step) => step < 0).length : undefined
}

function playersOf(game: FileGame | undefined): string | undefined {
  return game?.sides
    .flatMap(({ users }) => users)
    .sort()
    .join()
}

/** Where the same players stay on while columns count turns or list throws, what were read as games are parts of one. */
export function doubtOfTurns({ free }: Sheet, games: readonly FileGame[]): Doubt | undefined {
  const counts = (column: Profile): boolean =>
    column.kind === 'number' && COUNTER.test(column.key) && games.length >= 2 * (startsOf(column) ?? Infinity)
  const signs = free.filter((column) => counts(column) || ONE_THROW.test(column.key))
  if (
    signs.length === 0 ||
    shareOf(games.slice(1), (game, at) => playersOf(game) === playersOf(games[at])) < 0.5
  )
    return undefined
  return new Doubt(
    `Going by ${listed(signs)}, the rows are turns within a game. Import a table of the final results, unless each turn is to be rated as a game.`,
    [{ ignore: signs.map((column) => numbered(column)) }],
  )
}
