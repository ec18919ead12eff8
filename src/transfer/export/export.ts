import type { Caller } from '../../access/caller.js'
import { timeNow } from '../../db/clock.js'
import type { Database, Reader } from '../../db/database.js'
import type { Maybe } from '../../input/parse.js'
import { parseInstant } from '../../input/time.js'
import { requireUser } from '../../users/user.js'
import { requireVariant } from '../../variants/read.js'
import type { ExportFormat, ExportSubject } from './choices.js'
import { ENCODERS } from './encode.js'
import { games } from './games.js'
import { history } from './history.js'
import { leaderboard } from './leaderboard.js'
import type { Selection, Subject } from './subject.js'

export interface ExportRequest {
  subject: ExportSubject
  format: ExportFormat
  variant: string
  user?: Maybe<string>
  at?: Maybe<string>
  /** For a file or a download: CSV begins with the mark without which Excel misreads UTF-8. */
  asFile?: boolean
}

const SUBJECTS: Record<ExportSubject, Subject<object>> = { games, leaderboard, history }

async function select(reader: Reader, caller: Caller, request: ExportRequest): Promise<Selection> {
  const variant = await requireVariant(reader, caller, request.variant)
  const user = request.user == null ? null : await requireUser(reader, request.user, 'user')
  const at = parseInstant(request.at, 'at', variant.settings.timeZone)
  return {
    caller,
    variant,
    userKey: user?.key ?? null,
    moment: at ?? (await timeNow(reader)),
    isNow: at === null,
  }
}

async function* marked(text: AsyncIterable<string>): AsyncGenerator<string> {
  yield '\ufeff'
  yield* text
}

/**
 * Hands `write` the text of an export, all of one instant, and read only as fast as `write` takes it.
 * A request is refused before `write` is called. A connection is held until `write` ends.
 */
export function exportTo(
  db: Database,
  caller: Caller,
  request: ExportRequest,
  write: (text: AsyncIterable<string>) => Promise<void>,
): Promise<void> {
  return db.snapshot(async (reader) => {
    const subject = SUBJECTS[request.subject]
    const batches = subject.read(reader, await select(reader, caller, request))
    const text = ENCODERS[request.format](batches, subject)
    await write(request.asFile && request.format === 'csv' ? marked(text) : text)
  })
}
