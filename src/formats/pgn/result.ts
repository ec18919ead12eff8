import type { SkipReason } from '../format.js'

const UNPLAYED = /^(?:unplayed|forfeit|default|no.?show|walkover)(?:s|ed|ure)?(?![\p{L}\d_])/u
const WON_UNPLAYED = /\b(?:by|white|black) (?:forfeit|default|no.?show|walkover)(?:s|ed)?\b/

/** Some files repeat a result of 0-0 as their movetext, where it looks like castling. */
const FEWEST_MOVES = 2

/** White's and Black's points. */
export function pointsIn(written: string, moves: number): [number, number] | SkipReason | undefined {
  const result = written.replaceAll(' ', '').replace(/[–—−]/g, '-').toLowerCase()
  if (result === '*') return 'unfinished'
  if (/^1[-:]0$/.test(result)) return [1, 0]
  if (/^0[-:]1$/.test(result)) return [0, 1]
  if (/^(?:(?:1\/2|½|0?[.,]5|=)[-:]?){1,2}$|^draw$/.test(result)) return [0.5, 0.5]
  if (/^(?:1\/2|½|0?[.,]5)[-:]0$/.test(result)) return [0.5, 0]
  if (/^0[-:](?:1\/2|½|0?[.,]5)$/.test(result)) return [0, 0.5]
  if (result === '0-0' && moves >= FEWEST_MOVES) return [0, 0]
  if (/^(?:[+-][-/:]?[+-]|0-0|[01]f?-[01]\(?(?:ff?|forfeit)\)?|[01]f-[01])$/.test(result)) return 'forfeits'
  return undefined
}

/** Chess.com starts Termination with the winner's name, in any language: "Ann won by resignation". */
export function isUnplayed(termination: string, names: readonly string[], moves: number): boolean {
  const text = termination.toLowerCase()
  const startsWithName =
    /^\S+ won\b/.test(text) ||
    names.some(
      (name) => text.startsWith(name.toLowerCase()) && /^[ \P{ASCII}]/u.test(text.slice(name.length)),
    )
  if (/\bon time\b/.test(text)) return false
  return (!startsWithName && UNPLAYED.test(text)) || (moves < FEWEST_MOVES && WON_UNPLAYED.test(text))
}
