import { quote } from '../../errors.js'
import { parseTimeOfDay } from '../dates.js'
import type { FileEvent, FileTime, Finding } from '../format.js'
import { absenceIn, chessResult, ratingIn, ratingsOf, tidy } from '../players.js'
import { badDate, type RecordDates } from '../record-dates.js'
import { isUnplayed, pointsIn } from './result.js'
import type { PgnRecord } from './scanner.js'

/** A tag's value, or nothing where it is missing or marked as unknown. */
type Tag = (name: string) => string | undefined

const LICHESS_GAME =
  /^(?:https?:\/\/)?(?:www\.)?lichess\.org\/(?!training|analysis|practice|streamer|tournament)([a-z\d]{8})(?:[a-z\d]{4})?(?:\/(?:white|black))?\/?(?:[#?].*)?$/i
const CHESS_COM_GAME =
  /^(?:https?:\/\/)?(?:www\.)?chess\.com\/(?:analysis\/)?(?:game\/(live|daily)|(live|daily)\/game|game)\/(\d+)(?:[/#?].*)?$/i

function linkIn(tag: Tag): string | undefined {
  for (const name of ['link', 'gameurl', 'site']) {
    const link = tag(name) ?? ''
    const lichess = LICHESS_GAME.exec(link)?.[1]
    if (lichess) return `https://lichess.org/${lichess}`
    const [, kind, olderKind, number] = CHESS_COM_GAME.exec(link) ?? []
    if (number) return `https://www.chess.com/game/${kind ?? olderKind ?? 'live'}/${number}`
  }
  return undefined
}

export function roundOf({ tags }: PgnRecord): string | undefined {
  const round = tags.get('round') ?? ''
  return /[\p{L}1-9]/u.test(round) ? tidy(round) : undefined
}

/** Turns a file's records into findings, in order, since a game may lean on the event of the one before. */
export class PgnGames {
  readonly #dates: RecordDates
  readonly #groupTag: string | undefined
  #event: FileEvent | undefined

  constructor(dates: RecordDates, splitBy: string | undefined) {
    this.#dates = dates
    this.#groupTag = splitBy?.trim().toLowerCase()
  }

  findingOf(record: PgnRecord): Finding {
    const { line, tags, fault, moveCount } = record
    if (fault !== undefined) return { kind: 'bad', line, cause: fault }
    const tag: Tag = (name) => {
      const value = tags.get(name)
      return value === undefined || /^[-?.:\s]*$/.test(value) ? undefined : tidy(value)
    }
    const round = roundOf(record)
    if (tags.has('event')) this.#event = round === undefined ? undefined : eventIn(tag)

    const names = [tag('white') ?? '', tag('black') ?? ''] as const
    const id = linkIn(tag)
    const written = tags.get('result')?.trim() ?? ''
    const result = /^[-?]?$/.test(written) ? (record.ending ?? '*') : written
    const unplayed = isUnplayed(tag('termination') ?? '', names, moveCount)
    // On a site, Bye and Unknown are names that people have chosen.
    const absence = absenceIn(id ? names.filter((name) => !/^(?:bye|unknown|spielfrei)$/i.test(name)) : names)
    const points = absence ?? (unplayed ? 'forfeits' : pointsIn(result, moveCount))
    if (typeof points === 'string') return { kind: 'skipped', line, reason: points }
    if (points === undefined) {
      return { kind: 'bad', line, cause: `${quote(result)} is not a result: write 1-0, 0-1, 1/2-1/2 or *.` }
    }

    const playedAt = this.#timeIn(tag, line)
    if (typeof playedAt === 'string') return { kind: 'bad', line, cause: playedAt }
    const game = {
      id,
      rated: /^casual .+ game$/i.test(tag('event') ?? '') ? false : undefined,
      ...chessResult(names, points),
      playedAt,
      ratings: ratingsOf(ratingIn(tags.get('whiteelo')), ratingIn(tags.get('blackelo'))),
      group: this.#groupTag === undefined ? undefined : tag(this.#groupTag),
      event: round === undefined ? undefined : this.#event,
      round: Number(/^\d{1,6}/.exec(round ?? '')?.[0]) || undefined,
      fingerprint: record.moves.fingerprint() ?? round,
    }
    return { kind: 'game', line, game }
  }

  /** Answers the cause if the date cannot be read. */
  #timeIn(tag: Tag, line: number): FileTime | string | undefined {
    for (const [dateTag, timeTag] of [
      ['utcdate', 'utctime'],
      ['date', 'time'],
      ['eventdate', ''],
    ] as const) {
      const date = tag(dateTag)
      if (date === undefined) continue
      const day = this.#dates.read(date, line)
      if (day === 'unknown') continue
      if (day === 'unreadable') return badDate(date)
      if ('instant' in day) return day
      const time = day.wallClock + (parseTimeOfDay(tag(timeTag)?.replace(/ [A-Z]{3}.*/, '') ?? '') ?? 0)
      return dateTag === 'utcdate' ? { instant: time } : { wallClock: time }
    }
    return undefined
  }
}

function eventIn(tag: Tag): FileEvent | undefined {
  const name = tag('broadcastname') ?? tag('event')
  if (name === undefined) return undefined
  // A link in Site differs from game to game, or from round to round.
  const site = tag('site')?.replace(/^(?:https?:\/\/)([^/]*).*/, '$1')
  const start = tag('eventdate') ?? /\d{4}/.exec(tag('date') ?? tag('utcdate') ?? '')?.[0]
  return { id: [name, site, start].filter(Boolean).join(', '), name, finished: true }
}
