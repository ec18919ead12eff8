// Files that were joined have a header again further down, and its columns may have moved.
import { repeats } from '../table/body.js'
import { folded, type Row } from '../table/cells.js'
import type { Understanding } from '../table/layout.js'
import { meaningsOf } from './headers.js'
import { isRising } from './sheet.js'

const FEWEST_KNOWN = 3
/** No row of a game is made of known headers with one of these among them. */
const TELLING = /^(?:date|score|result|winner|loser)$/

function partOf(name: string): string {
  return meaningsOf(name)
    .map((meaning) => ('side' in meaning ? [meaning.part, meaning.family, meaning.side] : meaning.part))
    .join()
}

/** For each of the first header's columns, where the later one has it. Undefined if they have too few in common. */
function positionsIn(own: readonly string[], names: readonly string[]): number[] | undefined {
  const isKnown = (name: string | undefined): boolean => !!name && names.includes(name)
  const known = new Set(own.filter(isKnown)).size
  if (known < FEWEST_KNOWN || known < Math.min(own.filter(Boolean).length, names.length) * 0.7)
    return undefined
  return names.map((name, at) => {
    const earlier = names.slice(0, at).filter((other) => other === name).length
    const found = name === '' ? at : ([...own.keys()].filter((index) => own[index] === name)[earlier] ?? -1)
    // One that is gone may only have been renamed.
    return found >= 0 || isKnown(own[at]) ? found : at
  })
}

/** A score such as 2-1 follows the order of the sides, so they may change places only where each has its own. */
function keepsOutcome(positions: readonly number[], names: readonly string[]): boolean {
  const having = (part: 'name' | 'points'): number[] =>
    positions.filter((_, at) => meaningsOf(names[at] ?? '').some((meaning) => meaning.part === part))
  const sides = having('name').filter((position) => position >= 0)
  return (
    isRising(sides) ||
    (having('points').length > 1 && !names.some((name) => /^(?:score|result)s?$/.test(name)))
  )
}

function isHeader(own: readonly string[]): boolean {
  const filled = own.filter(Boolean)
  if (filled.toSorted().join() === 'lost,won') return true
  return (
    filled.length > 1 &&
    filled.some((name) => TELLING.test(name)) &&
    new Set(filled).size === filled.length &&
    filled.every((name) => meaningsOf(name).length > 0)
  )
}

/**
 * Leaves out later headers, and puts the cells below them under the first. Rows of a table that cannot be put so are
 * faulty. It must see the rows in order, and only once.
 */
export function underHeader(header: Understanding['header']): (row: Row) => Row[] {
  const names = header?.mayChange ? header.cells.map((text) => folded(text.trim())) : []
  const words = new Set(names.filter(Boolean))
  const mayHead = (text: string): boolean => {
    const name = text.length < 40 ? text.trim().toLowerCase() : ''
    return words.has(name) || TELLING.test(name) || name === 'won'
  }
  let positions: number[] | undefined
  let fault: string | undefined

  function takesAsHeader({ cells, line }: Row): boolean {
    // Every row is asked, and hardly any gets past this.
    if (words.size === 0 || !cells.slice(0, FEWEST_KNOWN).some(mayHead)) return false
    const own = cells.map((text) => folded(text.trim()))
    const moved = positionsIn(own, names)
    if (!moved && !isHeader(own)) return false
    const fits = moved
      ? keepsOutcome(moved, names)
      : names.every((name, at) => partOf(name) === partOf(own[at] ?? ''))
    positions = moved
    fault = fits
      ? undefined
      : `A table with other columns starts on line ${String(line)}. Save it as a file of its own.`
    return true
  }

  return (row) => {
    if (!header || row.fault) return [row]
    if (repeats(row, header.cells)) {
      positions = fault = undefined
      return []
    }
    if (takesAsHeader(row)) return []
    if (fault) return [{ ...row, fault }]
    return [positions ? { ...row, cells: positions.map((at) => row.cells[at] ?? '') } : row]
  }
}
