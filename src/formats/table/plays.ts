import { groupBy } from '../../collections.js'
import { cell, folded, type Row } from './cells.js'
import type { Participants } from './layout.js'
import { parsePlace } from './ranking.js'

export type Play = [Row, ...Row[]]

/** Names the block of lines that a row stands in. It must see the rows in order, and only once. */
export function blockNamer(): (row: Row) => string {
  let [blocks, nextLine] = [0, 0]
  return ({ line, cells }) => {
    if (line > nextLine) blocks++
    nextLine = line + cells.join().split('\n').length
    return String(blocks)
  }
}

/** Gives each row the key of its game. It must see the rows in order, and only once. */
function keyMaker({
  keys,
  game,
  player,
  opponent,
  isInPairs,
  isInBlocks,
  fillsDown,
  placesRestart,
  place,
}: Participants): (row: Row) => string {
  let [rows, restarts, lastPlace] = [0, 0, 0]
  if (isInBlocks) return blockNamer()
  return (row) => {
    rows++
    if (isInPairs) return String(Math.ceil(rows / 2))
    if (opponent) {
      const pair = [...player, opponent].map((column) => folded(cell(row, column))).sort()
      return [...keys.map((column) => cell(row, column)), ...pair].join('\n')
    }
    if (keys.length === 0 || fillsDown) {
      const own = parsePlace(cell(row, place)) ?? Infinity
      const starts = fillsDown ? cell(row, game) !== '' : placesRestart && own === 1 && lastPlace > 1
      lastPlace = own
      return String((restarts += Number(starts ?? false)))
    }
    return game && cell(row, game) === ''
      ? String(rows)
      : `${keys.map((column) => cell(row, column)).join('\n')}\n`
  }
}

/** Gathers each game's rows, wherever they stand. A first pass finds where each game ends. */
export async function* grouped(
  rows: () => AsyncIterable<Row[]>,
  layout: Participants,
): AsyncIterable<Play[]> {
  const left = new Map<string, number>()
  let keyOf = keyMaker(layout)
  for await (const batch of rows()) {
    for (const key of batch.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1)
  }
  keyOf = keyMaker(layout)
  const open = new Map<string, Play>()
  for await (const batch of rows()) {
    for (const row of batch) {
      const key = keyOf(row)
      if (!open.get(key)?.push(row)) open.set(key, [row])
    }
    const complete: Play[] = []
    for (const [key, group] of open) {
      if (group.length !== left.get(key)) break
      complete.push(group)
      open.delete(key)
      left.delete(key)
    }
    yield complete
  }
  yield [...open.values()]
}

function cutWhere(group: Play, startsAnother: (row: Row, play: Play) => boolean): Play[] {
  const plays: Play[] = []
  for (const row of group) {
    const play = plays.at(-1)
    if (play && !startsAnother(row, play)) play.push(row)
    else plays.push([row])
  }
  return plays
}

const MOST_CUT = 5000

/** A game's rows are several plays where the places start again, or a player comes again, and each part is whole. */
export function playsIn(group: Play, { player, place, placesRestart, opponent }: Participants): Play[] {
  const nameOf = (row: Row): string => folded(player.map((column) => cell(row, column)).join(' '))
  const placeOf = (row: Row): number => parsePlace(cell(row, place)) ?? Infinity
  const hasRepeats = (play: Play): boolean => new Set(play.map(nameOf)).size < play.length
  const isWhole = (play: Play): boolean =>
    play.length > 1 && !hasRepeats(play) && (!place || play.some((row) => placeOf(row) === 1))
  if (group.length > MOST_CUT || (!placesRestart && !hasRepeats(group))) return [group]

  // Two who name each other may each have all their rows together.
  const [ours = [], theirs = []] = opponent ? groupBy(group, nameOf).values() : []
  if (opponent && ours.length === theirs.length)
    return ours.map((row, at) => [row, ...theirs.slice(at, at + 1)])

  const byPlaces = cutWhere(group, (row, play) => placeOf(row) === 1 && placeOf(play.at(-1) ?? row) > 1)
  const isAscending = (play: Play): boolean =>
    play.every((row, at) => placeOf(row) >= placeOf(play[at - 1] ?? row))
  if (byPlaces.every((play) => isWhole(play) && isAscending(play))) return byPlaces

  let seen = new Set([nameOf(group[0])])
  const byPlayers = cutWhere(group, (row) => {
    const isBack = seen.has(nameOf(row))
    seen = (isBack ? new Set<string>() : seen).add(nameOf(row))
    return isBack
  })
  // A newcomer who is listed first in the second play would be left in the first, with a place that is taken.
  const hasOneWinner = (play: Play): boolean => play.filter((row) => placeOf(row) === 1).length === 1
  const byTaken = cutWhere(group, (row, play) =>
    play.some(
      (other) =>
        nameOf(other) === nameOf(row) || (placeOf(row) < Infinity && placeOf(other) === placeOf(row)),
    ),
  )
  if (
    place &&
    hasRepeats(group) &&
    byTaken.length === byPlayers.length &&
    byTaken.every((play) => isWhole(play) && hasOneWinner(play))
  )
    return byTaken
  return byPlayers.every(isWhole) ? byPlayers : [group]
}
