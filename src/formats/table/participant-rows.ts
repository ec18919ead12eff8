import type { Finding } from '../format.js'
import { cell, Fault, isBlank, misread, type Column, type Row } from './cells.js'
import { parseWon } from './clues.js'
import { isLowWins, withDetails, type Context } from './details.js'
import type { Participants } from './layout.js'
import { isAside, nameIn, partnersBy, type Splitter } from './names.js'
import { grouped, playsIn, type Play } from './plays.js'
import { didNotStart, markWinners, rank, standingIn, type Entry } from './ranking.js'
import { parseScore } from './results.js'

/** The name in one column, or in two for a first name and a last name. */
export function fullName(row: Row, columns: readonly Column[]): string | Fault {
  const parts = columns.map((column) => nameIn(row, column))
  return parts.find((part) => part instanceof Fault) ?? (parts as string[]).join(' ').trim()
}

function setsWon(row: Row, play: Play, sets: readonly Column[]): Pick<Entry, 'place' | 'score'> | Fault {
  const gamesOf = (each: Row, set: Column): number | undefined => parseScore(cell(each, set))?.score
  const unread = sets.find((set) => !isBlank(cell(row, set)) && gamesOf(row, set) === undefined)
  if (unread) return misread(row, unread, 'is not a score. Write a number.')
  const isWon = (set: Column): boolean => {
    const games = play.map((each) => gamesOf(each, set) ?? 0)
    return gamesOf(row, set) === Math.max(...games) && Math.min(...games) < Math.max(...games)
  }
  return { score: sets.filter(isWon).length }
}

function entriesOf(play: Play, layout: Participants, split: Splitter): Entry[] | Finding {
  const { game, player, side, sets, won, fillsDown } = layout
  const standing = layout.place ?? layout.score ?? won
  const hasWon = (text: string): boolean => (layout.codes?.[text.toLowerCase()] ?? parseWon(text)) === 1
  const sides = new Map<string | Row, Entry>()
  for (const row of play.filter((each) => !didNotStart(cell(each, standing)))) {
    const name = fullName(row, player)
    if (name instanceof Fault) return name.at(row.line)
    const empty = name === '' ? player[0] : game && !fillsDown && cell(row, game) === '' ? game : undefined
    const finish = empty
      ? misread(row, empty, 'is empty. Fill it in.')
      : sets
        ? setsWon(row, play, sets)
        : standingIn(row, layout)
    if (finish instanceof Fault) return finish.at(row.line)
    const key = cell(row, side) || row
    const mates = sides.get(key) ?? { users: [], ...finish, won: won && hasWon(cell(row, won)) }
    if (standing && (mates.place !== finish.place || mates.score !== finish.score))
      return misread(row, standing, "differs from a team-mate's. Make them equal.").at(row.line)
    mates.users.push(...split(name, true))
    sides.set(key, mates)
  }
  return [...sides.values()]
}

/** Only sets are telling enough: two plays of a board game may well end alike. */
function isRetold(play: Play, first: Play, { hasIds, player, sets, decidingSets }: Participants): boolean {
  const columns = sets ?? decidingSets ?? []
  const told = (rows: Play): string =>
    rows.map((row) => [...player, ...columns].map((column) => cell(row, column))).join()
  return !!hasIds && columns.some((set) => Number(cell(play[0], set)) > 0) && told(play) === told(first)
}

/** A table with one row for each participant. */
export async function* participantRows(layout: Participants, context: Context): AsyncIterable<Finding[]> {
  const split = partnersBy(context.partners)
  const { game, player, place, score, sets, won, winner } = layout

  function findingOf(play: Play): Finding {
    const [first] = play
    const { line } = first
    const broken = play.find((row) => row.fault)
    if (broken?.fault) return { kind: 'bad', line: broken.line, cause: broken.fault }
    if (
      play.every((row) =>
        [place ?? score ?? sets?.[0], won, winner].every((column) => isBlank(cell(row, column))),
      )
    )
      return { kind: 'skipped', line, reason: 'not yet played' }
    const entries = entriesOf(play, layout, split)
    if (!Array.isArray(entries)) return entries
    if (winner) markWinners(entries, cell(first, winner))
    if (won && entries.every((entry) => !entry.won && entry.score === 0) && parseWon(cell(first, won)) !== 0)
      return { kind: 'skipped', line, reason: 'not yet played' }
    if (
      entries.length > 1 &&
      entries.every((entry) => entry.won && (entry.score ?? entry.place) === undefined)
    ) {
      const bySets = entriesOf(play, { ...layout, sets: layout.decidingSets }, split)
      if (!Array.isArray(bySets)) return bySets
      const [one, other] = bySets.map((entry) => entry.score)
      if (one === other) return { kind: 'skipped', line, reason: 'cooperative plays' }
      for (const [side, entry] of entries.entries()) entry.won = side === Number((one ?? 0) < (other ?? 0))
      context.remarks.add('bySets', line)
    }
    const kicks = layout.shootOut ? play.map((row) => parseScore(cell(row, layout.shootOut))?.score ?? 0) : []
    const [one, other] = entries
    if (one && other && one.score === other.score && kicks[0] !== kicks[1]) {
      context.remarks.add('shootOut', line)
      const sides = entries.map(({ users, score }, side) => ({
        users,
        score,
        place: kicks[side] === Math.max(...kicks) ? 1 : 2,
      }))
      return withDetails({ sides, fingerprint: cell(first, game) }, first, context)
    }
    const isUndecided = won && !place && !score && entries.every((entry) => !entry.won)
    if (isUndecided) for (const entry of entries) entry.place = 1
    const ranked = rank(entries, line, isLowWins(first, context), context.remarks)
    return withDetails(
      'kind' in ranked ? ranked : { ...ranked, fingerprint: cell(first, game) },
      first,
      context,
    )
  }

  const isGame = (row: Row): boolean =>
    !isAside(row, [
      player
        .map((column) => cell(row, column))
        .filter(Boolean)
        .slice(0, 1),
    ])
  for await (const groups of grouped(context.rows, layout)) {
    yield groups.flatMap((group) => {
      for (const row of group) if (!isGame(row)) context.remarks.add('aside', row.line)
      const [first, ...rest] = group.filter(isGame)
      const told = first ? playsIn([first, ...rest], layout) : []
      const plays = told.filter((play, at) => {
        if (at === 0 || !isRetold(play, told[0] ?? play, layout)) return true
        for (const row of play) context.remarks.add('repeat', row.line)
        return false
      })
      for (const [row] of plays.slice(1)) context.remarks.add('replay', row.line)
      return plays.map(findingOf)
    })
  }
}
