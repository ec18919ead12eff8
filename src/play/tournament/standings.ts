import { groupBy, present } from '../../collections.js'
import type { Database } from '../../db/database.js'
import { merit, resultOfLead } from '../../rating/outcome.js'
import type { Budget } from '../../work/budget.js'
import { pause } from '../../work/pace.js'
import {
  byesOf,
  entrantsOf,
  gamesOfEvents,
  seatsIn,
  type Bye,
  type Entrant,
  type EventGame,
} from './records.js'

export interface Standing {
  place: number
  /** More than one for a team. */
  userKeys: number[]
  points: number
  /** The sum of the opponents' points. */
  buchholz: number
  /** The same, with each counted by the score against them. */
  sonnebornBerger: number
}

/** Shares of a race are thirds and the like, whose sums must still tie. */
const ROUNDING = 1e-9

/** Counting a player's part in a game keeps far less in memory than reading a row does. */
const SEATS_PER_ROW = 10
const TEAMS_PER_ROW = 2
const PAIRS_PER_STEP = 100_000

function lead(difference: number): number {
  return Math.abs(difference) > ROUNDING ? difference : 0
}

function compare(a: Standing, b: Standing): number {
  return (
    lead(b.points - a.points) || lead(b.buchholz - a.buchholz) || lead(b.sonnebornBerger - a.sonnebornBerger)
  )
}

/** An arbiter's ½–0 or 0–0 has both sides in second place. Their scores are then their points. */
function awardsIn(sides: EventGame['sides']): number[] | undefined {
  if (sides.length !== 2 || sides.some(({ place }) => place !== 2)) return undefined
  const awards = sides.map(({ score }) => score ?? NaN)
  return ['0,0', '0.5,0', '0,0.5'].includes(awards.join()) ? awards : undefined
}

/**
 * Works out one event's standings from its games, given one by one. A win is a point and a draw half. Byes and forfeits
 * give points and no tie-breaks. A race is worth one game.
 */
export class Scoreboard {
  readonly #teams = new Map<string | number, Standing>()
  /** Entrants who withdrew, for as long as they have nothing to show. */
  readonly #absent = new Set<Standing>()
  /** Tie-breaks need everyone's final points, so the sides of played games are kept, end to end. */
  readonly #played = { teams: [] as Standing[], merits: [] as number[], ends: [] as number[] }
  /** By place among the played sides. */
  readonly #awards = new Map<number, number>()

  constructor(entrants: readonly Entrant[]) {
    for (const { userKey, withdrawn } of entrants) {
      const standing = this.#standingOf([userKey])
      if (withdrawn) this.#absent.add(standing)
    }
  }

  get size(): number {
    return this.#teams.size
  }

  addGame({ sides, status }: EventGame): void {
    if (status !== 'FINISHED' && status !== 'FORFEITED') return
    const weight = 1 / (sides.length - 1)
    const merits = sides.map((side) => (side.forfeit ? -Infinity : merit(side)))
    const awards = awardsIn(sides)
    sides.forEach(({ users, forfeit }, own) => {
      const standing = this.#standingOf(users)
      const [ownMerit, award] = [present(merits[own]), awards?.[own]]
      merits.forEach((otherMerit, other) => {
        if (other !== own && !forfeit)
          standing.points += award ?? weight * resultOfLead(ownMerit - otherMerit)
      })
      if (status !== 'FINISHED') return
      if (award !== undefined) this.#awards.set(this.#played.teams.length, award)
      this.#played.teams.push(standing)
      this.#played.merits.push(ownMerit)
    })
    if (status === 'FINISHED') this.#played.ends.push(this.#played.teams.length)
  }

  addByes(byes: readonly Bye[]): void {
    for (const team of groupBy(byes, (bye) => `${String(bye.round)} ${String(bye.team)}`).values()) {
      this.#standingOf(team.map((bye) => bye.userKey)).points += present(team[0]).points
    }
  }

  pointsOf(userKey: number): number {
    return this.#teams.get(userKey)?.points ?? 0
  }

  /** Call it once, when all games and byes are in. */
  async standings(): Promise<Standing[]> {
    await this.#addTieBreaks()
    const table = [...this.#teams.values()].filter((standing) => !this.#absent.has(standing))
    await pause()
    table.sort(compare)
    await pause()
    table.forEach((standing, index) => {
      const above = table[index - 1]
      standing.place = above && compare(above, standing) === 0 ? above.place : index + 1
    })
    return table
  }

  #standingOf(userKeys: readonly number[]): Standing {
    const id = userKeys.length === 1 ? present(userKeys[0]) : userKeys.toSorted((a, b) => a - b).join()
    let standing = this.#teams.get(id)
    if (!standing) {
      standing = { place: 0, userKeys: [...userKeys], points: 0, buchholz: 0, sonnebornBerger: 0 }
      this.#teams.set(id, standing)
    }
    this.#absent.delete(standing)
    return standing
  }

  async #addTieBreaks(): Promise<void> {
    let [start, pairs] = [0, 0]
    for (const end of this.#played.ends) {
      const [teams, merits] = [this.#played.teams.slice(start, end), this.#played.merits.slice(start, end)]
      const weight = 1 / (teams.length - 1)
      teams.forEach((standing, own) => {
        const [ownMerit, award] = [present(merits[own]), this.#awards.get(start + own)]
        teams.forEach(({ points }, other) => {
          if (other === own) return
          standing.buchholz += weight * points
          const result = award ?? resultOfLead(ownMerit - present(merits[other]))
          standing.sonnebornBerger += weight * result * points
        })
      })
      start = end
      if ((pairs += teams.length ** 2) < PAIRS_PER_STEP) continue
      pairs = 0
      await pause()
    }
  }
}

/** The standings of each of these events, in memory that grows with their players and not with their pairs. */
export async function standingsOf(
  db: Database,
  budget: Budget,
  eventKeys: readonly number[],
): Promise<Standing[][]> {
  const seats = await seatsIn(db, eventKeys, SEATS_PER_ROW * (budget.limit + 1))
  budget.countWork(seats / SEATS_PER_ROW)
  await budget.reserve(seats)

  const boards = await db.snapshot(async (reader) => {
    const entrants = groupBy(await entrantsOf(reader, eventKeys), (entrant) => entrant.eventKey)
    const boards = new Map(eventKeys.map((key) => [key, new Scoreboard(entrants.get(key) ?? [])]))
    for (const board of boards.values()) budget.countWork(board.size / TEAMS_PER_ROW)
    for await (const games of gamesOfEvents(reader, eventKeys)) {
      for (const game of games) {
        const board = present(boards.get(game.eventKey))
        const known = board.size
        board.addGame(game)
        budget.countWork((board.size - known) / TEAMS_PER_ROW)
      }
    }
    for (const [key, byes] of groupBy(await byesOf(reader, eventKeys), (bye) => bye.eventKey))
      boards.get(key)?.addByes(byes)
    return boards
  })

  const tables = []
  for (const board of boards.values()) {
    budget.countEntries(board.size)
    tables.push(await board.standings())
    await pause()
  }
  return tables
}
