import type { SkipReason } from '../format.js'
import {
  cell,
  folded,
  keyOf,
  KICK_OFF,
  misread,
  parseNumber,
  remembering,
  type Column,
  type Row,
} from './cells.js'
import type { Clue, TwoSides, View } from './layout.js'
import { sidesCalled, sidesNamedBy } from './names.js'
import {
  isGoResult,
  looksConverted,
  LOSS,
  parseVerdict,
  parseVerdictPair,
  reasonToSkip,
  reversed,
  scored,
  stated,
  WIN,
  type Outcome,
  type Reading,
} from './results.js'
import { bracketedScores, parseScores, signedSets } from './score-text.js'
import { inView, type Sitting } from './sitting.js'
import { misspeltWinner, winnerByPrefix } from './spelling.js'

export const PREFIX = /^\p{L}{1,2}$/u
const MARGIN_HINT = " If it is the first side's margin, name the column in --columns as result1."
const LONGEST_RESULT = 100
const VERDICT_THEN_MORE =
  /^([wldt]|win|won|loss|lost|draw|drew|tie)(?:,? \(?|,| ?[-/] ?(?=\p{L})|\((?=\p{L})|(?=\d+ ?[-–:] ?\d))(.+)$/u
const WON = String.raw`(?:wins?|won|victory|(?:hat )?gewonnen|gewinnt|siegt|(?:a )?gagn[ée]|gan[aó]|vince|venceu|wint|vann)(?!\p{L}).*`
const NAME_THEN_WON = new RegExp(`^(.+?)[ _]${WON}$`, 'u')
const THEN_WON = new RegExp(`[ _]?${WON}`, 'u')
const NAMES_AND_SCORES = [
  /^(?<one>.+?) (?<first>\d{1,3}) ?(?:,|[-–]) (?<other>.+?) (?<second>\d{1,3})(?: ?\([^()]*\))?$/,
  /^(?<one>.+?) (?<first>\d{1,3}) ?[-–:x] ?(?<second>\d{1,3}) (?<other>.+?)(?: ?\([^()]*\))?$/,
]
const HOSTS = {
  colour: [
    ['white', 'w'],
    ['black', 'b'],
  ],
  venue: [
    ['home', 'h'],
    ['away', 'a'],
  ],
}

type Told = { outcome: Outcome; view: View } | SkipReason | undefined

function sideWords({ sides, host }: TwoSides, { codes = {} }: Clue): Map<string, Told> {
  const words = new Map<string, Told>()
  for (const [side, outcome] of [WIN, LOSS].entries()) {
    for (const word of host ? (HOSTS[host.kind][side] ?? []) : []) words.set(word, { outcome, view: 'host' })
    for (const word of sides[side]?.words ?? []) words.set(word, { outcome, view: 'first' })
  }
  for (const code of Object.keys(codes)) words.delete(code)
  return words
}

function parser(layout: TwoSides, clue: Clue): (text: string) => Told {
  const words = sideWords(layout, clue)
  const codes = new Map(Object.entries(clue.codes ?? {}))
  const coded = (text: string): Outcome | undefined => {
    const lead = codes.get(text) ?? codes.get(String(parseNumber(text)))
    return lead === undefined ? undefined : stated(lead)
  }
  return (text) => {
    if (clue.hasKickOffs && KICK_OFF.test(text)) return 'not yet played'
    const code = coded(text)
    if (code) return { outcome: code, view: clue.view }
    const named = text.includes('+')
      ? undefined
      : words.get(
          keyOf(
            text
              .replace(THEN_WON, '')
              .replace(/^team[ _](?=red|blue)|(?<=\p{L}{3})[ _](?:team|side|corner)$/u, ''),
          ),
        )
    if (named) return named
    // Such as agent2 or Boxer B, where the sides are numbered.
    const [, number, letter] =
      (clue.kind !== 'result' &&
        !clue.isByName &&
        layout.family === 'number' &&
        /^\p{L}+(?:[ _]?([12])|[ _]([ab]))$/u.exec(text)) ||
      []
    if (number ?? letter) return { outcome: number === '1' || letter === 'a' ? WIN : LOSS, view: 'first' }
    const reason = reasonToSkip(text)
    if (reason) return reason
    if (isGoResult(text)) {
      const told = words.get(text.startsWith('b') ? 'black' : 'white')
      return told ?? { outcome: text.startsWith('b') ? WIN : LOSS, view: 'first' }
    }
    const ofBoth = parseVerdictPair(text)
    if (ofBoth) return { outcome: ofBoth, view: clue.scoreView ?? clue.view }
    const [, word = text, rest = text] = VERDICT_THEN_MORE.exec(text) ?? []
    const verdict = parseVerdict(word)
    // Such as "draw win".
    if (word !== text && (parseVerdict(rest)?.lead ?? verdict?.lead) !== verdict?.lead) return undefined
    const scores = parseScores(rest.replace(/^([^(]*)\)$/, '$1'), clue.hasShootOuts)
    // In a column of winners, "win on penalties (3-4)" does not say whose win it is, but its numbers do.
    if (clue.kind !== 'result' && ((verdict?.lead && word !== text) || /penalt|shoot/.test(text))) {
      const [first = 0, second = 0] = bracketedScores(rest) ?? scores?.scores ?? []
      return first === second ? undefined : { outcome: stated(first - second), view: clue.view }
    }
    if (verdict)
      return {
        outcome: scores?.lead === verdict.lead ? { ...scores, isStated: true } : verdict,
        view: clue.view,
      }
    const outcome = scores ?? signedSets(text)
    return outcome && { outcome, view: clue.scoreView ?? clue.view }
  }
}

function namedSide(
  row: Row,
  text: string,
  { sides }: TwoSides,
  { lineUps }: Sitting,
  isLoose: boolean,
): Outcome | undefined {
  const names = sides.map(({ aliases }, side) => [
    ...(lineUps[side] ?? []),
    ...aliases.map((alias) => cell(row, alias)),
  ])
  const found = sidesNamedBy(text, names)
  const victor = NAME_THEN_WON.exec(text)?.[1] ?? ''
  if (found.length === 0) found.push(...sidesNamedBy(victor, names))
  if (found.length === 0) found.push(...sidesCalled(victor, names))
  const [side, other] = found.length === 0 && isLoose ? sidesCalled(text, names) : found
  return side === undefined || other !== undefined ? undefined : side === 0 ? WIN : LOSS
}

/** "Otters 3, Herons 1" in either order, where each is a side's name or a word of it. */
function scoresByName(text: string, { lineUps }: Sitting): Outcome | undefined {
  const found = NAMES_AND_SCORES.map((pattern) => pattern.exec(text)?.groups).find(Boolean)
  const { one = '', other = '', first = '', second = '' } = found ?? {}
  const order = [one, other].map((name) => sidesCalled(name, lineUps, 2)).join(';')
  return order === '0;1' ? scored(+first, +second) : order === '1;0' ? scored(+second, +first) : undefined
}

/** Reads one column of results, which may also hold the name of the winner, or of the loser. */
export function resultReader(
  layout: TwoSides,
  clue: Clue,
  column: Column,
): (row: Row, sitting: Sitting) => Reading {
  const parse = parser(layout, clue)
  const toldBy = remembering((text) => (text.length > LONGEST_RESULT ? undefined : parse(text)))
  const knownNames = clue.knownNames && new Set(clue.knownNames)
  const oriented = (outcome: Outcome): Outcome => (clue.kind === 'loser' ? reversed(outcome) : outcome)
  return (row, sitting) => {
    const text = folded(cell(row, column))
    const margin = clue.isMargin ? parseNumber(text) : undefined
    if (margin !== undefined) return inView(stated(margin), clue.view, sitting)
    const isPrefix = clue.isByPrefix && PREFIX.test(text)
    const byPrefix = isPrefix ? winnerByPrefix(text, sitting.lineUps) : undefined
    if (byPrefix) return oriented(byPrefix)
    // Among such letters, A is not the first side nor D a draw.
    const told = isPrefix ? undefined : toldBy(text)
    const mayBeName = text !== '' && (clue.kind !== 'result' || told === undefined)
    const named = mayBeName
      ? namedSide(row, text, layout, sitting, clue.kind !== 'result' && told === undefined)
      : undefined
    const outcome = named ?? (typeof told === 'object' ? inView(told.outcome, told.view, sitting) : told)
    if (outcome) return typeof outcome === 'object' ? oriented(outcome) : outcome
    const byName = text.length > LONGEST_RESULT ? undefined : scoresByName(text, sitting)
    if (byName) return byName
    if (/\d.* ret(?:\.|ired|'d)?$/.test(text)) return 'unfinished'
    const misspelt = knownNames?.has(text) === false ? misspeltWinner(text, sitting.lineUps) : undefined
    if (misspelt) return oriented(misspelt)
    if (isPrefix || (clue.kind !== 'result' && /\p{L}{2}/u.test(text)))
      return misread(
        row,
        column,
        'is neither of the two sides. Write the name as it stands in the row, or write draw.',
      )
    return misread(
      row,
      column,
      looksConverted(text)
        ? 'looks like a result that a spreadsheet turned into a date or time. Format the column as text and type it again.'
        : `is not a result. Write it like 1-0, 3:1, 0.5, draw or the winner's name.${/^[+-]\d+$/.test(text) ? MARGIN_HINT : ''}`,
    )
  }
}
