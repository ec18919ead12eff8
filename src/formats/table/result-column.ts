import type { SkipReason } from '../format.js'
import { cell, Fault, filledIn, folded, misread, parseNumber, type Row } from './cells.js'
import type { Claim } from './columns.js'
import { keyOf, meaningsOf } from './headers.js'
import {
  DRAW,
  looksConverted,
  LOSS,
  parseScores,
  parseVerdict,
  reasonToSkip,
  reversed,
  WIN,
  type Outcome,
} from './results.js'
import type { Sides } from './sides.js'

export type Reading = Outcome | SkipReason | Fault

const MOST_REMEMBERED = 5000
const LONGEST_RESULT = 100

export function isGoResult(text: string): boolean {
  return /^(?:[bw]|black|white) ?\+/i.test(text)
}

/** Such as "white", "H" and "player 2": the words by which a result names a side. */
function sideWords({ family, columns }: Sides): Map<string, Outcome> {
  const words = new Map<string, Outcome>()
  for (const [side, claims] of columns.entries()) {
    const key = keyOf(claims[0]?.header ?? '')
    const number = `${String(side + 1)} `
    const usual = [
      side === 0 ? 'first' : 'second',
      ...['player', 'team', 'side', 'p'].map((noun) => noun + number.trim()),
      ...(key.match(/white|black|home|away|red|blue/) ?? []),
      ...(/[a-z](?:a|b)$|^[ab]$/.test(key) && family === 'number' ? [key.slice(-1)] : []),
      ...(family === 'colour' ? (side === 0 ? ['white', 'w'] : ['black', 'b']) : []),
      ...(family === 'venue' || /home|away/.test(key)
        ? side === 0
          ? ['home', 'h']
          : ['away', 'a', 'v', 'visitor']
        : []),
    ]
    for (const word of [key, ...usual]) if (/\p{L}/u.test(word)) words.set(word, side === 0 ? WIN : LOSS)
  }
  return words
}

/** Whether the table lists the second side before the first, as with Visitor, Home. */
export function isListedBackwards({ columns: [[first], [second]] }: Sides): boolean {
  return !!first && !!second && !first.given && second.index < first.index
}

/** Reads one column of results, which may also hold the winner's name. */
export function resultReader(column: Claim, sides: Sides, sample: readonly Row[]): (row: Row) => Reading {
  const values = filledIn(sample, column)
  const words = sideWords(sides)
  // Beside L, a W is a win and not White.
  if (values.some((text) => /^l$/i.test(text))) words.delete('w')
  const namesWinner = column.part === 'name' || meaningsOf(column.header).some(({ part }) => part === 'name')
  const numbersSides = values.includes('2')
  const backwards = isListedBackwards(sides) && sides.family !== 'outcome'
  const speaksOfSecond =
    column.part === 'verdict' ? column.side === 1 : backwards && sides.family !== 'colour'
  const ofItsSide = (outcome: Outcome): Outcome => (speaksOfSecond ? reversed(outcome) : outcome)

  function fromNumber(value: number | undefined): Outcome | undefined {
    if (value === 1) return WIN
    if (numbersSides) return value === 2 ? LOSS : value === 0 ? DRAW : undefined
    if (value === 0.5) return DRAW
    if (namesWinner) return undefined
    if (values.includes('-1')) return value === -1 ? LOSS : value === 0 ? DRAW : undefined
    return value === 0 ? LOSS : undefined
  }

  function parse(text: string): Outcome | SkipReason | undefined {
    const named = words.get(keyOf(text.replace(/[ _](?:wins?|won)\b.*/, '')))
    if (named && !text.includes('+')) return named
    const reason = reasonToSkip(text)
    if (reason) return reason
    if (isGoResult(text)) return (words.get('black') ?? WIN).lead > 0 === text.startsWith('b') ? WIN : LOSS
    const [, word = '', rest = ''] = /^([wldt]),? (\d.*)$/.exec(text) ?? []
    const verdict = parseVerdict(word || text) ?? fromNumber(parseNumber(text))
    const scores = parseScores(rest || text)
    if (verdict) return ofItsSide(scores?.lead === verdict.lead ? scores : verdict)
    if (!scores?.scores) return undefined
    // In chess 1-0 is a win for White, whichever column comes first.
    const isChess = sides.family === 'colour' && scores.scores[0] + scores.scores[1] <= 1
    return backwards && !isChess ? reversed(scores) : scores
  }

  function namedWinner(row: Row, text: string): Outcome | undefined {
    const [first, second] = sides.aliases.map((columns) => {
      const names = columns.map((alias) => folded(cell(row, alias)))
      return (
        names.includes(text) ||
        text.split(/ ?(?:[&/+]| and ) ?/).every((name) => name && names.includes(name))
      )
    })
    return first === second ? undefined : first ? WIN : LOSS
  }

  const known = new Map<string, Outcome | SkipReason | undefined>()
  return (row) => {
    const text = folded(cell(row, column))
    if (!known.has(text)) {
      if (known.size >= MOST_REMEMBERED) known.clear()
      known.set(text, text.length > LONGEST_RESULT ? undefined : parse(text))
    }
    const parsed = known.get(text)
    const mayBeName = text !== '' && (namesWinner || parsed === undefined)
    const reading = (mayBeName ? namedWinner(row, text) : undefined) ?? parsed
    if (reading) return reading
    if (/\d.* ret(?:\.|ired)?$/.test(text)) return 'unfinished'
    return misread(
      row,
      column,
      looksConverted(text)
        ? 'looks like a result that a spreadsheet turned into a date or time. Format the column as text and type it again.'
        : "is not a result. Write it like 1-0, 3:1, 0.5, draw or the winner's name.",
    )
  }
}
