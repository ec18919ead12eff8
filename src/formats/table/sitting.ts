import { cell, DROPPED, Fault, folded, isBlank, misread, type Row } from './cells.js'
import type { Host, Partners, TwoSides, View } from './layout.js'
import { lineUpsIn, partnersBy } from './names.js'
import { reversed, type Outcome } from './results.js'
import { lineUpsOver } from './second-lines.js'

/** Who sat where in one row of two sides. */
export interface Sitting {
  lineUps: string[][]
  /** The side that had White or was at home, if a column says so. */
  host?: 0 | 1 | 'neutral' | undefined
  /** The side whose log it is, or -1 if it is neither. */
  team?: number
}

const HOSTING = {
  colour: [
    /^(?:w|white|wei(?:ss|ß)|blancs?|blancas|brancas|bianco|bianchi|wit|vita?|hvit|hvid|valkea|biał[ey]|bíl[éý]|biel[ey]|bijeli|világos|alb|beyaz|белые|білі|白番?|백)$/,
    /^(?:b|black|s|schwarz|n|noirs?|negras|pretas|nero|neri|zwart|z|svarta?|sort|musta|czarn[ey]|c|č|čern[éý]|čiern[ey]|crni|sötét|negru|siyah|ч[её]рные|чорні|黒番?|黑|흑)$/,
  ],
  venue: [
    /^(?:|h|home|true|yes|1|vs?\.|vs|heim|domicile|dom|casa|local|thuis|hemma|hjemme|koti|dom[au]|otthon|acasă|дома|ホーム|홈)$/,
    /^(?:a|v|away|false|no|0|@|at|road|visitor|auswärts|gast|ext[ée]rieur|ext|fora|fuera|visitante|trasferta|uit|borta|borte|ude|vieras|wyjazd|venku|idegenben|deplasare|в гостях|アウェ[ーイ]|원정)$/,
  ],
}

/** What a cell such as "Black" or "Away" says of the first side: 0 where it is the host. */
export function parseHost(written: string, kind: keyof typeof HOSTING): Sitting['host'] {
  const text = written.toLowerCase()
  const side = HOSTING[kind].findIndex((pattern) => pattern.test(text))
  if (side >= 0) return side === 0 ? 0 : 1
  return kind === 'venue' && /^(?:n|neutral)$/.test(text) ? 'neutral' : undefined
}

function hostIn(row: Row, { column, kind, isInName, isWhiteB }: Host): Sitting['host'] | Fault {
  const text = cell(row, column)
  if (isInName)
    return parseHost(
      DROPPED.venue
        .exec(text)?.[0]
        .replace(/[()]|\.$|\. /g, '')
        .trim()
        .replace(/^v$/i, 'vs') ?? '',
      kind,
    )
  const host = isWhiteB && /^b$/i.test(text) ? 0 : parseHost(text, kind)
  return host === undefined && kind === 'colour' && !isBlank(text)
    ? misread(row, column, 'is not a colour. Write white or black.')
    : host
}

export function sittingReader(
  layout: TwoSides,
  partners: Partners | undefined,
): (row: Row) => Sitting | Fault {
  const { sides, subject, host } = layout
  const columns = sides.map(({ players }) => players)
  const split = partnersBy(partners)
  return (row) => {
    const lineUps = row.below ? lineUpsOver(row, row.below, columns) : lineUpsIn(row, columns, split)
    if (lineUps instanceof Fault) return lineUps
    const sitting: Sitting = { lineUps }
    const hosting = host && hostIn(row, host)
    if (hosting instanceof Fault) return hosting
    sitting.host = hosting
    const team = subject ? cell(row, subject) : layout.team
    if (team === undefined) return sitting
    if (sides[0].players.length === 0) lineUps[0] = [team]
    sitting.team = lineUps.findIndex((names) => names.some((name) => folded(name) === folded(team)))
    return sitting
  }
}

/** Turns an outcome that is told from some view into the first side's. */
export function inView(outcome: Outcome, view: View, sitting: Sitting): Outcome {
  const side = view === 'first' ? 0 : view === 'second' ? 1 : sitting[view]
  return side === 1 ? reversed(outcome) : outcome
}
