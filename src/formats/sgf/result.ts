export type GoResult = 'black' | 'white' | 'draw' | 'forfeits' | 'unfinished'

const FORFEIT = /^[bw]\w* ?\+ ?f\b|forfeit|default|不[戦战戰]|[棄弃][権权權]|부전|기권/
const UNFINISHED =
  /^[?*-]*$|^(?:void|unknown|unfinished|none|no result|left unfinished|(?:game )?suspended|both lost)|無勝負|无胜负|打ち?[掛挂]|中[断斷止]|未完|不明|両[者方]?負|무효/
const DRAW = /^(?:0$|=|d$|draw|jigo|tie)|持碁|ジゴ|引き?分|和[棋局]|^和$|平局|무승부|빅/
const COLOUR = /black|white|\b[bw]\b|[黒黑흑白백]/g
const WINS = /\bwins?\b|\bwon\b|[勝胜승]/
const LOSES = /\b(?:loses|lost|resigns|resigned)\b|[負负패]|投了|[认認][输輸]|超[时時]|時間切れ/

function winnerOf(colour: string | undefined, won: boolean): GoResult | undefined {
  if (colour === undefined) return undefined
  return /^[b黒黑흑]/.test(colour) === won ? 'black' : 'white'
}

/** Reads RE as the standard has it, or as English, Japanese, Chinese or Korean prose. */
export function goResultIn(written: string): GoResult | undefined {
  const text = written.normalize('NFKC').toLowerCase()
  if (FORFEIT.test(text) && !/time/.test(text)) return 'forfeits'
  const standard = /^(b|w|black|white) ?(?:\+|$)/.exec(text)
  if (standard) return winnerOf(standard[1], true)
  if (UNFINISHED.test(text)) return 'unfinished'
  if (DRAW.test(text)) return 'draw'
  for (const verb of [WINS, LOSES]) {
    const at = text.search(verb)
    if (at >= 0) return winnerOf(text.slice(0, at).match(COLOUR)?.at(-1), verb === WINS)
  }
  // A margin with no verb, such as 白3目半, belongs to the winner.
  return winnerOf(/([黒黑흑白백])番? ?(?:\+|中[押盘盤]|불계|[\d.半반]+ ?[目子집点點])/.exec(text)?.[1], true)
}
