// An upload shares a server's memory with everything else. `rungs import` has a process to itself.
import { once } from 'node:events'
import { RungsError } from '../../errors.js'
import { count } from '../../wording.js'
import type { Limits } from '../../formats/files/source.js'
import type { Measure } from '../../formats/format.js'
import { Line } from '../../work/turns.js'

const MOST_AT_ONCE = 4
const MOST: Record<Measure, number> = { rows: 300_000, cells: 10_000_000, players: 200_000 }

export function tooLarge(cause: string): RungsError {
  return new RungsError('LIMIT_EXCEEDED', `${cause}: upload it in parts, or use \`rungs import\`.`)
}

export const UPLOAD_LIMITS: Limits = {
  megabytes: 16,
  workbookMegabytes: 100,
  entries: 5000,
  refusal: ({ path }, limit) => tooLarge(`${path} goes past the ${limit} that an upload may unpack to`),
}

export function checkUploadSize(measure: Measure, size: number): void {
  if (size > MOST[measure])
    throw tooLarge(`An upload may have ${count(MOST[measure])} ${measure}, and this has more`)
}

const line = new Line()
let taken = 0

/** One upload runs at a time, and a few may wait for it. One that is no longer wanted gives up its place. */
export async function inTurn<Result>(upload: () => Promise<Result>, unwanted?: AbortSignal): Promise<Result> {
  unwanted?.throwIfAborted()
  if (taken === MOST_AT_ONCE)
    throw new RungsError('UNAVAILABLE', 'Too many uploads are under way. Send this one again shortly.')
  taken++
  const place = line.join()
  try {
    await (unwanted ? Promise.race([place.turn, once(unwanted, 'abort')]) : place.turn)
    unwanted?.throwIfAborted()
    return await upload()
  } finally {
    taken--
    place.leave()
  }
}
