import { quote } from '../../errors.js'
import { firstBytes } from '../bytes.js'
import { unreadable, type Finding, type Format, type InputFile, type ReadOptions } from '../format.js'
import { absenceIn, tidy } from '../players.js'
import { badDate, RecordDates } from '../record-dates.js'
import { goResultIn } from './result.js'
import { SgfScanner } from './scanner.js'
import type { SgfRecord } from './tree.js'
import { SplitCheck } from '../split-by.js'
import { openText, type Text } from '../text/text.js'

const HEAD_BYTES = 65_536
/** Properties that are worth suggesting for --split-by. */
const KINDS = ['SZ', 'EV', 'RU', 'TM', 'KM', 'GM', 'PC']

async function declaredCharset(file: InputFile): Promise<string | undefined> {
  const head = (await firstBytes(file, HEAD_BYTES)).toString('latin1')
  return /(?<![A-Za-z])CA\s*\[\s*([\w.:-]{1,40})\s*\]/.exec(head)?.[1]
}

async function* recordsIn(text: Text, groupBy: string | undefined): AsyncIterable<SgfRecord[]> {
  const scanner = new SgfScanner(groupBy === undefined ? [] : [groupBy, ...KINDS])
  for await (const chunk of text.chunks({ longLines: true })) yield scanner.push(chunk)
  yield scanner.end()
}

/** The Nihon Ki-in writes the date in RD. */
function dateIn({ properties }: SgfRecord): string {
  return tidy(properties.get('DT') ?? '') || tidy(properties.get('RD') ?? '')
}

function findingOf(record: SgfRecord, dates: RecordDates, groupBy: string | undefined): Finding {
  const { line, properties, moves, closed } = record
  const bad = (cause: string): Finding => ({ kind: 'bad', line, cause })
  if (!closed) return bad('The game is cut short, or lacks a closing ) or ]: save it again.')
  const property = (name: string): string => tidy(properties.get(name) ?? '')

  const [black, white] = [property('PB'), property('PW')]
  const absence = absenceIn([black, white])
  if (absence) return { kind: 'skipped', line, reason: absence }
  const result = goResultIn(property('RE'), black, white)
  if (!result)
    return bad(`${quote(property('RE'))} is not a result: write B+R, W+2.5, Draw, Void or the like.`)
  if (result === 'forfeits' || result === 'unfinished') return { kind: 'skipped', line, reason: result }

  const date = dateIn(record)
  const time = dates.read(date, line)
  if (time === 'unreadable') return bad(badDate(date))
  const stones = Number.parseInt(property('HA'), 10)
  const game = {
    sides: [
      { users: [black], place: result === 'white' ? 2 : 1 },
      { users: [white], place: result === 'black' ? 2 : 1 },
    ],
    playedAt: time === 'unknown' ? undefined : time,
    handicap: stones > 1 ? stones : undefined,
    fingerprint: moves.fingerprint(),
    group: property(groupBy ?? '') || undefined,
  }
  return { kind: 'game', line, game }
}

async function* read(file: InputFile, options: ReadOptions): AsyncIterable<Finding[]> {
  const text = await openText(file, { encoding: options.encoding, declared: await declaredCharset(file) })
  yield [...text.notes, { kind: 'layout', text: 'first side: Black; second side: White' }]
  const dates = new RecordDates(file, options)
  const groupBy = options.splitBy?.trim().toUpperCase()
  const split = new SplitCheck(file, options.splitBy)
  let count = 0
  for await (const records of dates.settling(() => recordsIn(text, groupBy), dateIn)) {
    count += records.length
    for (const { properties } of records) split.see(properties.keys())
    yield records.map((record) => findingOf(record, dates, groupBy))
  }
  if (count === 0)
    throw unreadable(file, 'It holds no SGF game: check the file, or name its format with --format.')
  split.end('property')
}

export const sgf: Format = {
  name: 'sgf',
  extensions: ['.sgf', '.sgfs'],
  recognises: (head) => /^\s*\(\s*(?:;\s*)?[A-Z][A-Za-z]*\s*\[|\(;\s*(?:GM|FF)\[\d/.test(head),
  read,
}
