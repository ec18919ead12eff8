import { chunksOf, present } from '../../collections.js'
import { quote, refusalOf } from '../../errors.js'
import { PLAYERS_PER_CHUNK, sizeOf } from '../../ledger/chunks.js'
import type { Report } from '../../ledger/report/input.js'
import { count } from '../../wording.js'
import { pause } from '../../work/pace.js'
import { detectFormat } from '../../formats/detect.js'
import {
  unreadable,
  type FileEvent,
  type FileGame,
  type InputFile,
  type ReadOptions,
} from '../../formats/format.js'
import { checkGame, checkTime, type Target } from './check-game.js'
import { GameIds } from './identity.js'
import { Names, tidy } from './names.js'
import { Spool } from './spool.js'
import { addBadRow, type FileSummary, type Summary } from './summary.js'
import { Timeline } from './timeline.js'
import { Unplayed } from './unplayed.js'

/** As a share of a chunk. Even the smallest game has to be hashed and looked up. */
const LEAST_SIZE = 4

/** Where its id comes from: made from its content, taken from a link, or given as to the API. */
type IdOrigin = 'made' | 'link' | 'given'

type Spooled = [report: Report, file: number, line: number, origin: IdOrigin, isNative: boolean]

export interface StagedGame {
  report: Report
  file: InputFile
  line: number
  origin: IdOrigin
  isNative: boolean
}

/** Every game of every file, read and checked before anything is written. */
export class Staging {
  readonly names = new Names()
  readonly events = new Map<string, FileEvent>()
  /** Those that are not given as to the API, and so have all their byes and forfeits in the files. */
  readonly eventsFromFiles: string[] = []
  readonly unplayed: Unplayed
  readonly files: InputFile[] = []
  readonly #spool = new Spool<Spooled>()
  readonly #timeline = new Timeline()
  readonly #idsByName = new Map<string, GameIds>()
  readonly #sizes: number[] = []
  #records = 0
  #order: Uint32Array | undefined

  constructor(
    private readonly target: Target,
    private readonly summary: Summary,
  ) {
    this.unplayed = new Unplayed(target)
  }

  get length(): number {
    return this.#spool.length
  }

  async read(
    file: InputFile,
    options: ReadOptions & { format?: string },
    onProgress: () => void,
  ): Promise<void> {
    const format = await detectFormat(file, options)
    if (!format) throw unreadable(file, 'The format cannot be told. Name it with --format.')
    const own: FileSummary = { path: file.path, format: format.name, games: 0, layout: [], notes: [] }
    this.summary.files.push(own)
    this.files.push(file)

    const start = this.length
    const ids = new GameIds(this.target.variantId, file.name)
    const otherVariants = new Set<string>()
    for await (const findings of format.read(file, options)) {
      await pause()
      const games: Spooled[] = []
      options.checkSize?.('rows', (this.#records += findings.filter((finding) => 'line' in finding).length))
      for (const finding of findings) {
        const paused = pause()
        if (paused) await paused
        if (finding.kind === 'game') {
          const { game, line } = finding
          const refusal = refusalOf(() => games.push(this.#stage(game, line, ids)))
          if (refusal) addBadRow(this.summary, { file: file.path, line, cause: refusal.message })
          otherVariants.add(game.native?.variant ?? this.target.variantId)
        } else if (finding.kind === 'bad') {
          addBadRow(this.summary, { file: file.path, line: finding.line, cause: finding.cause })
        } else if (finding.kind === 'skipped') {
          this.unplayed.add(finding)
          this.summary.skipped[finding.reason] = (this.summary.skipped[finding.reason] ?? 0) + 1
        } else if (finding.kind !== 'rating') {
          own[finding.kind === 'note' ? 'notes' : 'layout'].push(finding.text)
        }
      }
      this.#spool.append(games)
      options.checkSize?.('players', this.names.size)
      onProgress()
    }

    own.games = this.length - start
    otherVariants.delete(this.target.variantId)
    own.notes.push(...this.#notesOn(own.games, this.#timeline.endFile(start), [...otherVariants]))
  }

  /** In order of time, from the nth on, with names settled. */
  async *chunks(from = 0): AsyncGenerator<StagedGame[]> {
    const order = (this.#order ??= this.#timeline.order())
    for (const indexes of chunksOf(order.subarray(from), PLAYERS_PER_CHUNK, (index) =>
      present(this.#sizes[index]),
    )) {
      await pause()
      yield this.#spool.read(indexes).map(([report, file, line, origin, isNative], at) => {
        report.playedAt = this.#timeline.timeOf(present(indexes[at]))
        if (!isNative)
          for (const side of report.sides) side.users = side.users.map((name) => this.names.userId(name))
        return { report, file: present(this.files[file]), line, origin, isNative }
      })
    }
  }

  close(): void {
    this.#spool.close()
  }

  #stage(game: FileGame, line: number, idsOfFile: GameIds): Spooled {
    const time = checkTime(game.playedAt, this.target)
    const report = checkGame(game, this.target)
    const isNative = game.native !== undefined
    if (game.id === undefined) {
      const ids = (game.knownAs ?? game).playedAt ? idsOfFile : this.#undatedIds()
      report.id = ids.idFor(game, report.sides)
    }

    this.#timeline.add(time)
    this.#sizes.push(Math.max(LEAST_SIZE, sizeOf(report)))
    for (const side of report.sides) for (const name of side.users) this.names.count(name, isNative)
    if (report.event && !isNative && !this.events.has(report.event)) this.eventsFromFiles.push(report.event)
    if (game.event && report.event)
      this.events.set(report.event, { ...game.event, name: eventName(game.event) })
    const origin = game.id === undefined ? 'made' : isNative ? 'given' : 'link'
    return [report, this.files.length - 1, line, origin, isNative]
  }

  /** Shared by files of one name, such as each season's results.csv, whose equal rows are different games. */
  #undatedIds(): GameIds {
    const { name } = present(this.files.at(-1))
    const ids = this.#idsByName.get(name) ?? new GameIds(this.target.variantId, name)
    this.#idsByName.set(name, ids)
    return ids
  }

  #notesOn(
    games: number,
    { undated, isNewestFirst }: ReturnType<Timeline['endFile']>,
    otherVariants: string[],
  ): string[] {
    const variants = otherVariants.slice(0, 5).map(quote).join(', ')
    return [
      undated > 0 &&
        undated === games &&
        'It has no dates, so its games count as played now, in the order of the file.',
      undated > 0 &&
        undated < games &&
        `${count(undated, 'game')} without a date got that of the game before.`,
      isNewestFirst && 'It runs from newest to oldest, so games of one date count from the bottom up.',
      variants !== '' &&
        `Games that name the variant ${variants} went into ${quote(this.target.variantId)} all the same.`,
    ].filter((note) => note !== false)
  }
}

function eventName({ id, name }: FileEvent): string {
  return Array.from(tidy((name || id).replace(/\p{Cc}/gu, ' ')))
    .slice(0, 200)
    .join('')
}
