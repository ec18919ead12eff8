import { chunksOf, present } from '../../collections.js'
import { openFile } from '../../formats/detect.js'
import type { FileEvent, FileGame, Finding, InputFile } from '../../formats/format.js'
import { PLAYERS_PER_CHUNK, sizeOf } from '../../ledger/chunks.js'
import { pause } from '../../work/pace.js'
import { checkGame, checkTime, type Target } from './check-game.js'
import type { Destination, Destinations } from './destinations.js'
import { FileReading } from './file-reading.js'
import { asPartOf, GameIds } from './identity.js'
import { asLabel, Names } from './names.js'
import type { ImportRequest } from './request.js'
import { Spool } from './spool.js'
import { oneUserTwice, originOf, type Spooled, type StagedGame } from './staged-game.js'
import { checkRatings, Starts } from './starts.js'
import type { Summary } from './summary.js'
import { Timeline } from './timeline.js'
import { Unplayed } from './unplayed.js'

/** As a share of a chunk. Even the smallest game has to be hashed and looked up. */
const LEAST_SIZE = 4

/** Every game and rating of every file, read and checked before anything is written. */
export class Staging {
  readonly names = new Names()
  readonly starts = new Starts(this.names)
  readonly events = new Map<string, FileEvent>()
  /** Those that are not given as to the API, and so have all their byes and forfeits in the files. */
  readonly eventsFromFiles: string[] = []
  /** Given ids that an earlier import of these files is known to have used, wherever their games are now. */
  readonly ownIds = new Set<string>()
  readonly unplayed: Unplayed
  readonly files: InputFile[] = []
  /** Whether any game gives its players' ratings. */
  hasRatings = false
  readonly #target: Target
  readonly #spool = new Spool<Spooled>()
  readonly #timeline = new Timeline()
  readonly #idsByName = new Map<string, GameIds>()
  readonly #sizes: number[] = []
  #records = 0
  #order: Uint32Array | undefined

  constructor(
    readonly destinations: Destinations,
    private readonly request: ImportRequest,
    private readonly summary: Summary,
  ) {
    this.#target = { variantId: destinations.parent.id, timeZone: destinations.parent.settings.timeZone }
    this.unplayed = new Unplayed(this.#target, this.names)
  }

  get length(): number {
    return this.#spool.length
  }

  async read(whole: InputFile): Promise<void> {
    const { request } = this
    const opened = await (request.open ?? openFile)(whole, request)
    const file = request.only ? asPartOf(whole, request.only) : whole
    const reading = new FileReading(file, opened.format, this.summary)
    this.files.push(file)

    const start = this.length
    const ids = new GameIds(this.#target.variantId, file.name)
    for await (const findings of opened.findings) {
      await pause()
      const games: Spooled[] = []
      request.checkSize?.('rows', (this.#records += findings.filter((finding) => 'line' in finding).length))
      for (const finding of findings) {
        const paused = pause()
        if (paused) await paused
        reading.take(finding, this.#stepFor(finding, file, ids, games))
      }
      this.#spool.append(games)
      request.checkSize?.('players', this.names.size)
      request.onProgress?.('Reading', this.length)
    }
    reading.end(this.#timeline.endFile(start), request.splitBy)
  }

  /** In order of time, from the nth on. */
  async *chunks(from = 0): AsyncGenerator<StagedGame[]> {
    const order = (this.#order ??= this.#timeline.order())
    for (const indexes of chunksOf(order.subarray(from), PLAYERS_PER_CHUNK, (index) => this.sizeAt(index))) {
      await pause()
      yield this.gamesAt(indexes)
    }
  }

  sizeAt(index: number): number {
    return present(this.#sizes[index])
  }

  /** By their numbers in the order of reading, with names settled. */
  gamesAt(indexes: readonly number[]): StagedGame[] {
    const mayClash = this.summary.foundUsers.length > 0
    return this.#spool.read(indexes).map(([report, file, line, origin, isNative, more], at) => {
      report.playedAt = this.#timeline.timeOf(present(indexes[at]))
      const fault = mayClash && !isNative ? oneUserTwice(report, this.names) : undefined
      if (!isNative)
        for (const side of report.sides) side.users = side.users.map((name) => this.names.userId(name))
      const [unsplitId, ratings] = [more?.unsplitId, more?.ratings]
      return { report, file: present(this.files[file]), line, origin, isNative, unsplitId, ratings, fault }
    })
  }

  close(): void {
    this.#spool.close()
  }

  #stepFor(finding: Finding, file: InputFile, ids: GameIds, games: Spooled[]): () => void {
    if (finding.kind === 'game') {
      const destination = this.destinations.forGroup(finding.game.group)
      return () => games.push(this.#stage(finding.game, finding.line, destination, ids))
    }
    return () => {
      if (finding.kind === 'rating') this.starts.addListed(finding, file, this.#target.variantId)
      if (finding.kind === 'skipped') this.unplayed.add(finding)
    }
  }

  #stage(game: FileGame, line: number, destination: Destination, idsOfFile: GameIds): Spooled {
    const time = checkTime(game.playedAt, destination.settings)
    const report = checkGame(game, this.#target)
    const ratings = this.request.startingRatings ? checkRatings(game.ratings) : undefined
    const isNative = game.native !== undefined
    let unsplitId: string | undefined
    report.variant = destination.id
    if (game.id === undefined) {
      const ids = (game.knownAs ?? game).playedAt ? idsOfFile : this.#undatedIds()
      report.id = ids.idFor(game, report.sides)
      if (destination !== this.destinations.parent)
        [unsplitId, report.id] = [report.id, ids.within(destination.id).idFor(game, report.sides)]
    }

    destination.games++
    this.hasRatings ||= game.ratings?.some((rating) => rating !== undefined) ?? false
    this.#timeline.add(time)
    this.#sizes.push(Math.max(LEAST_SIZE, sizeOf(report)))
    for (const side of report.sides) for (const name of side.users) this.names.count(name, isNative)
    if (report.event && !isNative && !this.events.has(report.event)) this.eventsFromFiles.push(report.event)
    if (game.event && report.event)
      this.events.set(report.event, { ...game.event, name: asLabel(game.event.name || game.event.id) })

    const spooled: Spooled = [report, this.files.length - 1, line, originOf(game), isNative]
    if (unsplitId !== undefined || ratings) spooled[5] = { unsplitId, ratings }
    return spooled
  }

  /** Shared by files of one name, such as each season's results.csv, whose equal rows are different games. */
  #undatedIds(): GameIds {
    const { name } = present(this.files.at(-1))
    const ids = this.#idsByName.get(name) ?? new GameIds(this.#target.variantId, name)
    this.#idsByName.set(name, ids)
    return ids
  }
}
