// The computed tables, and the same rows as the replay would have them, each under a readable name.
import type pg from 'pg'
import type { Data } from '../support/client.js'
import type { Moment, Player } from './player.js'

const nameOf = (variant: string, user: string, moment?: Moment) =>
  [variant, user, ...(moment ? [new Date(moment.at).toISOString(), moment.turn] : [])].join(' ')

export function expectedTables(players: Player[]) {
  const tables: Data = { Rating: {}, RatingSnapshot: {}, PendingResult: {} }
  for (const { variant, user, snapshots, results } of players) {
    for (const { before, ...state } of snapshots) {
      const row = { ...state, ratingAtPeak: state.peak }
      tables.Rating[nameOf(variant, user)] = row
      tables.RatingSnapshot[nameOf(variant, user, state)] = { ...row, ...(state.games > 0 && { before }) }
    }
    for (const result of results.filter(hadToWait))
      tables.PendingResult[nameOf(variant, user, result)] = result
  }
  return tables
}

const hadToWait = ({ turn, rated }: Moment & { rated: Moment | null }) => rated?.turn !== turn

const epoch = (column: string) => `(extract(epoch FROM t."${column}") * 1000)::float8`
const turn = (column: string) => `coalesce(
  (SELECT CASE WHEN t."${column}" % 2 = 1 THEN 'after ' ELSE '' END || id FROM "Game" WHERE key = t."${column}" / 2),
  CASE WHEN t."${column}" = 0 THEN 'calendar' END)`

const STATE = `rating, deviation, volatility, peak, games, wins, draws, losses,
  ${epoch('lastPlayedAt')} AS "lastPlayedAt",
  (SELECT s.rating FROM "RatingSnapshot" s
    WHERE (s."userKey", s."variantKey", s.at, s.turn) = (t."userKey", t."variantKey", t."peakAt", t."peakTurn")
  ) AS "ratingAtPeak"`

const COLUMNS = {
  Rating: STATE,
  RatingSnapshot: `${STATE},
    json_build_object('rating', "ratingBefore", 'deviation', "deviationBefore", 'volatility', "volatilityBefore") AS before`,
  PendingResult: `score, weight, "opponentRating", "opponentDeviation", ${epoch('dueAt')} AS "dueAt",
    (SELECT id FROM "Event" WHERE key = t."eventKey") AS event,
    CASE WHEN "ratedAt" IS NOT NULL
      THEN json_build_object('at', ${epoch('ratedAt')}, 'turn', ${turn('ratedTurn')}) END AS rated`,
}

/** `hidden` gives the model's name for each of the server's hidden users. */
export async function storedTables(database: pg.Client, hidden: Map<string, string>) {
  const tables: Data = {}
  for (const [table, columns] of Object.entries(COLUMNS)) {
    const { rows } = await database.query(`
      SELECT v.id AS variant, u.id AS user, ${epoch('at')} AS at, ${turn('turn')} AS turn, ${columns}
      FROM "${table}" t JOIN "User" u ON u.key = t."userKey" JOIN "Variant" v ON v.key = t."variantKey"`)
    tables[table] = {}
    for (const { variant, user, ...row } of rows.filter(hadToWait)) {
      if (row.games === 0) delete row.before
      tables[table][nameOf(variant, hidden.get(user) ?? user, table === 'Rating' ? undefined : row)] = row
    }
  }
  return tables
}

export async function idsInOrder(database: pg.Client, table: 'Game' | 'User'): Promise<string[]> {
  const { rows } = await database.query(`SELECT id FROM "${table}" ORDER BY key`)
  return rows.map((row) => row.id)
}
