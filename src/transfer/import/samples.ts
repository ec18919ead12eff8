import { chunksOf, distinct, present } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { escapeControls } from '../../errors.js'
import { usersIn } from '../../games/game.js'
import { PLAYERS_PER_CHUNK } from '../../ledger/chunks.js'
import { usersById, type User } from '../../users/user.js'
import { pause } from '../../work/pace.js'
import { finishingOrder, gameInWords, userInWords } from './in-words.js'
import type { Staging } from './staging.js'
import type { FileSummary, Sample } from './summary.js'

const TOLD = 3
/** Games are looked at all over the import, and in some of its files each, so that a small file is not missed. */
const LOOKED_AT = { games: 300, files: 20, gamesPerFile: 10 }

interface Candidate {
  index: number
  file: object
  isDecisive: boolean
}

/** At most so many of the numbers from `start` on, evenly spaced, with the first and the last. */
function spread(start: number, length: number, most: number): number[] {
  const taken = Math.min(length, most)
  return Array.from(
    { length: taken },
    (_, at) => start + Math.round((at * (length - 1)) / Math.max(1, taken - 1)),
  )
}

async function candidatesIn(staging: Staging, files: readonly FileSummary[]): Promise<Candidate[]> {
  let end = 0
  const ranges = files
    .filter(({ games }) => games > 0)
    .map(({ games }) => ({ start: (end += games) - games, games }))
  const inFiles = spread(0, ranges.length, LOOKED_AT.files).flatMap((at) => {
    const { start, games } = present(ranges[at])
    return spread(start, games, LOOKED_AT.gamesPerFile)
  })
  const indexes = distinct([...spread(0, staging.length, LOOKED_AT.games), ...inFiles]).sort((a, b) => a - b)

  const candidates: Candidate[] = []
  for (const chunk of chunksOf(indexes, PLAYERS_PER_CHUNK, (index) => staging.sizeAt(index))) {
    await pause()
    staging.gamesAt(chunk).forEach(({ report, file, fault }, at) => {
      const isDecisive = finishingOrder(report.sides)[0]?.length === 1
      if (fault === undefined) candidates.push({ index: present(chunk[at]), file, isDecisive })
    })
  }
  return candidates
}

/**
 * Near the start, the end and the middle. A draw reads the same if the sides were mistaken for each other, so a
 * game with a winner comes first, and next one from a file that has not had its turn.
 */
function choose(candidates: readonly Candidate[], games: number): number[] {
  const chosen: Candidate[] = []
  for (const aim of [0, 1, 0.5].slice(0, Math.min(TOLD, candidates.length))) {
    const costOf = ({ index, file, isDecisive }: Candidate): number =>
      (isDecisive ? 0 : 4) +
      (chosen.some((each) => each.file === file) ? 2 : 0) +
      Math.abs(index / games - aim)
    const left = candidates.filter((candidate) => !chosen.includes(candidate))
    chosen.push(left.reduce((best, each) => (costOf(each) < costOf(best) ? each : best)))
  }
  return chosen.map(({ index }) => index).sort((a, b) => a - b)
}

/** Three games in words, so that a person sees a wrong reading at once. */
export async function sampleGames(
  reader: Reader | null,
  staging: Staging,
  files: readonly FileSummary[],
): Promise<Sample[]> {
  const games = staging.gamesAt(choose(await candidatesIn(staging, files), staging.length))
  const ids = distinct(games.flatMap(({ report }) => usersIn(report)))
  const users = reader && ids.length > 0 ? await usersById(reader, ids) : new Map<string, User>()
  const nameOf = (id: string): string => userInWords(users.get(id) ?? { id, name: null })

  const { destinations } = staging
  return games.map(({ report, file, line }) => {
    const own = destinations.withId(report.variant)
    const title = own === destinations.parent ? undefined : own.name
    const text = gameInWords(report, nameOf, { timeZone: own.settings.timeZone, title })
    return { file: file.path, line, text: escapeControls(text) }
  })
}
