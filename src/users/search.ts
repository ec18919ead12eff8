import type { Reader } from '../db/database.js'
import { sql } from '../db/sql.js'
import { decodeCursor, encodeCursor } from '../input/cursor.js'
import { forwardPage, pageSize, type Page, type PageRequest } from '../input/page.js'
import { parse, type Maybe } from '../input/parse.js'
import { label, line } from '../input/text.js'
import { anyCasePattern } from './letter-case.js'
import { USER_COLUMNS, type User } from './user.js'

/** Users whose id or name holds the text, in any letter case, in order of id. */
export async function searchUsers(
  reader: Reader,
  request: PageRequest & { search?: Maybe<string> },
): Promise<Page<User>> {
  const size = pageSize(request.first, 'first')
  const pattern = anyCasePattern(parse(line, request.search ?? '', 'search'))
  const after = request.after == null ? '' : decodeCursor('users', label, request.after, 'after')

  const rows = await reader.rows<User>(sql`
    SELECT ${USER_COLUMNS} FROM "User" u
    WHERE id > ${after} AND "mergedIntoKey" IS NULL AND NOT erased
      AND (id ~ ${pattern} OR name COLLATE "C" ~ ${pattern})
    ORDER BY id LIMIT ${size + 1}`)
  return forwardPage(rows, size, request, (user) => encodeCursor('users', user.id))
}
