import type { FileGame, Finding } from '../format.js'
import type { Row } from '../table/cells.js'
import { gamesIn } from '../table/games.js'
import type { Layout } from '../table/layout.js'

/** What a layout makes of the sample. */
export interface Trial {
  games: FileGame[]
  /** The game of each line that gives one. */
  byLine?: ReadonlyMap<number, FileGame>
  ratings: Extract<Finding, { kind: 'rating' }>[]
  isSound: boolean
}

export async function tryOut(layout: Layout, rows: readonly Row[]): Promise<Trial> {
  const findings: Finding[] = []
  // Dates have no bearing on who won.
  const { date, group } = layout.details
  const undated = { ...layout, details: { group, ...(layout.games.shape === 'two sides' && { date }) } }
  for await (const batch of gamesIn(undated, () => [[...rows]], {
    order: 'dmy',
    from1904: false,
    isLenient: true,
  }))
    findings.push(...batch)
  const isGame = ({ sides }: FileGame): boolean => {
    const users = sides.flatMap((side) => side.users)
    return sides.length > 1 && new Set(users).size === users.length
  }
  const all = findings.flatMap((finding) => (finding.kind === 'game' ? finding.game : []))
  const games = all.filter(isGame)
  const ratings = findings.filter((finding) => finding.kind === 'rating')
  const unread = findings.filter(
    (finding) =>
      finding.kind === 'bad' || (finding.kind === 'skipped' && finding.reason === 'without an opponent'),
  )
  const repeats =
    layout.games.shape === 'two sides' ? rows.length - findings.filter((each) => 'line' in each).length : 0
  const read = games.length + ratings.length + (games.length > 0 ? repeats : 0)
  // A column that is the same for all of a game's players is not how they finished.
  const drawn = games.filter(
    ({ sides }) => new Set(sides.map(({ place, score }) => place ?? score)).size === 1,
  )
  const isLevel = layout.games.shape !== 'two sides' && games.length > 3 && drawn.length > games.length * 0.9
  return {
    games,
    byLine: new Map(findings.flatMap((each) => (each.kind === 'game' ? [[each.line, each.game]] : []))),
    ratings,
    isSound: read > 0 && !isLevel && read >= unread.length + all.length - games.length,
  }
}
