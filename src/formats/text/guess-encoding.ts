import iconv from 'iconv-lite'

/** How surprising a character is in text of one encoding, in bits, given its bytes as one number. */
type Surprise = (character: string, code: number) => number

const JAPANESE = new Set(
  '佐藤鈴木高橋田中伊渡辺山本村小林加吉井上松清水森池川石野原岡島崎大太郎一子美名前勝負白黒日対局段',
)
const CHINESE = new Set(
  '王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘于蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔' +
    '钟谭陆汪范金石廖贾夏付方白孟江段常古柯聂伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀英华平刚文建国志海小晓龙飞力洁红' +
    '玉东波辉鹏宇浩俊的一是不了人在有中大上黑胜负和棋局赛手队名日期结果分主客北京',
)
const KOREAN = new Set(
  '김이박최정강조윤장임한오서신권황안송류전홍고문양손배백허유남심노하곽성차주우구민진지엄채원천방공현함변염여추도소' +
    '석선설마길연위표명기반왕금옥육인맹제모영수준호희은재승혜경동상철훈환태용미숙순자예아윤빈규종창세돌병광형혁식근' +
    '다는의에을를가로사대국흑단급무패결과날짜점팀리그바둑일시',
)

function between(code: number, least: number, most: number): boolean {
  return code >= least && code <= most
}

function western(character: string): number {
  if ('éèáàäöüñçíóúøåæßãâêôëšž½’–'.includes(character.toLowerCase())) return 5
  return /[\p{Script=Latin}“”‘—…€£°«»\u00a0]/u.test(character) ? 7 : 11
}

function cyrillic(character: string): number {
  if (/[а-яё]/.test(character)) return 5.5
  return /\p{Script=Cyrillic}/u.test(character) ? 8 : 11
}

function japanese(character: string, code: number): number {
  if (JAPANESE.has(character) || /[ぁ-んァ-ヶー、。・\u3000]/.test(character)) return 7.5
  if (code <= 0xff) return 8.5
  return between(code, 0x889f, 0x9872) || code < 0x829f ? 11.5 : 17
}

function chinese(character: string, code: number): number {
  if (CHINESE.has(character) || '，。：、（）'.includes(character)) return 8
  if ((code & 0xff) < 0xa1 || code < 0xa1a1) return 18
  return between(code, 0xb0a1, 0xd7f9) ? 12 : 15
}

function korean(character: string, code: number): number {
  if (KOREAN.has(character)) return 7
  if ((code & 0xff) < 0xa1 || code < 0xa1a1) return 20
  return between(code, 0xb0a1, 0xc8fe) ? 12.5 : 17
}

const CANDIDATES: Record<string, Surprise> = {
  'windows-1252': western,
  'windows-1251': cyrillic,
  shift_jis: japanese,
  gbk: chinese,
  'euc-kr': korean,
}

const ASCII_BITS = 4.5
const BROKEN_BITS = 60
/** The best reading must be four times as likely as the next. */
const LEAD_BITS = 2
/** Past this, even the best reading is noise, and the text is in some other encoding. */
const MOST_BITS_A_BYTE = 8

/** Words seldom mix scripts, change to capitals midway, or hold a run of accented letters. */
const UNLIKELY = [
  /[a-z](?=[^\P{L}\p{Script=Latin}])|[^\P{L}\p{Script=Latin}](?=[A-Za-z])/gu,
  /\p{Ll}(?=[^\P{Lu}A-Z])/gu,
  /[\u00a0-\u024f](?=[\u00a0-\u024f])/gu,
  /[\u00a0-\u024f](?=[\u00a0-\u024f]{2})/gu,
]
const UNLIKELY_BITS = 5

function surpriseAt(sample: Buffer, encoding: string, surprise: Surprise): number {
  const text = iconv.decode(sample, encoding)
  const known = new Map([['\ufffd', BROKEN_BITS]])
  let bits = 0
  for (const character of text) {
    let cost = character < '\x80' ? ASCII_BITS : known.get(character)
    if (cost === undefined) {
      const code = iconv.encode(character, encoding).reduce((sum, byte) => sum * 256 + byte, 0)
      known.set(character, (cost = surprise(character, code)))
    }
    bits += cost
  }
  return UNLIKELY.reduce((sum, pattern) => sum + UNLIKELY_BITS * (text.match(pattern)?.length ?? 0), bits)
}

/** The encodings that could have made the sample, likeliest first. One alone is an answer. */
export function likelyEncodings(sample: Buffer): string[] {
  const scored = Object.entries(CANDIDATES)
    .map(([encoding, surprise]) => ({ encoding, bits: surpriseAt(sample, encoding, surprise) }))
    .sort((one, other) => one.bits - other.bits)
  const best = Math.min(...scored.map(({ bits }) => bits))
  const ascii = sample.filter((byte) => byte < 0x80).length
  const allowance = 2 * UNLIKELY_BITS + ascii * ASCII_BITS + (sample.length - ascii) * MOST_BITS_A_BYTE
  if (best > allowance) return []
  return scored.filter(({ bits }) => bits < best + LEAD_BITS).map(({ encoding }) => encoding)
}
