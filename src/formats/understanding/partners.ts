import { distinct } from '../../collections.js'
import { quote } from '../../errors.js'
import type { Partners } from '../table/layout.js'
import { hasOnlyNames } from '../table/second-lines.js'
import { Doubt } from './proposal.js'
import { shareOf, type Profile, type Sheet } from './sheet.js'

/** `fixed` is how many teams must be seen before pairs that never change count as such. */
const SEPARATORS = [
  { pattern: '/', fixed: 2 },
  { pattern: String.raw`\+`, fixed: 2 },
  { pattern: '&', fixed: 4 },
  // Hands differ within one file.
  { pattern: '[/+&]', fixed: 4 },
  { pattern: ' (?:and|und|et|en|och|og|y|e|i|и) ', fixed: 4 },
  { pattern: '[;|、]', fixed: 4 },
  { pattern: ',', fixed: Infinity },
  { pattern: ' - ', fixed: Infinity },
]
const ANY_SEPARATOR = '[/+&;|、,]| (?:and|-) '

export function piecesBy(pattern: string): (text: string) => string[] {
  const separator = new RegExp(pattern, 'iu')
  return (text) => text.split(separator).flatMap((piece) => piece.trim() || [])
}

/** Those who stand alone, or with more than one partner. */
function knownIn(teams: readonly string[][]): Set<string> {
  const company = new Map<string, Set<string>>()
  for (const team of teams)
    for (const name of team)
      company.set(name, (company.get(name) ?? new Set<string>()).add(team.toSorted().join()))
  return new Set([...company].flatMap(([name, lineUps]) => (lineUps.size > 1 ? name : [])))
}

function isBorneOut(rows: readonly string[][], { pattern, fixed }: (typeof SEPARATORS)[number]): boolean {
  const piecesOf = piecesBy(pattern)
  const cells = distinct(rows.flat()).map(piecesOf)
  const teams = cells.filter((pieces) => pieces.length > 1)
  if (teams.length === 0 || (shareOf(teams.flat(), (name) => /^\d+$/.test(name)) > 0.5 && fixed > 2))
    return false
  const known = knownIn(cells)
  const recurring = shareOf(distinct(teams.flat()), (name) => known.has(name))
  const withTeams = rows.filter((row) => row.some((text) => piecesOf(text).length > 1))
  const meeting = shareOf(withTeams, (row) => row.every((text) => piecesOf(text).length > 1))
  if (fixed === Infinity) {
    // In "Lee, Ann" names recur too, but a surname never comes second or stands alone.
    const leading = new Set(cells.map(([name]) => name))
    const moving = shareOf(distinct(teams.flatMap((team) => team.slice(1))), (name) => leading.has(name))
    return recurring >= 0.5 && moving >= 0.4 && teams.length > 1
  }
  if (teams.length >= fixed && (teams.length >= cells.length * 0.9 || meeting >= 0.9)) return true
  // Serbia and Montenegro each stand alone too, but they are rare among teams that are no pairs.
  return meeting >= 0.5 ? recurring >= 0.25 : recurring >= 0.7 && teams.length >= cells.length * 0.15
}

function isEverywhere(rows: readonly string[][], pattern: string): boolean {
  return shareOf(rows.flat().map(piecesBy(pattern)), ({ length }) => length > 1) >= 0.8
}

/** How a cell such as Ann/Bob splits, where the file bears out that it is a team. */
export function findPartners({ choices }: Sheet, columns: readonly Profile[]): Partners | undefined {
  if (choices.partners === false) return undefined
  const rows = (columns[0]?.values ?? []).map((_, row) => columns.flatMap(({ values }) => values[row] || []))
  // Under "team", "Lee, Ann" is two people.
  const areTeams = columns.every(({ topics }) => topics.has('team') || topics.has('several'))
  const separator = SEPARATORS.filter(
    (each) =>
      isBorneOut(rows, each) || (areTeams && each.pattern === ',' && isEverywhere(rows, each.pattern)),
  )
    .map(({ pattern }) => pattern)
    .join('|')
  if (choices.partners) return { separator: separator === '' ? ANY_SEPARATOR : `${separator}|[/+&]` }
  if (separator === '') return undefined
  const cells = distinct(rows.flat()).map(piecesBy(separator))
  return { separator, known: [...knownIn(cells)] }
}

/** Whether every other row has only names. Fixtures take turns with results only in a very short table. */
export function findSecondLines({ rows, choices }: Sheet, names: readonly Profile[]): boolean | Doubt {
  const takeTurns = rows.length > 3 && rows.every((row, at) => hasOnlyNames(row, names) === (at % 2 === 1))
  if (!takeTurns || choices.partners !== undefined) return takeTurns && choices.partners === true
  return (
    rows.length >= 8 ||
    new Doubt('Every second row has only names, which may be partners or games to come.', [
      { partners: true },
      { partners: false },
    ])
  )
}

export function partnersNote(
  partners: Partners | undefined,
  columns: readonly Profile[],
  { rows, choices }: Sheet,
): string[] {
  if (!partners || choices.partners) return []
  const piecesOf = piecesBy(partners.separator)
  const example = rows
    .flatMap(({ cells }) => columns.map(({ index }) => cells[index] ?? ''))
    .find((text) => piecesOf(text).length > 1)
  return [
    `Cells such as ${quote(example?.trim() ?? '')} were read as teams. If they are names, give --no-partners.`,
  ]
}
