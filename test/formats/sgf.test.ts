import fc from 'fast-check'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { sgf } from '../../src/formats/sgf/sgf.js'
import { gamesIn, outline, wallClock } from './game-files.js'

const game = (rest: string) => `(;GM[1]PB[Ann]PW[Bob]${rest})`

test('finds every game of a collection, whatever its values hold and however it is cut into chunks', async () => {
  const awkward = fc.string({ unit: fc.constantFrom(...Array.from('aB碁\\[]();:')), maxLength: 8 })
  const escaped = (text: string) => text.replace(/[\\\]]/g, '\\$&')
  const record = fc.record({
    name: awkward,
    comment: awkward,
    gap: fc.constantFrom('', ' ', '\r\n'),
    depth: fc.nat(4),
  })
  await fc.assert(
    fc.asyncProperty(
      fc.array(record, { minLength: 1 }),
      fc.integer({ min: 1, max: 99 }),
      async (records, chunkSize) => {
        const games = records.map(({ name, comment, gap, depth }) =>
          [
            '(',
            ';',
            `C[${escaped(comment)}]`,
            'PB',
            `[P${escaped(name)}]`,
            'PW[Bob]RE[W+R]',
            '(;B[aa]'.repeat(depth),
            ')'.repeat(depth + 1),
            '',
          ].join(gap),
        )
        expect(await outline(sgf, games.join(''), { chunkSize })).toEqual(
          records.map(({ name }) => `P${name} 2, Bob 1`),
        )
      },
    ),
    { seed: 5, numRuns: 100 },
  )
})

test.each([
  [
    'Ann 1, Bob 2',
    [
      'B+R',
      'B+',
      'b+0.5',
      'B+Time',
      'Black wins by time forfeit',
      'White resigns',
      '201手完, 黒中押し勝ち',
      '黑中盘胜',
      '흑 불계승',
      '白時間切れ負け',
    ],
  ],
  ['Ann 2, Bob 1', ['W+12.5', '白3目半', '黑超时,白胜', '백 2집반승', '黒投了']],
  ['Ann 1, Bob 1', ['0', 'Draw', 'Jigo', '持碁', '和棋', '무승부']],
  ['forfeits', ['B+F', 'W+Forfeit', '黒不戦勝']],
  ['unfinished', ['', '?', 'Void', '無勝負', '打ち掛け']],
  ['is not a result', ['maybe']],
])('reads results as %s', async (expected, results) => {
  const text = results.map((result) => game(`RE[${result}]`)).join('\n')
  expect(await outline(sgf, text)).toEqual(results.map((): unknown => expect.stringContaining(expected)))
})

test.each([
  ['DT[1996-05-06,07,08]HA[1]', '1996-05-06', undefined],
  ['DT[1996-05,06]HA[0]', '1996-05-01', undefined],
  ['DT[1996,1997]HA[4]', '1996-01-01', 4],
  ['DT[2020-07-25 18:30:00]', '2020-07-25T18:30Z', undefined],
  ['RD[2025年6月12日]', '2025-06-12', undefined],
])('reads the date and handicap of %s', async (rest, date, handicap) => {
  expect(await gamesIn(sgf, game(`RE[B+R]${rest}`))).toMatchObject([{ playedAt: wallClock(date), handicap }])
})

test('reads long names, no first semicolon, bare brackets and prose around the game', async () => {
  const text =
    'Sent (by post)\n(CoPyright[x]PlayerBlack[Ann]PlayerWhite[Bob]C[Ann [3k]: hi :)]REsult[B+R];B[aa])'
  expect(await outline(sgf, text)).toEqual(['Ann 1, Bob 2'])
})

test('decodes by CA before parsing, as a second byte may be a backslash', async () => {
  expect(await outline(sgf, iconv.encode('(;CA[Shift_JIS]PB[ソ]PW[表]RE[B+R])', 'shift_jis'))).toEqual([
    'ソ 1, 表 2',
  ])
})

test('the fingerprint follows the main line, however deep and long', async () => {
  const count = 160_000
  const texts = [
    ';B[aa]'.repeat(count),
    `${'(;B[aa]'.repeat(count)})(;B[bb]C[x])${')'.repeat(count - 1)}`,
    ';B[aa]',
  ]
  const [flat, nested, other] = await gamesIn(sgf, texts.map((moves) => game(`RE[B+R]${moves}`)).join(''))
  expect(nested?.fingerprint).toBe(flat?.fingerprint)
  expect(other?.fingerprint).not.toBe(flat?.fingerprint)
})

test('names the line of a game that is cut short, and refuses a file with none', async () => {
  expect(await outline(sgf, `${game('RE[B+R]')}\n(;PB[An`)).toEqual([
    'Ann 1, Bob 2',
    expect.stringContaining('line 2: The game is cut short'),
  ])
  await expect(outline(sgf, 'hello')).rejects.toThrow('holds no SGF game')
})
