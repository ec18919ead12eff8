import type { SkipReason } from '../format.js'
import { isBlank, parseNumber, type Fault } from './cells.js'

/** `lead` is 1 where the first side won, -1 where it lost and 0 for a draw. */
export interface Outcome {
  lead: number
  scores?: [number, number]
  /** The cell says who won, where others leave that to be worked out. */
  isStated?: boolean
  /** The scores are level, and a shoot-out gave the lead. */
  byShootOut?: boolean
  /** The cell names the winner with a slip of spelling. */
  isMisspelt?: boolean
}

export type Reading = Outcome | SkipReason | Fault

export const WIN: Outcome = { lead: 1, isStated: true }
export const DRAW: Outcome = { lead: 0, isStated: true }
export const LOSS: Outcome = { lead: -1, isStated: true }

export function stated(lead: number): Outcome {
  return lead > 0 ? WIN : lead < 0 ? LOSS : DRAW
}

export function isOutcome(reading: Reading | undefined): reading is Outcome {
  return typeof reading === 'object' && 'lead' in reading
}

export function scored(first: number, second: number): Outcome {
  return { lead: Math.sign(first - second), scores: [first, second] }
}

/** 1–0 or 2–0, which is awarded for a forfeit where real scores are high, or 0–0. */
export function isToken(scores: readonly number[]): boolean {
  return scores.includes(0) && scores.every((score) => [0, 1, 2].includes(score))
}

export function reversed(outcome: Outcome): Outcome {
  const { lead, scores } = outcome
  return { ...outcome, lead: 0 - lead, ...(scores && { scores: [scores[1], scores[0]] }) }
}

