import { chunksOf, distinct } from '../../collections.js'
import { Fault, type Column } from '../table/cells.js'
import type { Participants } from '../table/layout.js'
import { parseDuration, parsePlace } from '../table/ranking.js'
import { claimsTo, plain, type Claim } from './claims.js'
import { findDetails } from './details.js'
import { areRankings, byRow, totalAmong, winnerAmong } from './finishes.js'
import {
  gamesBy,
  gamesInBlocks,
  keysByHeaders,
  keysByValues,
  runsInPairs,
  wholeness,
  withOneWinner,
} from './game-keys.js'
import { findPartners } from './partners.js'
import { playerOf } from './player-column.js'
import { Doubt, numbered, type Attempt } from './proposal.js'
import { lettersIn } from './result-columns.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'
import { checkPlaces, setColumns, standingOf } from './standing.js'

/** Whether the headers alone say that there is a row for each participant. */
export function isHeadedByParticipant(claims: readonly Claim[]): boolean {
  const has = (...parts: Parameters<typeof claimsTo>[1][]): boolean =>
    parts.some((part) => claimsTo(claims, part).length > 0)
  return has('game') && has('player', 'side') && has('place', 'score', 'result')
}

/** Whether the games that the headers name each have a row for every side, so that a column of opponents adds nothing. */
export function hasRowPerSide(sheet: Sheet): boolean {
  const [game] = claimsTo(sheet.claims, 'game')
  const [name] = [...claimsTo(sheet.claims, 'player'), ...claimsTo(sheet.claims, 'side')].map(sheet.profileOf)
  if (!game || !name || !sheet.profileOf(game).topics.has('id')) return false
  return wholeness(sheet, [game], name.values, undefined) >= 0.99
}

function isSharedBy(sheet: Sheet, keys: readonly Column[], column: Column): boolean {
  return gamesBy(sheet, keys).length === gamesBy(sheet, [...keys, column]).length
}

/** Team-mates are one side only if they share their result, which a racing team's drivers do not. */
function sideOf(sheet: Sheet, { keys, player }: Participants, standing: Profile): Column | undefined {
  const [headed] = without(claimsTo(sheet.claims, 'side'), player)
  const team =
    headed ??
    without(sheet.free, [...player, ...keys]).find(
      ({ topics, words }) => topics.has('team') && words.length === 1,
    )
  if (!team) return undefined
  const isShared = isSharedBy(sheet, [...keys, team], standing)
  return headed?.given || (sheet.profileOf(team).key === 'side' && !sheet.named.has('won')) || isShared
    ? plain(team)
    : undefined
}

