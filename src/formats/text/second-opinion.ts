// jschardet knows many more code pages than our own guess, but misreads a few Western names where ours does not.
import iconv from 'iconv-lite'
import { likelyEncodings } from './guess-encoding.js'
import type { Survey } from './survey.js'

interface Opinion {
  encoding: string
  confidence: number
}

/** The commoner first, which settles a tie. */
const ENCODINGS = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${String(page)}`),
  ...['cp932', 'gb18030', 'cp949', 'big5', 'euc-jp', 'cp874'],
  ...['iso-8859-2', 'iso-8859-5', 'iso-8859-7', 'koi8-r', 'ibm866'],
]
/** To overrule our guess, the library needs this confidence, and this many times what it has in ours. */
const LEAST_CONFIDENCE = 0.03
const LEAD = 1.4
/** Confidence falls with the share of ASCII in the lines, so with this lead it need not have much. */
const CLEAR_LEAD = 2

const BROKEN = /[\x80-\x9f\ufffd]/
const TWO_SCRIPTS = /[a-z][^\P{L}\p{Script=Latin}]|[^\P{L}\p{Script=Latin}][a-z]/u

/** The likeliest first. */
async function opinionsOn(lines: Uint8Array): Promise<Opinion[]> {
  const { detectAll } = await import('jschardet')
  const found = detectAll(lines, { minimumThreshold: 0, detectEncodings: ENCODINGS })
  return ENCODINGS.flatMap((encoding) => {
    const confidence = found.find((each) => each.encoding?.toLowerCase() === encoding)?.confidence
    return confidence === undefined ? [] : { encoding, confidence }
  }).sort((one, other) => other.confidence - one.confidence)
}

function isSound(words: string): boolean {
  const all = words.split(' ')
  return !BROKEN.test(words) && all.filter((word) => TWO_SCRIPTS.test(word)).length < all.length / 2
}

/** The encodings that could have made the text. One alone is an answer. */
export async function guessEncodings({ sample, lines }: Survey): Promise<string[]> {
  const own = likelyEncodings(sample)
  const ownWords = own.map((encoding) => iconv.decode(sample, encoding))
  const readings = (await opinionsOn(lines)).map((each) => ({
    ...each,
    words: iconv.decode(sample, each.encoding),
  }))
  const best = readings.find(({ words }) => isSound(words))
  if (!best) return own

  const agreed = own[ownWords.indexOf(best.words)]
  if (agreed) return [agreed]
  const rival = readings.find(({ words }) => ownWords.includes(words) && isSound(words))?.confidence ?? 0
  const isClear = rival > 0 && best.confidence >= CLEAR_LEAD * rival
  return isClear || best.confidence >= Math.max(LEAST_CONFIDENCE, LEAD * rival) ? [best.encoding] : own
}
