import { once } from 'node:events'
import type { ServerResponse } from 'node:http'
import { RungsError } from '../../errors.js'
import { exportTo } from '../../transfer/export/export.js'
import { requireVariant } from '../../variants/read.js'
import type { Visit } from '../visit.js'
import { words } from '../words.js'

/** A download holds a connection to the database for as long as its reader takes. */
const MOST_AT_ONCE = 3
const LONGEST_MS = 120_000

let running = 0

export async function downloadBoard(
  { db, caller, query, hungUp }: Visit,
  id: string,
  response: ServerResponse,
): Promise<void> {
  const variant = await requireVariant(db, caller, id)
  if (hungUp.aborted) return
  if (running >= MOST_AT_ONCE) throw new RungsError('UNAVAILABLE', words.problem.busy)
  const deadline = setTimeout(() => response.destroy(), LONGEST_MS)
  running++
  try {
    await exportTo(
      db,
      caller,
      { subject: 'leaderboard', format: 'csv', variant: variant.id, at: query('at'), asFile: true },
      async (chunks) => {
        response.writeHead(200, {
          'content-type': 'text/csv; charset=utf-8',
          'content-disposition': `attachment; filename="${variant.id}.csv"`,
        })
        for await (const chunk of chunks)
          if (!response.write(chunk)) await once(response, 'drain', { signal: hungUp })
        response.end()
      },
    )
  } catch (error) {
    if (!response.req.socket.destroyed) throw error
  } finally {
    running--
    clearTimeout(deadline)
  }
}
