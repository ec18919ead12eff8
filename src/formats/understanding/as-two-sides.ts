import { quote } from '../../errors.js'
import { cell, folded } from '../table/cells.js'
import type { TwoSides } from '../table/layout.js'
import { DRAW, isGoResult, parseVerdict, reasonToSkip } from '../table/results.js'
import { parseHost } from '../table/sitting.js'
import { asAllPlayed } from '../table/stand-in-scores.js'
import { claimsTo, listed, plain } from './claims.js'
import { findDetails } from './details.js'
import { weighEvidence, type Evidence } from './evidence.js'
import { findHost, findSubject } from './hosts.js'
import { findPartners, findSecondLines, partnersNote, piecesBy } from './partners.js'
import { Doubt, type Attempt } from './proposal.js'
import { findRepeats, mayBeMirrored } from './repeats.js'
import { sidesOf, type Seating } from './seating.js'
import { shareOf, type Profile, type Sheet } from './sheet.js'
import { commentsIn, disqualifyingScores, fixtureMarks, needsScores, vetoesIn } from './vetoes.js'

/** The names that are in every row, on either side: one of them keeps the log. */
function keepersOf({ rows }: Sheet, { groups }: Seating): string[] {
  const [[first], [second]] = groups
  if (!first || !second || rows.length < 4) return []
  const isEverywhere = (name: string): boolean =>
    name !== '' &&
    first.distinct.has(name) &&
    second.distinct.has(name) &&
    shareOf(first.values, (own, row) => own === name || second.values[row] === name) >= 0.95
  return [first, second].flatMap((column) =>
    rows[0] && isEverywhere(column.values[0] ?? '') ? cell(rows[0], column) : [],
  )
}

/** As Winner/tie and Sieger/Remis do. A single letter such as D is too little. */
function allowsTies({ key, header }: Profile): boolean {
  const word = header.toLowerCase().split(/[/ ]+/).at(-1) ?? ''
  return /(?:tie|draw)$/.test(key) || (word.length > 1 && parseVerdict(word) === DRAW)
}

function notesOn(
  { isBackwards, family, groups, isHeaded }: Seating,
  { clues, host, hasSecondLines }: TwoSides,
  sheet: Sheet,
): string[] {
  const isInOneCell =
    clues.length > 0 &&
    clues.every(({ kind }) => kind === 'result') &&
    clues.some(({ columns }) => columns.some((column) => sheet.profileOf(column).kind === 'scores'))
  const isGuessed = !isHeaded && groups.flat().some(({ topics }) => topics.size === 0)
  const isOwnFirst =
    host?.kind === 'venue' &&
    clues.length === 1 &&
    (clues[0]?.scoreView ?? clues[0]?.view) !== 'host' &&
    clues[0]?.columns.every((column) => sheet.profileOf(column).filled.every((text) => /^\d/.test(text)))
  const [first, second] = groups
  const areMatesGuessed =
    !isHeaded &&
    family === 'number' &&
    first.length > 1 &&
    first[0]?.words.length === 2 &&
    first[0].words[0] === second[0]?.words[0]
  return [
    ...(isGuessed
      ? [`By the values alone, the sides were taken from columns ${listed(groups.flat())}.`]
      : []),
    ...(isInOneCell && isOwnFirst
      ? [
          "The team's own score was taken to come first. If the host's does, give its column to --columns as hostview.",
        ]
      : []),
    ...(hasSecondLines
      ? ['The names on each second line were taken for partners. If they are not, give --no-partners.']
      : []),
    ...(clues.some(({ columns }) => columns.some(({ isGaelic }) => isGaelic))
      ? ['A score such as 1-15 was read as goals and points, with three points to a goal.']
      : []),
    ...clues
      .filter(({ isByPrefix }) => isByPrefix)
      .map(
        ({ columns }) =>
          `The letters in column ${listed(columns)} were taken for the start of a side's name.`,
      ),
    ...(areMatesGuessed ? [`Columns ${listed(first)} were taken for one team.`] : []),
    ...(isBackwards && isInOneCell && family === 'venue'
      ? ['The second side is listed first, so a result such as 2-1 is read in the order of the columns.']
      : []),
  ]
}

