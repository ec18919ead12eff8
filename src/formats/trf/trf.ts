import { count } from '../../wording.js'
import { pause } from '../../work/pace.js'
import { unreadable, type Finding, type Format, type InputFile, type ReadOptions } from '../format.js'
import { markNamesakes, tidy } from '../players.js'
import { openText } from '../text/text.js'
import { isComplete } from './complete.js'
import { findingOf } from './pairing.js'
import { playerIn, type TrfPlayer } from './player.js'
import { roundDates, startOf, valueOf, type Header } from './schedule.js'
import { wholeText } from '../text/whole-text.js'

const MOST_MILLIONS = 4
/** As many as fit, if each is whole. */
const MOST_PLAYER_LINES = 50_000

interface Tournament {
  /** By the code that starts the line. */
  headers: Map<string, Header>
  entrants: TrfPlayer[]
}

async function tournamentsIn(file: InputFile, whole: string): Promise<Tournament[]> {
  let current: Tournament = { headers: new Map(), entrants: [] }
  const tournaments = [current]
  let playerLines = 0
  for (const [index, written] of whole.split('\n').entries()) {
    const paused = pause()
    if (paused) await paused
    const text = written.trim()
    const code = text.slice(0, 3)
    if (code === '012' && current.headers.has(code) && current.entrants.length > 0) {
      current = { headers: new Map(), entrants: [] }
      tournaments.push(current)
    }
    if (code === '001' && ++playerLines > MOST_PLAYER_LINES)
      throw unreadable(
        file,
        `It has more than ${count(MOST_PLAYER_LINES)} lines of players: save fewer tournaments in each file.`,
      )
    if (code === '001') current.entrants.push(playerIn(text, index + 1))
    else current.headers.set(code, { line: index + 1, text })
  }
  return tournaments.filter(({ entrants }) => entrants.length > 0)
}

function* findingsOf(
  file: InputFile,
  { headers, entrants }: Tournament,
  options: ReadOptions,
): Iterable<Finding[]> {
  const players = new Map<number, TrfPlayer>()
  for (const player of entrants) {
    const { line, number, cells } = player
    const isRepeated = players.has(number)
    if (!isRepeated) players.set(number, player)
    if (!cells)
      yield [
        {
          kind: 'bad',
          line,
          cause: "The player's number or results are not in the columns of a TRF file: export it again.",
        },
      ]
    else if (isRepeated)
      yield [
        { kind: 'bad', line, cause: `Two players have the number ${String(number)}: give each their own.` },
      ]
  }
  markNamesakes(entrants, ({ fideId }) => fideId)
  markNamesakes(entrants, ({ number }) => `no. ${String(number)}`)

  const start = startOf(file, headers, options)
  const dates = roundDates(file, headers.get('132'), start)
  const planned = Number(valueOf(headers.get('XXR') ?? headers.get('142')))
  const title = tidy(valueOf(headers.get('012')))
  let day = start ?? [...dates.values()][0]
  const id = [
    title,
    tidy(valueOf(headers.get('022'))),
    day === undefined ? '' : new Date(day).toISOString().slice(0, 10),
  ]
  const event = {
    id: id.filter(Boolean).join(', ') || file.name,
    name: title || file.name,
    finished: isComplete(players, planned),
  }

  let remaining = [...players.values()]
  for (let round = 1; remaining.length > 0; round += 1) {
    day = dates.get(round) ?? day
    const common = {
      playedAt: day === undefined ? undefined : { wallClock: day },
      event,
      round,
      fingerprint: `round ${String(round)}`,
    }
    yield remaining.flatMap((player) => findingOf(player, round, players, common) ?? [])
    remaining = remaining.filter(({ cells = [] }) => cells.length > round)
  }
}

async function* read(file: InputFile, options: ReadOptions): AsyncIterable<Finding[]> {
  const text = await openText(file, { encoding: options.encoding })
  const tournaments = await tournamentsIn(file, await wholeText(file, text, MOST_MILLIONS))
  if (tournaments.length === 0) {
    throw unreadable(
      file,
      'It has no player line, which starts with 001: check the file, or name its format with --format.',
    )
  }
  yield [...text.notes, { kind: 'layout', text: 'first side: White; second side: Black' }]
  for (const tournament of tournaments) yield* findingsOf(file, tournament, options)
}

export const trf: Format = {
  name: 'trf',
  extensions: ['.trf', '.trfx', '.trf16'],
  recognises: (head) =>
    /^001 [ \d]{3}\d [^\n]{60}/m.test(head) || (/^012 /m.test(head) && /^0[2-9]2 /m.test(head)),
  read,
}
