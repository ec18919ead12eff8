// Whatever its shape, a reading is wrong if its players are no names.
import { quote } from '../../errors.js'
import type { FileGame } from '../format.js'
import { folded } from '../table/cells.js'
import { parseVerdict } from '../table/results.js'
import { kindOf, shareOf } from './sheet.js'

const NAMES_JUDGED = 200

function namesIn(games: readonly FileGame[]): string[] {
  return games.flatMap(({ sides }) => sides.flatMap(({ users }) => users))
}

/** What the players are instead, if nearly all of them are something else. Whole numbers may be ids. */
function impostorsAmong(names: readonly string[]): string | undefined {
  const areAll = (test: (name: string) => unknown): boolean => shareOf(names, test) >= 0.8
  const leads = new Set(names.map((name) => parseVerdict(name)?.lead))
  if (leads.has(1) && leads.has(-1) && areAll(parseVerdict)) return 'results'
  if (areAll((name) => /^-?\d+[.,]\d+%?$/.test(name))) return 'measurements'
  if (areAll((name) => /^\d\d?[-–:]\d\d?$/.test(name))) return 'scores or times'
  if (shareOf(names, (name) => /\d:\d\d[.,]\d/.test(name)) > 0.3) return 'names with their times'
  if (shareOf(names, (name) => /\d\d?([-/.])\d\d?\1\d\d.* \p{L}|\p{L} \d+([-/.])\d\d?\2\d/u.test(name)) > 0.3)
    return 'names with dates'
  return areAll((name) => /\d\D+\d/.test(name) && kindOf(name) === 'date') ? 'dates' : undefined
}

/** Why these cannot be the table's games. */
export function objectionTo(games: readonly FileGame[]): string | undefined {
  const names = namesIn(games.slice(0, NAMES_JUDGED)).slice(0, NAMES_JUDGED)
  const impostors = impostorsAmong(names.map(folded))
  return (
    impostors && `What stands for the players, such as ${quote(names[0] ?? '')}, looks like ${impostors}.`
  )
}
