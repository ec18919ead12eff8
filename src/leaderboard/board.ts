import type { Caller } from '../access/caller.js'
import type { Database, Reader } from '../db/database.js'
import { named, sql } from '../db/sql.js'
import { quote, RungsError } from '../errors.js'
import type { Page } from '../input/page.js'
import type { Maybe } from '../input/parse.js'
import { parseInstant } from '../input/time.js'
import { updateCursor } from '../updates/cursor.js'
import { parseUserIds, requireUser, usersById, type User } from '../users/user.js'
import { listVariants, parseVariantId, unknownVariant } from '../variants/read.js'
import { variantFrom, type VariantRow } from '../variants/variant.js'
import { entriesOf, statusOf, type Entry, type View } from './entries.js'
import { boardCursor, planAround, planByCursors, sizeOf, type Paging } from './paging.js'
import { ranksOf, ranksOfNeighbours } from './ranks.js'
import { SharedReads } from './shared-reads.js'
import { scanBoard, type BoardPlace, type BoardRow, type Filter } from './scan.js'

export interface BoardRequest extends Paging {
  variant: string
  among?: Maybe<readonly string[]>
  rankedOnly?: Maybe<boolean>
  at?: Maybe<string>
}

export interface BoardEntry extends Entry {
  user: User
  rank: number | null
}

export interface Board extends Page<BoardEntry> {
  totalCount: number
  updateCursor: string
}

async function readHead(
  reader: Reader,
  caller: Caller,
  request: BoardRequest,
): Promise<View & { updates: number }> {
  const [row] = await reader.rows<VariantRow & { updates: number; now: number }>(
    named(
      'read board head',
      sql`SELECT key, id, name, "parentKey", "familyKey", settings, updates::float8, clock_ms() AS now
          FROM "Variant" JOIN "Tally" ON "variantKey" = key WHERE id = ${parseVariantId(caller, request.variant)}`,
    ),
  )
  if (!row) throw unknownVariant(request.variant, await listVariants(reader, caller))
  const variant = variantFrom(row)
  const at = parseInstant(request.at, 'at', variant.settings.timeZone)
  return { variant, moment: at ?? row.now, isNow: at === null, updates: row.updates }
}

async function readFilter(reader: Reader, { among, rankedOnly }: BoardRequest): Promise<Filter> {
  const users = among && (await usersById(reader, parseUserIds(among, 'among')))
  return {
    among: users ? [...users.values()].map((user) => user.key) : null,
    rankedOnly: rankedOnly ?? false,
  }
}

async function placeOf(reader: Reader, view: View, filter: Filter, userId: string): Promise<BoardPlace> {
  const user = await requireUser(reader, userId, 'around')
  const [entry] = await entriesOf(reader, [user.key], view.variant, view.isNow ? null : view.moment)
  const ranked = entry !== undefined && statusOf({ ...entry, moment: view.moment }) === 'RANKED'
  if (entry && (ranked || !filter.rankedOnly) && (filter.among?.includes(user.key) ?? true)) {
    return [ranked, entry.standing.rating, user.id]
  }
  const cause = entry
    ? 'is left off this board by `among` or `rankedOnly`'
    : `has no rating in ${quote(view.variant.id)}`
  throw new RungsError(
    'NOT_FOUND',
    `${quote(userId)} ${cause}: leave out \`around\`, or name someone who is on it.`,
  )
}

async function entriesFrom(
  reader: Reader,
  view: View,
  filter: Filter,
  rows: readonly BoardRow[],
  isTop: boolean,
): Promise<BoardEntry[]> {
  const { variant, moment, isNow } = view
  const uncounted = rows.filter((row) => row.ranked && row.rank === null)
  const ranks = await (filter.among
    ? ranksOf(reader, view, uncounted)
    : ranksOfNeighbours(reader, view, uncounted, isTop))
  return rows.map((row) => {
    const rank = row.ranked ? (ranks.get(row.userKey) ?? row.rank) : null
    return { variant, moment, isNow, standing: row, user: row, rank }
  })
}

/** Reads leaderboards. Equal reads that arrive together share one trip to the database. */
export class Boards {
  readonly #reads = new SharedReads<Board>()

  constructor(private readonly db: Database) {}

  /** A page's rows, ranks, total and update cursor are all of one instant. */
  read(caller: Caller, request: BoardRequest): Promise<Board> {
    const size = sizeOf(request)
    return this.#reads.read(JSON.stringify([request, caller?.variants]), () =>
      readPage(this.db, caller, request, size),
    )
  }
}

function readPage(db: Database, caller: Caller, request: BoardRequest, size: number): Promise<Board> {
  return db.snapshot(
    async (reader) => {
      const head = await readHead(reader, caller, request)
      const { variant } = head
      const filter = await readFilter(reader, request)
      const plan =
        request.around == null
          ? planByCursors(variant, request, size)
          : planAround(await placeOf(reader, head, filter, request.around), size)

      const { rows, total } = await scanBoard(reader, head, filter, plan.window)
      const [start, end] = plan.cut(rows)
      return {
        items: await entriesFrom(reader, head, filter, rows.slice(start, end), start === 0),
        hasPreviousPage: start > 0,
        hasNextPage: end < rows.length,
        cursorOf: ({ rank, standing, user }) =>
          boardCursor(variant, [rank !== null, standing.rating, user.id]),
        totalCount: total,
        updateCursor: updateCursor(variant, head.updates),
      }
    },
    { byIndex: true },
  )
}
