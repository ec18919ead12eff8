import type { Caller } from '../../access/caller.js'
import { chunksOf, distinct, groupBy } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { array, sql } from '../../db/sql.js'
import { quote, RungsError } from '../../errors.js'
import { asInputs } from '../../games/as-input.js'
import { gamesById, type Game } from '../../games/game.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { count } from '../../wording.js'
import { idIn } from './identity.js'
import type { StagedGame } from './staged-game.js'
import type { Staging } from './staging.js'
import { abridged, MOST_LISTED } from './summary.js'

const IDS_PER_READ = 5000

/** Also how an import knows the games that it voided itself, and may bring back. */
export const GONE_FROM_FILE = 'No longer in the imported file'

export function isParentOrChild(
  { family }: LedgerTransaction,
  parentKey: number,
  { variantKey }: { variantKey: number },
): boolean {
  return (
    variantKey === parentKey || (family.has(variantKey) && family.get(variantKey).parentKey === parentKey)
  )
}

function namesIn(staging: Staging): string[] {
  return distinct(staging.files.map((file) => file.name))
}

/** A game is no longer the file's once an admin has moved it out of the variants that the file went into. */
function stillOfFile(
  tx: LedgerTransaction,
  caller: Caller,
  parentKey: number,
  games: readonly Game[],
  isSplit: boolean,
): Game[] {
  const near = games.filter((game) => game.status !== 'VOID' && isParentOrChild(tx, parentKey, game))
  const wasSplitOff = ({ id, variantKey }: Game): boolean => id.startsWith(`${tx.family.get(variantKey).id}:`)
  if (near.some((game) => wasSplitOff(game) && !tx.isOpenTo(caller, game))) {
    const cause = 'A file of this name was split into variants that your key does not hold for'
    throw new RungsError('FORBIDDEN', `${cause}: use a key that does, or rename the file if it is another.`)
  }
  return near.filter(
    (game) => game.variantKey === parentKey || wasSplitOff(game) || (isSplit && tx.isOpenTo(caller, game)),
  )
}

/**
 * The standing games that files of these names held when they were last imported, and hold no longer.
 * A file that is split is remembered under the parent.
 */
export async function goneGames(
  tx: LedgerTransaction,
  caller: Caller,
  variantKey: number,
  staging: Staging,
): Promise<Game[]> {
  const parts = await tx.writer.rows<{ key: number }>(
    sql`SELECT key FROM "ImportedFile" WHERE "variantKey" = ${variantKey} AND name = ANY(${array('text', namesIn(staging))})`,
  )
  if (parts.length === 0) return []

  const missing = new Set<string>()
  for (const { key } of parts) {
    const rows = await tx.writer.rows<{ gameIds: string[] }>(
      sql`SELECT "gameIds" FROM "ImportedFile" WHERE key = ${key}`,
    )
    for (const id of rows.flatMap((row) => row.gameIds)) missing.add(id)
  }
  const isSplit = staging.destinations.splitBy !== undefined
  const mayHaveBeenSplit = !isSplit && tx.family.members.some(({ parentKey }) => parentKey === variantKey)
  for await (const chunk of staging.chunks()) {
    for (const { report, origin } of chunk) {
      if (missing.delete(report.id) && origin === 'given' && mayHaveBeenSplit) staging.ownIds.add(report.id)
      if (origin === 'given') missing.delete(idIn(report.variant, report.id))
    }
  }

  const games: Game[] = []
  for (const ids of chunksOf(missing, IDS_PER_READ)) games.push(...(await gamesById(tx.writer, ids)))
  return stillOfFile(tx, caller, variantKey, games, isSplit)
}

export async function forgetFiles(
  tx: LedgerTransaction,
  variantKey: number,
  staging: Staging,
): Promise<void> {
  await tx.writer.run(
    sql`DELETE FROM "ImportedFile" WHERE "variantKey" = ${variantKey} AND name = ANY(${array('text', namesIn(staging))})`,
  )
}

export async function rememberGames(
  tx: LedgerTransaction,
  variantKey: number,
  games: readonly StagedGame[],
): Promise<void> {
  const parts = [...groupBy(games, (game) => game.file.name)].map(([name, own]) => ({
    name,
    gameIds: own.map((game) => game.report.id),
  }))
  await tx.writer.run(sql`
    INSERT INTO "ImportedFile" ("variantKey", name, "gameIds") SELECT ${variantKey}, name, "gameIds"
    FROM json_to_recordset(${JSON.stringify(parts)}::json) AS part (name text, "gameIds" text[])`)
}

export async function refuseChangedRows(reader: Reader, games: readonly Game[]): Promise<void> {
  if (games.length === 0) return
  const listed = (await asInputs(reader, games.slice(0, MOST_LISTED))).map(({ id, playedAt, sides }) => {
    const results = sides.map(({ users, score, place }) => {
      return `${users.map(quote).join(' & ')} ${score === undefined ? `place ${String(place)}` : String(score)}`
    })
    return `${playedAt.slice(0, 10)}  ${results.join(', ')}  (game ${quote(id)})`
  })
  const cause = `${count(games.length, 'game')} from an earlier import changed or went missing in the file`
  const remedy = 'Add --replace to void or correct them, or --add to keep them as they are.'
  throw new RungsError('CONFLICT', `${cause}, so nothing was imported. ${remedy}`, {
    details: abridged(listed, games.length),
  })
}