/** A row for each participant. */
export function asParticipants(sheet: Sheet): Attempt {
  const { claims, free, profileOf, rows } = sheet
  const player = playerOf(sheet)
  if (!player || player instanceof Doubt) return player
  const isGiven =
    claims.some(({ given, part }) => given && ['player', 'place', 'game'].includes(part)) ||
    sheet.named.has('won')
  if (
    !isGiven &&
    free.filter(
      ({ topics, kind, words, filled }) =>
        topics.has('tally') && kind === 'number' && words.length < 3 && filled.some((text) => +text > 1),
    ).length > 2
  )
    return new Fault(
      'This looks like a table of standings, which holds no games. Import the results themselves.',
    )

  const names = byRow(player.map(profileOf)).map(String)
  const found = standingOf(sheet)
  const { date } = findDetails(sheet, false).details
  const isSparse = (column: Column): boolean =>
    shareOf(profileOf(column).values, Boolean) <= 0.5 && profileOf(column).values[0] !== ''
  const game =
    claimsTo(claims, 'game')[0] ??
    claimsTo(claims, 'date').find((claim) => claim.index === date?.index && isSparse(claim))
  const headed = game && keysByHeaders(sheet, game, date, names)
  const fillsDown = !!game && isSparse(game)
  const isSound = headed && (game.given || fillsDown || wholeness(sheet, headed, names, undefined) >= 0.9)
  const keys =
    (isSound
      ? withOneWinner(sheet, headed, game.given ? undefined : found.place)
      : (keysByValues(sheet, names, found.place, date, [...player, found.place, found.score, found.won]) ??
        headed ??
        (date && [date]))) ?? []
  const byKeys = gamesBy(sheet, keys)
  const isInPairs = !game?.given && byKeys.some(({ length }) => length > 2) && runsInPairs(sheet)
  const blocks = isSound || isInPairs ? undefined : gamesInBlocks(sheet, names, byKeys)
  const isInBlocks = blocks !== undefined
  const areToldApart = keys.length > 0 || isInBlocks
  const games = isInPairs ? [...chunksOf([...rows.keys()], 2)] : (blocks ?? byKeys)
  const unnamed = without(free, [...player, ...keys]).filter(
    ({ kind, topics }) => kind === 'number' && topics.size === 0,
  )
  if (!found.place && !found.score && !found.won && areToldApart)
    found.place = unnamed.find(({ values }) =>
      areRankings(games.map((game) => game.map((row) => values[row] ?? ''))),
    )

  if (!found.place && !found.score && !found.won && areToldApart) found.score = totalAmong(unnamed, free)

  const standing = checkPlaces(fillsDown ? [] : games, found)
  if (standing instanceof Doubt) return standing
  const players = names.map((_, row) =>
    (games.find((each) => each.includes(row)) ?? []).slice(0, 100).map((other) => [names[other] ?? '']),
  )
  const winner =
    keys.length > 0 && !standing.place
      ? winnerAmong(
          without(free, player).filter(({ topics }) => topics.has('winner')),
          players,
        )
      : undefined
  const main = standing.place ?? standing.score ?? standing.won
  const sets = main ? [] : setColumns(sheet, games)
  if (!main && !winner && sets.length === 0) {
    const choices = unnamed
      .slice(0, 2)
      .map((column) => ({ columns: { player: numbered(...player), score: numbered(column) } }))
    return areToldApart && choices.length > 0
      ? new Doubt('Cannot tell which column says how each player finished.', choices, !isInBlocks)
      : undefined
  }

  const firstPlaces = standing.place?.values.filter((text) => parsePlace(text) === 1).length ?? 0
  const isOneRace =
    !free.some(
      ({ topics, filled }) =>
        topics.has('rating') || shareOf(filled, (text) => /^\d+\p{L}[\d½]$/u.test(text)) > 0.5,
    ) &&
    standing.place &&
    /^(?!ran[kg])/.test(standing.place.key) &&
    new Set(names).size === rows.length
  if (!areToldApart && !isInPairs && !isGiven && firstPlaces < 2 && !isOneRace)
    return (
      main &&
      new Doubt(
        'No column tells games apart, so this may be a single game, or no game at all.',
        [{ columns: { player: numbered(...player), [standing.place ? 'place' : 'score']: numbered(main) } }],
        true,
      )
    )

  const layout: Participants = {
    shape: 'participants',
    game: keys[0] === date ? undefined : keys[0] && plain(keys[0]),
    keys: keys.map(plain),
    player,
    fillsDown,
    isInPairs,
    ...(isInBlocks && { isInBlocks }),
    ...(sets.length > 0 && { sets: sets.map(plain) }),
  }
  for (const [part, column] of Object.entries({ ...standing, winner }))
    if (column) Object.assign(layout, { [part]: plain(column) })
  layout.side = main && sideOf(sheet, layout, standing.place ?? standing.won ?? main)
  const lineUps = games.map((game) => distinct(game.map((row) => names[row])))
  if (main && main === standing.won) layout.decidingSets = setColumns(sheet, lineUps).map(plain)
  layout.hasIds = layout.game && profileOf(layout.game).topics.has('id')
  layout.codes = standing.won && lettersIn(standing.won)
  // What each player scored alone says nothing of how the teams finished.
  if (
    layout.side &&
    standing.won &&
    standing.score &&
    !isSharedBy(sheet, [...keys, layout.side], standing.score)
  )
    delete layout.score
  // Nor does a number that is the whole game's, such as the margin.
  if (standing.won && standing.score && games.length > 3 && isSharedBy(sheet, keys, standing.score))
    delete layout.score
  layout.placesRestart =
    !!standing.place && !layout.side && !profileOf(layout.game ?? standing.place).topics.has('id')
  const isTimed = standing.score && shareOf(standing.score.filled, parseDuration) > 0.5
  return {
    games: layout,
    partners: findPartners(sheet, player.slice(0, 1).map(profileOf)),
    isVouched: isGiven || isHeadedByParticipant(claims),
    ...(isInBlocks && { notes: ['Each block of lines was taken for one game.'] }),
    ...((isTimed || standing.score?.topics.has('lowScore')) && { lowWins: true }),
  }
}
