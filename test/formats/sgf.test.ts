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
  ['unfinished', ['', '?', 'Void', 'has adjourned.', '無勝負', '打ち掛け']],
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

test.each([
  ['Ann', 'Blackburn', 'Blackburn won', 2],
  ['Tiernan', 'Bob', 'Tiernan wins by resignation', 1],
  ['Voidwalker', 'Bob', 'Voidwalker resigned', 2],
  ['Default', 'Bob', 'Default wins on time', 1],
  ['DefaultDan', 'Bob', 'W+R (DefaultDan resigned)', 2],
  ['白石勇一', '田中', '白石中押し勝ち', 1],
  ['Won', 'Bob', 'White won', 2],
])('does not take the names %s and %s for words in %s', async (black, white, result, place) => {
  expect(await outline(sgf, `(;PB[${black}]PW[${white}]RE[${result}])`)).toEqual([
    `${black} ${String(place)}, ${white} ${String(3 - place)}`,
  ])
})

test('a forfeit stays one, whatever the players are called', async () => {
  const text = '(;PB[Forfeit]PW[F]RE[B+Forfeit])(;PB[Default]PW[Bob]RE[White wins by default])'
  expect(await outline(sgf, text)).toEqual(['forfeits', 'forfeits'])
})

test.each([
  [
    '(;GM[1];B[aa](;PB[Ann]PW[Bob]RE[B+R];W[bb])(;PB[Cy]PW[Di]RE[W+R];W[cc]))',
    ['Ann 1, Bob 2', 'Cy 2, Di 1'],
  ],
  [
    '(;GM[1](;B[aa])(;B[bb](;W[cc]PB[Ann]PW[Bob]RE[0])(;W[dd]PB[Cy]PW[Di]RE[B+1])))',
    ['Ann 1, Bob 1', 'Cy 1, Di 2'],
  ],
  [game('(;RE[B+R];B[aa])(;RE[W+R];B[bb](;W[cc])(;W[dd]))'), ['Ann 1, Bob 2', 'Ann 2, Bob 1']],
  [game('RE[?](;RE[B+R];B[aa])(;PB[Bob]PW[Ann]RE[B+R];B[bb])'), ['Ann 1, Bob 2', 'Bob 1, Ann 2']],
  [game('RE[B+R](;B[aa])(;B[bb]PB[Cy]PW[Di]RE[W+R])'), ['Ann 1, Bob 2', 'Cy 2, Di 1']],
  [game('RE[B+R](;B[aa])(;B[bb]RE[W+R])(;B[cc]PB[Ann]PW[Bob]RE[B+R])(;DT[2020-01-01])'), ['Ann 1, Bob 2']],
])('finds a game for each node with game information in %s', async (text, expected) => {
  expect(await outline(sgf, text)).toEqual(expected)
})

test('a game in a branch is the same game as on its own', async () => {
  const info = 'PB[Cy]PW[Di]RE[W+R]DT[2024-03-08]'
  const merged = `(;HA[2];B[aa](;W[bb]PB[Ann]PW[Bob]RE[B+R]DT[2024-03-01])(;W[cc]${info}(;B[dd])(;B[ee])))`
  expect((await gamesIn(sgf, merged))[1]).toEqual(
    (await gamesIn(sgf, `(;HA[2]${info};B[aa];W[cc];B[dd])`))[0],
  )
})

test('groups games by a property, and refuses one that no game has', async () => {
  const text = game('RE[B+R]SZ[9]') + game('RE[B+R]SZ[19]')
  expect((await gamesIn(sgf, text, { splitBy: 'sz' })).map(({ group }) => group)).toEqual(['9', '19'])
  await expect(gamesIn(sgf, text, { splitBy: 'size' })).rejects.toThrow(/property "size".*"SZ"/)
})
