import type { Column } from '../table/cells.js'
import { nameColumns } from './as-ratings.js'
import { claimsTo, listed, plain } from './claims.js'
import { blocksIn, keysByHeaders, wholeness } from './game-keys.js'
import { isNamed, mayHoldNames } from './pools.js'
import { Doubt, numbered } from './proposal.js'
import { shareOf, type Profile, type Sheet } from './sheet.js'
import { standingOf } from './standing.js'

/** A team that comes twice in a race has two drivers, under whatever header. */
function memberOf(sheet: Sheet, team: Profile, candidates: readonly Profile[]): Profile | undefined {
  const [game] = claimsTo(sheet.claims, 'game')
  if (!game) return undefined
  const wholenessBy = ({ values }: Profile): number =>
    wholeness(sheet, keysByHeaders(sheet, game, undefined, values), values, undefined)
  return wholenessBy(team) < 0.5
    ? candidates.find((column) => column.distinct.size > team.distinct.size && wholenessBy(column) > 0.9)
    : undefined
}

/** Who each row is about, in a table with a row for each participant. */
export function playerOf(sheet: Sheet): Column[] | Doubt | undefined {
  const { claims, free, profileOf } = sheet
  const texts = free.filter(
    (column) =>
      mayHoldNames(column) &&
      !column.topics.has('notAName') &&
      !column.topics.has('game') &&
      !column.topics.has('winner'),
  )
  const [headed] = claimsTo(claims, 'player')
  const parts = nameColumns(sheet)
  if (parts && (headed?.given ?? true)) return parts
  const players = texts.filter(({ topics }) => topics.has('player'))
  const hinted =
    players.find(({ kind, topics }) => kind === 'text' && !topics.has('team')) ??
    players[0] ??
    texts.find(isNamed)
  const team = claimsTo(claims, 'side').map(profileOf)[0]
  // In a row for each participant, names change from one row to the next.
  const changing = texts.filter(
    ({ values }) => shareOf(values, (name, row) => name !== values[row + 1]) > 0.8,
  )
  const named = hinted ?? team
  const member = named && named === team ? memberOf(sheet, named, changing) : undefined
  const found = headed ?? member ?? named ?? (changing.length === 1 ? changing[0] : undefined)
  if (found) return [plain(found)]
  const isInBlocks = blocksIn(sheet) !== undefined
  if (changing.length === 0 || !(standingOf(sheet).won ?? isInBlocks)) return undefined
  return new Doubt(
    `If each row is one player's part in a game, the players could be in any of ${listed(changing)}.`,
    changing.map((column) => ({ columns: { player: numbered(column) } })),
    !isInBlocks,
  )
}
