import type { SkipReason } from '../format.js'
import { isBlank, parseNumber } from './cells.js'

/** `lead` is 1 where the first side won, -1 where it lost and 0 for a draw. */
export interface Outcome {
  lead: number
  scores?: [number, number]
}

export const WIN: Outcome = { lead: 1 }
export const DRAW: Outcome = { lead: 0 }
export const LOSS: Outcome = { lead: -1 }

export function scored(first: number, second: number): Outcome {
  return { lead: Math.sign(first - second), scores: [first, second] }
}

export function reversed({ lead, scores }: Outcome): Outcome {
  return scores ? scored(scores[1], scores[0]) : { lead: 0 - lead }
}

const FORFEIT =
  /^(?:[bw]\+f(?:orfeit)?|\+ ?[-:/]? ?-|- ?[-:/]? ?\+|- ?[:/] ?-|[01]f ?- ?[01]f?|[01] ?- ?[01] ?ff?|ff?|def\.?|default|wo|(?:double )?forfeit(?:ed)?|no[- ]?show|kampflos)$|\bw[/.]o\b|walk[- ]?over|\((?:forfeit|ff?)\)|^[\d:–-]+ forfeit/i
const UNFINISHED =
  /^(?:\*|void|unfinished|abandoned|abd|abn|aborted|adjourned|suspended|ongoing|in progress|live|no result|no contest|nc)$/i
const UNPLAYED =
  /^(?:postponed|ppd|p ?- ?p|cancell?ed|scheduled|upcoming|pending|not played|unplayed|vs?\.?|:)$/i

/** Why a result or a status says that there is nothing to rate. */
export function reasonToSkip(text: string): SkipReason | undefined {
  if (FORFEIT.test(text)) return 'forfeits'
  if (UNFINISHED.test(text)) return 'unfinished'
  if (isBye(text)) return 'byes'
  return UNPLAYED.test(text) || isBlank(text) ? 'not yet played' : undefined
}

export function isBye(text: string): boolean {
  return /^[-(* ]*(?:bye|spielfrei|freilos)[-)* ]*$/i.test(text)
}

const DRAWN =
  /^(?:d|t|x|=|draw|drawn|drew|tie|tied|jigo|remis|unentschieden|nul|empate|tablas|stalemate|agreed|repetition|insufficient|50move|timevsinsufficient)$/
const WON = /^(?:w|win|won|wins|victory|true|yes)$/
const LOST = /^(?:l|loss|lose|lost|defeat|false|no|checkmated|resigned|timeout)$/

/** A word in lower case, from the point of view of the side that it describes. */
export function parseVerdict(word: string): Outcome | undefined {
  return WON.test(word) ? WIN : LOST.test(word) ? LOSS : DRAWN.test(word) ? DRAW : undefined
}

const PAIR = /^(1\/2|[\d.,½]+) ?[-‐‑–—−:x] ?(1\/2|[\d.,½]+)(?: ?\(?(?:aet|a\.e\.t\.|\d?ot|so|n\.v\.)\)?)?$/
const SET = /^(\d{1,2})[-–—−:/](\d{1,2})$/

/** 3:1, ½-½, or sets such as 6-4 3-6 7-6(5), which count one each. What is in brackets is left out. */
export function parseScores(written: string): Outcome | undefined {
  const text = written.replace(/\([^()]*\)/g, ' ').trim()
  const [, first = '', second = ''] = PAIR.exec(text) ?? []
  const [one, other] = [parseNumber(first), parseNumber(second)]
  if (one !== undefined && other !== undefined) return scored(one, other)

  const sets = text.split(/[\s,;[\]]+/).filter((set) => set !== '')
  const leads = sets.map((set) => SET.exec(set)).map((set) => Number(set?.[1]) - Number(set?.[2]))
  if (leads.length < 2 || leads.some(Number.isNaN)) return undefined
  return scored(leads.filter((lead) => lead > 0).length, leads.filter((lead) => lead < 0).length)
}

/** Spreadsheets turn a typed 1-0 or 2-1 into a date, and 3:1 into a time. */
export function looksConverted(text: string): boolean {
  return /^(?:\d{4}-\d\d-\d\d.*|\d\d?[-. ]+[a-z]{3}|[a-z]{3}[-. ]\d\d|\d+[/.]\d+[/.]\d+|\d+:\d\d:00(?: [ap]m)?)$/i.test(
    text,
  )
}
