import { groupBy, present } from '../../collections.js'
import { unreadable, type Finding, type Format, type InputFile, type ReadOptions } from '../format.js'
import { PgnGames, roundOf } from './game.js'
import { PgnScanner, type PgnRecord } from './scanner.js'
import { RecordDates } from '../record-dates.js'
import { SplitCheck } from '../split-by.js'
import { openText, type Text } from '../text/text.js'

/** Up to this many games are held back, to be put in order of round. */
const MOST_SORTED = 20_000

interface Entry {
  finding: Finding
  round: string
}

const byNumbers = new Intl.Collator('en', { numeric: true })

/** Games of one event and one time swap places with one another; all else stays where it is. */
function inRoundOrder(entries: readonly Entry[]): Finding[] {
  const findings = entries.map(({ finding }) => finding)
  const movable = entries.flatMap(({ finding, round }, place) =>
    finding.kind === 'game' && finding.game.event && /^\d/.test(round)
      ? [{ finding, round, place, key: JSON.stringify([finding.game.event.id, finding.game.playedAt]) }]
      : [],
  )
  for (const group of groupBy(movable, ({ key }) => key).values()) {
    const sorted = group.toSorted((a, b) => byNumbers.compare(a.round, b.round))
    for (const [index, { place }] of group.entries()) findings[place] = present(sorted[index]).finding
  }
  return findings
}

async function* recordsIn(text: Text): AsyncIterable<PgnRecord[]> {
  const scanner = new PgnScanner()
  for await (const lines of text.lines()) yield scanner.push(lines)
  yield scanner.end()
}

function dateIn({ tags }: PgnRecord): string {
  return tags.get('date')?.trim() ?? ''
}

async function* read(file: InputFile, options: ReadOptions): AsyncIterable<Finding[]> {
  const text = await openText(file, { encoding: options.encoding })
  yield [...text.notes, { kind: 'layout', text: 'first side: White; second side: Black' }]
  const dates = new RecordDates(file, options)
  const games = new PgnGames(dates, options.splitBy)
  const split = new SplitCheck(file, options.splitBy)
  let held: Entry[] | undefined = []
  for await (const records of dates.settling(() => recordsIn(text), dateIn)) {
    for (const { tags } of records) split.see(tags.keys())
    if (!held) {
      yield records.map((record) => games.findingOf(record))
      continue
    }
    for (const record of records)
      held.push({ finding: games.findingOf(record), round: roundOf(record) ?? '' })
    if (held.length <= MOST_SORTED) continue
    yield held.map(({ finding }) => finding)
    held = undefined
  }
  if (held?.length === 0)
    throw unreadable(file, 'It holds no PGN game: check the file, or name its format with --format.')
  split.end('tag')
  if (held) yield inRoundOrder(held)
}

export const pgn: Format = {
  name: 'pgn',
  extensions: ['.pgn'],
  recognises: (head) => /^[ \t]*\[(?:Event|Site|Date|Round|White|Black|Result)\s+"/m.test(head),
  read,
}