const LONGEST_REMARK = 50
const FORFEIT =
  /^(?:[bw]\+f(?:orfeit)?|\+ ?[-:/]? ?-|- ?[-:/]? ?\+|- ?[:/] ?-|[01]f ?- ?[01]f?|[01] ?- ?[01] ?ff?|-1 ?[-:] ?0|(?:0|-1)(?: - |:|-)-1|ff?|def\.?|default|awarded|wo|(?:double )?forfeit(?:ed)?|forfait|no[- ]?show|kampflos)$|^forfeit[a-z]{0,2}\b(?!.*time)|\bw[/.]o\b|walk[- ]?over|\((?:forfeit|ff?|wo)\)|^[\d :–-]+ \(?(?:forfeit|forfait|ff|wo|kampflos)\b/i
const UNFINISHED =
  /^(?:\*|void|unfinished|incomplete|(?:match )?abandoned(?: .*)?|no result .*|aban|abnd|abd|abn|aborted|adjourned|suspended|ongoing|in[ _]progress|[io]n[ _]play|playing|live|en (?:vivo|juego|cours)|ao vivo|half[ -]?time|(?:1st|2nd) half|перерыв|no[ _-]?(?:result|contest)|no decision(?: yet)?|nc(?: \(.*|\/nc)?|n\/?r|abgebrochen|abbruch|annulliert|suspendid[oa]|anulad[oa]|annul[ée]e?|annullata|sospesa|gestaakt|przerwany|anulowany.*|ノーゲーム|노게임)$/i
const UNPLAYED =
  /^(?:postponed|ppd|pst|postp?\.?|p ?- ?p|(?:match )?cancell?ed|canc|scheduled|planned|geplan[td]|timed|upcoming|pending|not[ _](?:yet[ _])?(?:played|started|reported)(?: yet)?|unplayed|unreported|abgesagt|ausgefallen|ausfall|verlegt|verschoben|report[ée]e?|à venir|aplazad[oa]|pendiente|programad[oa]|cancelad[oa]|adiad[oa]|rinviata|afgelast|uitgesteld|inställd|odwołany|przełożony|ertelendi|отмен[её]н|перенес[её]н|中止|延期|未定|取消|未开赛|예정|취소|우천취소|연기|vs?\.?|:)$/i

/** Why a result or a status says that there is nothing to rate. */
export function reasonToSkip(written: string): SkipReason | undefined {
  const text = written.replace(/^[*([]+(\p{L}[^*()]*)[*)\]]+$/u, '$1')
  if (FORFEIT.test(text)) return 'forfeits'
  if (UNFINISHED.test(text)) return 'unfinished'
  if (isBye(text)) return 'byes'
  if (UNPLAYED.test(text) || isBlank(text)) return 'not yet played'
  // Programs write match_abandoned, not-played or STATUS_POSTPONED.
  const spaced = text.replace(/^status_/i, '').replace(/(?<=\p{L}{2})[_-](?=\p{L}{2})/gu, ' ')
  return spaced === text || text.length > LONGEST_REMARK ? undefined : reasonToSkip(spaced)
}

/** Such a game has no winner, even where it stands under one. */
export function isVoid(text: string): boolean {
  return /^(?:no[ _-]?contest|nc)(?: \(.*)?$/i.test(text)
}

/** A short remark such as "Team 2 forfeits", and not a loss on time or a report that has the word in it. */
export function tellsOfForfeit(text: string): boolean {
  return (
    text.length < LONGEST_REMARK &&
    !/time/i.test(text) &&
    /(?<!\b(?:no|not|not a) )\b(?:forfeit(?:s|ed)?|forfait|walk-?o[vw]er|kampflos)\b|^\(?w\/o\)?$/i.test(text)
  )
}

/** A short remark such as "Cy left, adjourned", unless it goes on to say that the game was finished after all. */
export function tellsOfStoppage(text: string): boolean {
  const spaced = text.length < LONGEST_REMARK ? text.replace(/[_-]/g, ' ') : ''
  return (
    /\b(?:adjourned|abandoned|aborted|unfinished|incomplete|(?:not|never) (?:finish|complet)ed|did ?n[o']t finish|called off|no result|(?:game|match|play) (?:suspended|interrupted)|abgebrochen|gestaakt)\b/i.test(
      spaced,
    ) && !/resumed|continued|stands|stood|(?<!not |never |un)(?:finish|complet)ed/i.test(spaced)
  )
}

/** A remark that says no more than "postponed" or the like. */
export function tellsOfNoPlay(text: string): boolean {
  return text.length > 5 && UNPLAYED.test(text)
}

export function isBye(text: string): boolean {
  return /^[-(* ]*(?:bye(?: week)?|spielfrei|freilos)[-)* ]*$/i.test(text)
}

const DRAWN =
  /^(?:d|t|x|=|(?:match )?(?:draw|drawn|tie|tied)|drew|halved|all square|a\/s|egal|seri|(?:drew|draws|tied|ties) with|jigo|remise?|unentschieden|(?:match )?nul|[ée]galit[ée]|empate|tablas|pareggio|patta|gelijk(?:spel)?|oavgjort|uavgjort|uafgjort|tasapeli|remíza|döntetlen|berabere|ничья|нічия|引き?分け?|平局?|和棋?|무승부|무|△|stalemate|agreed|repetition|insufficient|50move|timevsinsufficient)$/
const WON =
  /^(?:w|win|won|wins|winner|beats?|defeat(?:s|ed)|victory|true|yes|otw|sow|sieg|gewonnen|victorie|victoire|gagn[ée]|victoria|vit[óo]ria|vittoria|ganado|winst|vinst|wygrana|победа|勝ち?|勝利|胜利?|승리?|○|◯)$/
const LOST =
  /^(?:l|loss|lose|lost|loser|los(?:t|es) to|defeat|false|no|otl|sol|checkmated|resigned|timeout|niederlage|verloren|d[ée]faite|perdu|înfrângere|derrota|sconfitta|perdido|verlies|förlust|przegrana|porażka|поражение|負け?|敗北?|负|失败|패배?|●)$/

/** A word in lower case, from the point of view of the side that it describes. */
export function parseVerdict(word: string): Outcome | undefined {
  return WON.test(word) ? WIN : LOST.test(word) ? LOSS : DRAWN.test(word) ? DRAW : undefined
}

/** W/L gives each side its own result. This is the first of them. */
export function parseVerdictPair(text: string): Outcome | undefined {
  const [, own = '', other = ''] = /^(w|l|win|won|loss|lost) ?[-/:] ?(\p{L}+)$/u.exec(text) ?? []
  const verdict = parseVerdict(own)
  return verdict && parseVerdict(other)?.lead === -verdict.lead ? verdict : undefined
}

export function isGoResult(text: string): boolean {
  return /^(?:[bw]|black|white) ?\+/i.test(text)
}

/** Spreadsheets turn a typed 1-0 or 2-1 into a date, and 3:1 into a time. */
export function looksConverted(text: string): boolean {
  return /^(?:\d{4}-\d\d-\d\d.*|\d\d?[-. ]+[a-z]{3}|[a-z]{3}[-. ]\d\d|\d+[/.]\d+[/.]\d+|\d+:\d\d:00(?: [ap]m)?)$/i.test(
    text,
  )
}

/** 1 (4) is one goal, and four in the shoot-out. */
export function parseScore(text: string): { score: number; shootOut?: number } | undefined {
  const score = parseNumber(text)
  if (score !== undefined) return { score }
  // Runs and wickets, as in 180/7; or goals, behinds and points, as in 12.14 (86).
  const [, runs, points] =
    /^(\d{2,3}) ?\/ ?(?:\d|10)d?(?: ?\(.*\))?$|^\d\d?\.\d\d? ?\((\d{1,3})\)$/.exec(text) ?? []
  if (runs ?? points) return { score: Number(runs ?? points) }
  // The same as 12.14.86, which is no date if it adds up.
  const [, goals, behinds, total] = /^(\d\d?)\.(\d\d?)\.(\d{1,3})$/.exec(text) ?? []
  if (6 * Number(goals) + Number(behinds) === Number(total)) return { score: Number(total) }
  const [, before, main, after] =
    /^(?:\((\d+)\) ?)?(\d+)(?: ?\((\d+)\)|\*| ?\(?(?:f(?:\/\w+)?|\d?ot|so|a\.?e\.?t\.?|pts?)\)?)?$/i.exec(
      text.replace(/\s+/g, ' '),
    ) ?? []
  if (main === undefined) return undefined
  const bracketed = before ?? after
  return bracketed === undefined ? { score: +main } : { score: +main, shootOut: +bracketed }
}
