import { escapeControls } from '../../errors.js'
import type { StartingRating } from '../../rating/career.js'
import type { User } from '../../users/user.js'
import { userInWords } from './in-words.js'
import type { Start } from './starts.js'
import type { Summary } from './summary.js'

const MOST_TOLD = 3

function figures({ rating, deviation }: { rating: number; deviation?: number | null }): string {
  return deviation == null ? String(rating) : `${String(rating)} ± ${String(deviation)}`
}

/** Counts a starting rating that is set, and tells the first few in words. */
export function countStart(summary: Summary, start: Start, user?: User, before?: StartingRating): void {
  const counts = summary.startingRatings
  counts[before ? 'changed' : 'added']++
  if (counts.samples.length === MOST_TOLD) return

  const instead = before ? ` instead of ${figures(before)}` : ''
  const where = start.variant === summary.variant ? '' : ` in ${start.variant}`
  const text = `${userInWords(user ?? { id: start.user, name: null })} starts at ${figures(start)}${instead}${where}`
  counts.samples.push({ file: start.file.path, line: start.line, text: escapeControls(text) })
}
