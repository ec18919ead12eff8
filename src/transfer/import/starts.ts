import { quote } from '../../errors.js'
import { placeIn, type FileGame, type Finding, type InputFile } from '../../formats/format.js'
import { parse } from '../../input/parse.js'
import { label } from '../../input/text.js'
import { deviation, rating } from '../../variants/settings-input.js'
import { mapWithPauses } from '../../work/pace.js'
import type { Destinations } from './destinations.js'
import { tidy, type Names } from './names.js'
import type { StagedGame } from './staged-game.js'
import { addBadRow, type Summary } from './summary.js'

/** A starting rating that the files give. */
export interface Start {
  /** As the file spells it until names are settled, and then an id. */
  user: string
  variant: string
  rating: number
  deviation: number | undefined
  file: InputFile
  line: number
  /** For one that is taken from a game: the player's first in the files, which need not be that game. */
  firstGame?: { id: string; playedAt: number | undefined }
}

export function checkRatings(ratings: FileGame['ratings']): FileGame['ratings'] {
  return ratings?.map((given) => (given === undefined ? given : parse(rating, given, 'A rating')))
}

/** The starting ratings in the files, one for each user and variant. */
export class Starts {
  all: Start[] = []

  constructor(private readonly names: Names) {}

  addListed(finding: Extract<Finding, { kind: 'rating' }>, file: InputFile, variant: string): void {
    const user = parse(label, tidy(finding.user), 'The name')
    this.all.push({
      user,
      variant,
      rating: parse(rating, finding.rating, 'The rating'),
      deviation: parse(deviation.optional(), finding.deviation, 'The deviation'),
      file,
      line: finding.line,
    })
    this.names.count(user, false)
  }

  /** Call it once names are settled. Of two lines for one user, the first stands. */
  async settleListed(summary: Summary): Promise<void> {
    const firsts = new Map<string, Start>()
    await mapWithPauses(this.all, (start) => {
      const name = start.user
      start.user = this.#userOf(name)
      const first = firsts.get(start.user)
      if (!first) firsts.set(start.user, start)
      else if (first.rating !== start.rating || first.deviation !== start.deviation) {
        const other =
          first.file === start.file ? `line ${String(first.line)}` : placeIn(first.file, first.line)
        const cause = `${quote(name)} is listed already with another rating, in ${other}: keep one.`
        addBadRow(summary, { file: start.file.path, line: start.line, cause })
      }
    })
    this.all = [...firsts.values()]
  }

  /** For those who are in no list. A game gives its ratings to each of the import's variants that it counts in. */
  async addFromGames(chunks: AsyncIterable<StagedGame[]>, destinations: Destinations): Promise<void> {
    const { parent } = destinations
    // Null for a player whose rating has been found.
    const firstGames = new Map<string, Start['firstGame'] | null>()
    await mapWithPauses(this.all, ({ user, variant }) => firstGames.set(`${variant} ${user}`, null))

    const take = ({ report, ratings, file, line }: StagedGame, variant: string): void => {
      const game = {
        id: report.id,
        playedAt: typeof report.playedAt === 'number' ? report.playedAt : undefined,
      }
      for (const [side, { users }] of report.sides.entries()) {
        for (const user of users.map((id) => this.names.personOf(id))) {
          const key = `${variant} ${user}`
          const known = firstGames.get(key)
          if (known === null) continue
          const [firstGame, given] = [known ?? game, users.length === 1 ? ratings?.[side] : undefined]
          firstGames.set(key, given == null ? firstGame : null)
          if (given != null)
            this.all.push({ user, variant, rating: given, deviation: undefined, file, line, firstGame })
        }
      }
    }
    for await (const chunk of chunks) {
      for (const staged of chunk.filter(({ fault }) => fault === undefined)) {
        const own = destinations.withId(staged.report.variant)
        take(staged, own.id)
        if (own !== parent && own.settings.feedsParent) take(staged, parent.id)
      }
    }
  }

  #userOf(spelling: string): string {
    return this.names.personOf(this.names.userId(spelling))
  }
}