export function asTwoSides(sheet: Sheet, seating: Seating): Attempt {
  const { family, groups } = seating
  const { choices, claims, free, rows } = sheet
  const names = groups.flat()
  const partners = groups.every((group) => group.length <= 1) ? findPartners(sheet, names) : undefined
  const [status] = [
    ...claimsTo(claims, 'status'),
    ...free.filter(
      ({ key }) => /^(?:game|match)?stat(?:us|e)(?:short|long|type|name)?$/.test(key) && key !== 'state',
    ),
    // A page of live scores says where the time stood that a game is under way.
    ...claimsTo(claims, 'time').filter((column) =>
      sheet.profileOf(column).filled.some((text) => reasonToSkip(text) === 'unfinished'),
    ),
  ]
  const isInFile = (team: string): boolean =>
    names.some(({ filled }) =>
      filled.some((text) => (partners ? piecesBy(partners.separator)(text) : [text]).includes(folded(team))),
    )
  if (choices.team !== undefined && groups[0].length > 0 && !isInFile(choices.team))
    return new Doubt(
      `--team names ${quote(choices.team)}, who is not among the players in ${listed(names)}. Correct it, or leave it out.`,
      [],
    )

  const base: TwoSides = {
    shape: 'two sides',
    family,
    sides: sidesOf(seating),
    clues: [],
    team: groups[0].length === 0 || family !== 'opponent' ? choices.team : undefined,
    subject: findSubject(sheet, seating),
    host: findHost(sheet, seating),
    status: status && plain(status),
    vetoes: vetoesIn(sheet),
    isMirrored: false,
  }
  const [colours] = sheet.named.get('colour')?.map(sheet.profileOf) ?? []
  if (colours && shareOf(colours.filled, (text) => parseHost(text, 'colour') !== undefined) < 0.5)
    return new Doubt(
      `Column ${listed([colours])} holds no colours that are known. Write white and black.`,
      [],
    )
  const keepers = family === 'opponent' || base.subject ? [] : keepersOf(sheet, seating)
  const weighed = (
    keeper: string | undefined,
  ): { keeper: string | undefined; evidence: Evidence | Doubt } => ({
    keeper,
    evidence: weighEvidence(sheet, seating, base, partners, keeper),
  })
  const plainly = weighed(keepers.length === 1 ? keepers[0] : undefined)
  // Of two who only ever meet each other, the scores may show whose results these are.
  const byEither = keepers.length === 2 && plainly.evidence instanceof Doubt ? keepers.map(weighed) : []
  const { keeper, evidence } = byEither.find((each) => !(each.evidence instanceof Doubt)) ?? plainly
  if (evidence instanceof Doubt) return evidence
  const hasSecondLines = findSecondLines(sheet, names)
  if (hasSecondLines instanceof Doubt) return hasSecondLines

  const { clues, leads, nilIsUnplayed, isHighScoring } = evidence
  const { date } = findDetails(sheet, true).details
  let games: TwoSides = { ...base, clues, hasSecondLines, nilIsUnplayed, isHighScoring }
  if (clues.some(({ view }) => view === 'team')) games.team ??= keeper
  games.comments = commentsIn(sheet, [status, ...names, ...clues.flatMap(({ columns }) => columns)], leads)
  games.vetoes.push(...fixtureMarks(sheet, clues))
  games.allowsTies = family === 'outcome' && names.some(allowsTies)
  games.disqualifying = disqualifyingScores(sheet)
  if (choices.allPlayed) games = asAllPlayed(games)
  games.needsScores = needsScores(sheet, games, leads)
  games.isGo =
    (family === 'colour' || games.host?.kind === 'colour') &&
    clues.some(({ columns }) => columns.some((column) => sheet.profileOf(column).filled.some(isGoResult)))
  Object.assign(games, findRepeats(sheet, seating, games, leads, date))
  const event = free.find(
    ({ key, distinct }) => /^event(?:name|id)?$/.test(key) && distinct.size > rows.length / 10,
  )
  if (event && !date && family === 'opponent') games.occasion = plain(event)
  games.isMirrored = choices.bothSides ?? (mayBeMirrored(sheet, seating, games, leads, date) && 'maybe')
  return {
    games,
    partners,
    ...(evidence.lowWins && { lowWins: true }),
    isVouched: seating.isHeaded && evidence.isVouched,
    notes: [...notesOn(seating, games, sheet), ...evidence.notes, ...partnersNote(partners, names, sheet)],
  }
}
