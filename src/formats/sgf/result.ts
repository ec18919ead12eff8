export type GoResult = 'black' | 'white' | 'draw' | 'forfeits' | 'unfinished'

const FORFEIT = /^[bw]\w* ?\+ ?f\b|(?:forfeit|default)(?:s|ed|ure)?\b|不[戦战戰]|[棄弃][権权權]|부전|기권/
const UNFINISHED =
  /^[?*-]*$|^(?:void|unknown|unfinished|none|no result|left unfinished|(?:game )?suspended|both lost)\b|\badjourned\.?$|無勝負|无胜负|打ち?[掛挂]|中[断斷止]|未完|不明|両[者方]?負|무효/
const DRAW = /^(?:0$|=|d$|(?:drawn?|jigo|tied?)\b)|持碁|ジゴ|引き?分|和[棋局]|^和$|平局|무승부|빅/
const COLOUR = /\b(?:black|white|b|w)\b|[黒黑흑白백]/g
const WINS = /\bwins?\b|\bwon\b|[勝胜승]/
const LOSES = /\b(?:loses|lost|resigns|resigned)\b|[負负패]|投了|[认認][输輸]|超[时時]|時間切れ/
const RESULT_WORD = /^(?:.|black|white|wins?|won|lost|loses|resign(?:s|ed)?|[黒黑흑白백][番方棋])$/

function winnerOf(colour: string | undefined, won: boolean): GoResult | undefined {
  if (colour === undefined) return undefined
  return /^[b黒黑흑]/.test(colour) === won ? 'black' : 'white'
}

function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase()
}

/** Prose may name a player, whose name must not be read as words: "Blackburn won", or 白石勝ち. */
function withColourFor(name: string, colour: string, text: string): string {
  const at = text.indexOf(name)
  if (at < 0 || RESULT_WORD.test(name) || name === text || !/\p{L}/u.test(name)) return text
  const [before, after] = [text.slice(0, at), text.slice(at + name.length)]
  const isOtherWord = /(?:[a-z\d]|\+ ?|\b(?:by|on) )$/.test(before) || /^[a-z]/.test(after)
  return isOtherWord ? text : before + colour + after
}

function withoutNames(written: string, black: string, white: string): string {
  const players = [
    { name: folded(black), colour: '黒' },
    { name: folded(white), colour: '白' },
  ].sort((one, other) => other.name.length - one.name.length)
  // A surname that starts with a colour is often written alone.
  const surnames = players
    .map(({ name, colour }) => ({ name: /^[黒黑白백]\p{Lo}/u.exec(name)?.[0] ?? '', colour }))
    .filter(({ name }, index, both) => name !== both[1 - index]?.name && !WINS.test(name))
  return [...players, ...surnames].reduce(
    (text, { name, colour }) => withColourFor(name, colour, text),
    folded(written),
  )
}

/** Reads RE as the standard has it, or as English, Japanese, Chinese or Korean prose. */
export function goResultIn(written: string, black: string, white: string): GoResult | undefined {
  const text = withoutNames(written, black, white)
  if (FORFEIT.test(text) && !/time(?:out)?\b/.test(text)) return 'forfeits'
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
