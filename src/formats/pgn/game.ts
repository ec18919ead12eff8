import { quote } from '../../errors.js'
import { parseTimeOfDay } from '../dates.js'
import type { FileEvent, FileTime, Finding, SkipReason } from '../format.js'
import { absenceIn, chessSides, tidy } from '../players.js'
import { badDate, type RecordDates } from '../record-dates.js'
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

function whiteScoreIn(written: string): number | SkipReason | undefined {
  const result = written.replaceAll(' ', '').replace(/[–—−]/g, '-').toLowerCase()
  if (result === '*') return 'unfinished'
  if (/^1[-:]0$/.test(result)) return 1
  if (/^0[-:]1$/.test(result)) return 0
  if (/^(?:(?:1\/2|½|0?[.,]5|=)[-:]?){1,2}$|^draw$/.test(result)) return 0.5
  if (/^(?:[+-][-/:]?[+-]|0-0|[01]f?-[01]\(?(?:ff?|forfeit)\)?|[01]f-[01])$/.test(result)) return 'forfeits'
  return undefined
}

export function roundOf({ tags }: PgnRecord): string | undefined {
  const round = tags.get('round') ?? ''
  return /[\p{L}1-9]/u.test(round) ? tidy(round) : undefined
}

/** Turns a file's records into findings, in order, since a game may lean on the event of the one before. */
export class PgnGames {
  readonly #dates: RecordDates
  #event: FileEvent | undefined

  constructor(dates: RecordDates) {
    this.#dates = dates
  }

  findingOf(record: PgnRecord): Finding {
    const { line, tags, fault } = record
    if (fault !== undefined) return { kind: 'bad', line, cause: fault }
    const tag: Tag = (name) => {
      const value = tags.get(name)
      return value === undefined || /^[-?.:\s]*$/.test(value) ? undefined : tidy(value)
    }
    const round = roundOf(record)
    if (tags.has('event')) this.#event = round === undefined ? undefined : eventIn(tag)

    const [white, black] = [tag('white') ?? '', tag('black') ?? '']
    const written = tags.get('result')?.trim() ?? ''
    const result = /^[-?]?$/.test(written) ? (record.ending ?? '*') : written
    const unplayed = /^(?:unplayed|forfeit|default|no.?show|walkover)/i.test(tag('termination') ?? '')
    const score = absenceIn([white, black]) ?? (unplayed ? 'forfeits' : whiteScoreIn(result))
    if (typeof score === 'string') return { kind: 'skipped', line, reason: score }
    if (score === undefined) {
      return { kind: 'bad', line, cause: `${quote(result)} is not a result: write 1-0, 0-1, 1/2-1/2 or *.` }
    }

    const playedAt = this.#timeIn(tag, line)
    if (typeof playedAt === 'string') return { kind: 'bad', line, cause: playedAt }
    const game = {
      id: linkIn(tag),
      sides: chessSides(white, black, score),
      playedAt,
      rated: /^casual .+ game$/i.test(tag('event') ?? '') ? false : undefined,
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
