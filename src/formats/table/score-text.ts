import { parseNumber } from './cells.js'
import { scored, type Outcome } from './results.js'

const DASH = '[-‐‑–—−:x×]'
const AFTER_EXTRA_TIME = String.raw`\(?(?:aet|a\.e\.t\.?|et|\d?ot|so|n\. ?[vp]\.?|a\.?p\.?|d\.?t\.?s\.?|pd\.?|n\.? ?s\.?|\*|от|б|бул\.?|ja|vl|rl|pp|sn|n\.? ?[ep]\.?)\)?`
const SHOOT_OUT = String.raw`(?:pen(?:s|alties|altis|ales)?|p|pso|pks?|so|i\.? ?e|n\.? ?e|t\.?a\.?b|d\.?c\.?r|rig|k|on penalties)\.?`
const PAIR = new RegExp(
  String.raw`^(1/2|[\d.,½]+) ?(?:${DASH}|--| to | a ) ?(1/2|[\d.,½]+)(?: ?${AFTER_EXTRA_TIME})?$`,
)
const SET = /^(\d{1,2})[-–—−:/](\d{1,2})$/
/** (4) 1–1 (3), and 1 (4) – 1 (3). */
const AROUND = new RegExp(
  String.raw`^(?:\((\d+)\) ?\d+|\d+ ?\((\d+)\)) ?${DASH} ?(?:\d+ ?\((\d+)\)|\((\d+)\) ?\d+)$`,
)
const MARKED = new RegExp(
  String.raw`[ ,([]+(?:${SHOOT_OUT}:? ?\(?(\d+) ?${DASH} ?(\d+)|(\d+) ?${DASH} ?(\d+)\)? ?\(?${SHOOT_OUT})[)\]]?$`,
)
/** 2:2 (5 PSO 4). */
const BETWEEN = new RegExp(String.raw`\((\d+) ?${SHOOT_OUT} ?(\d+)\)$`)
const BRACKETED = new RegExp(String.raw`[([](\d+) ?${DASH} ?(\d+)[)\]]$`)

function pairIn(text: string): Outcome | undefined {
  const [, first = '', second = ''] =
    PAIR.exec(text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))) ?? []
  const [one, other] = [parseNumber(first), parseNumber(second)]
  return one === undefined || other === undefined ? undefined : scored(one, other)
}

/** Counts the sets that each side has won. */
export function bySets(leads: readonly number[]): Outcome {
  return scored(leads.filter((lead) => lead > 0).length, leads.filter((lead) => lead < 0).length)
}

function setsIn(text: string): Outcome | undefined {
  const sets = text
    .replace(/ ?([-–—−:]) ?/g, '$1')
    .replace(/(?<=[-–—−:]\d+) ?[/|] ?/g, ' ')
    .split(/[\s,;[\]]+/)
    .filter((set) => set !== '')
  const leads = sets.map((set) => SET.exec(set)).map((set) => Number(set?.[1]) - Number(set?.[2]))
  return leads.length < 2 || leads.some(Number.isNaN) ? undefined : bySets(leads)
}

/** As in table tennis, where 8, -9, 5, 7 are the loser's points in each set, with a minus where the first side lost it. */
export function signedSets(text: string): Outcome | undefined {
  return /^-?\d\d?(?:[,;]? ?(?<=[,; ])-?\d\d?){2,6}$/.test(text)
    ? bySets(text.split(/[,; ]+/).map((points) => (points.startsWith('-') ? -1 : 1)))
    : undefined
}

/** The pair of numbers in brackets at the end, which is a shoot-out or the score at half time. */
export function bracketedScores(text: string): [number, number] | undefined {
  const [, first, second] = BRACKETED.exec(text) ?? []
  return first === undefined || second === undefined ? undefined : [+first, +second]
}

/** 3:1, ½-½, 1-1 (4-3 pens), or sets such as 6-4 3-6 7-6(5), which count one each. `written` is in lower case. */
export function parseScores(written: string, bracketsAreShootOuts = false): Outcome | undefined {
  const marked = MARKED.exec(written)
  // The bracket of (0-0 aet, 3-5 pens) is left open.
  const text = written
    .slice(0, marked?.index)
    .replace(/\([^()]*$/, (open) => (marked ? '' : open))
    .replace(/\([^()]*\)/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
  const pair = pairIn(text)
  if (!pair) return setsIn(text) ?? pairIn(written.replace(new RegExp(` ?${SHOOT_OUT}$`), ''))
  if (pair.lead !== 0) return pair

  const numbers = (marked ?? AROUND.exec(written) ?? BETWEEN.exec(written))
    ?.slice(1)
    .filter(Boolean)
    .map(Number)
  const [first = 0, second = 0] = numbers ?? (bracketsAreShootOuts ? (bracketedScores(written) ?? []) : [])
  return first === second ? pair : { ...pair, lead: Math.sign(first - second), byShootOut: true }
}
