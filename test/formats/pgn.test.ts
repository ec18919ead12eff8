import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pgn } from '../../src/formats/pgn/pgn.js'
import { gamesIn, outline, wallClock } from './game-files.js'

function game(tags: Record<string, string> = {}, moves = '1. e4 e5', separator = '\n') {
  const written = Object.entries({ White: 'Ann', Black: 'Bob', Result: '1-0', ...tags }).map(
    ([name, value]) => `[${name} "${value.replace(/["\\]/g, '\\$&')}"]`,
  )
  return `${written.join(separator)}\n\n${moves}\n\n`
}

test('finds every game, however the file is laid out and cut into chunks', async () => {
  const record = fc.record({
    name: fc
      .string({ unit: fc.constantFrom(...Array.from('aé棋"\\[]{};()%')), maxLength: 8 })
      .map((name) => `P${name}`),
    result: fc.constantFrom(['1-0', 1, 0], ['0-1', 0, 1], ['1/2-1/2', 0.5, 0.5]),
    separator: fc.constantFrom('\n', ' ', '', '\n\n'),
    moves: fc.constantFrom(
      '',
      '1. e4',
      '1. e4 {a\n\n[White "X"]\n[%clk 0:01]} e5',
      '1. e4 ; {\n% {\ne5 (1... c5 {)})',
    ),
  })
  await fc.assert(
    fc.asyncProperty(
      fc.array(record, { minLength: 1 }),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.integer({ min: 1, max: 99 }),
      async (records, end, chunkSize) => {
        const text = records
          .map(({ name, result, moves, separator }) =>
            game({ White: name, Result: result[0] }, moves, separator),
          )
          .join('')
        expect(await outline(pgn, text.replaceAll('\n', end), { chunkSize })).toEqual(
          records.map(({ name, result }) => `${name} ${String(result[1])}, Bob ${String(result[2])}`),
        )
      },
    ),
    { seed: 5, numRuns: 100 },
  )
})

test('a file cut anywhere keeps the games before the cut', async () => {
  const last = game({ White: 'Cy', Date: '2024.01.31' }, '1. e4 {note} (1. d4) 1-0')
  for (let length = 0; length < last.length; length += 1) {
    expect((await outline(pgn, game() + last.slice(0, length)))[0]).toBe('Ann 1, Bob 0')
  }
})

test.each([
  [game({ Result: '*' }), 'unfinished'],
  [game({ Black: '?' }), 'unnamed players'],
  [game({ Black: 'BYE' }), 'byes'],
  [game({ Result: '+/-' }), 'forfeits'],
  [game({ Termination: 'unplayed' }), 'forfeits'],
  [game({ Termination: 'Time forfeit' }), 'Ann 1, Bob 0'],
  [game({ Result: '½-½' }), 'Ann 0.5, Bob 0.5'],
  ['[White "Ann "A" Lee"][Black "Bob"] 1. e4 (1. d4 1-0) 0-1 {end}', 'Ann "A" Lee 0, Bob 1'],
  [game({ Result: '7' }), 'line 1: "7" is not a result'],
  [game({ Date: '2023.02.30' }), 'line 1: "2023.02.30" is not a date'],
  ['[White "Ann"]\n[Black "Bob\n[Result "1-0"]', 'The tag on line 2 is broken'],
  [game({}, '1. e4 {open') + game(), 'never closed'],
  [game({}, '1. e4 {open') + game({}, '1. d4 {shut}'), 'never closed'],
])('reads %j as %s', async (text, expected) => {
  expect(await outline(pgn, text)).toEqual([expect.stringContaining(expected)])
})

test.each([
  [
    { Date: '2024.01.30', UTCDate: '2024.01.31', UTCTime: '01:02:03' },
    { instant: Date.parse('2024-01-31T01:02:03Z') },
  ],
  [{ Date: '2024.01.30', Time: '19:30:00' }, wallClock('2024-01-30T19:30Z')],
  [{ Date: '1928.??.??' }, wallClock('1928-01-01')],
  [{ Date: '20240131' }, wallClock('2024-01-31')],
  [{ Date: '????.??.??', EventDate: '1999.05.??' }, wallClock('1999-05-01')],
  [{ Date: '19??.??.??' }, undefined],
])('dates %j', async (tags, playedAt) => {
  expect(await gamesIn(pgn, game(tags))).toMatchObject([{ playedAt }])
})

test('settles day against month from a later game, or asks', async () => {
  const unclear = game({ Date: '01/02/2024' })
  const [first] = await gamesIn(pgn, unclear + game() + game({ Date: '13/02/2024' }), { chunkSize: 20 })
  expect(first?.playedAt).toEqual(wallClock('2024-02-01'))
  await expect(gamesIn(pgn, unclear)).rejects.toThrow('--date-order')
  expect(await gamesIn(pgn, unclear, { dateOrder: 'mdy' })).toMatchObject([
    { playedAt: wallClock('2024-01-02') },
  ])
})

test.each([
  [{ Site: 'https://lichess.org/abcdEFGH/black#3' }, 'https://lichess.org/abcdEFGH'],
  [{ Site: 'Chess.com', Link: 'https://www.chess.com/live/game/12' }, 'https://www.chess.com/game/live/12'],
  [{ GameURL: 'https://lichess.org/broadcast/open/round-1/abcdEFGH/ijklMNOP' }, undefined],
  [{ Site: 'https://lichess.org/study/abcdEFGH' }, undefined],
])('takes only a link to one game for an id: %j', async (tags, id) => {
  expect(await gamesIn(pgn, game(tags))).toMatchObject([{ id }])
})

test('the fingerprint follows the moves alone', async () => {
  const texts = [
    '1. e4 e5 2. O-O+ 1-0',
    '1.e4! {[%clk 0:03:00]}\n1...e5 $1 (1...c5) 2.0-0',
    '1. e4 e6 2. O-O',
  ]
  const [plain, annotated, other] = await gamesIn(pgn, texts.map((moves) => game({}, moves)).join(''))
  expect(annotated?.fingerprint).toBe(plain?.fingerprint)
  expect(other?.fingerprint).not.toBe(plain?.fingerprint)
})

test('games with a round make an event, in order of round', async () => {
  const text =
    game({ Event: 'Open', Date: '2024.??.??', Round: '10', White: 'Ten' }) +
    game({ Date: '2024.??.??', Round: '2', White: 'Two' }) +
    game({ Event: 'Casual Blitz game', Round: '-' })
  expect(
    (await gamesIn(pgn, text)).map(({ sides, event, rated }) => [sides[0]?.users[0], event?.id, rated]),
  ).toEqual([
    ['Two', 'Open, 2024', undefined],
    ['Ten', 'Open, 2024', undefined],
    ['Ann', undefined, false],
  ])
})

test('a file too large to sort loses no game', async () => {
  expect(await gamesIn(pgn, game().repeat(22_000))).toHaveLength(22_000)
})

test('refuses a file of another kind', async () => {
  await expect(gamesIn(pgn, 'a,b\nc,d\n')).rejects.toThrow('holds no PGN game')
})

test.each([
  ['DefaultDan', 'DefaultDan won by resignation'],
  ['NoShowJo', 'NoShowJo won on time'],
  ['Forfeit', 'Forfeit won by checkmate'],
  ['Walkover', 'Walkover a gagné par abandon'],
  ['Renamed', 'unplayed-99 won - game abandoned'],
  ['default-1', 'default-1さんの勝ち'],
  ['Ann', 'Forfeit on time'],
])('a win by %s is a game: %s', async (White, Termination) => {
  expect(await outline(pgn, game({ White, Termination }))).toEqual([`${White} 1, Bob 0`])
})

test.each([
  'Forfeit',
  'forfeited',
  'Default: Black did not come',
  'No-show',
  'Ann won by forfeit',
  'Black forfeits',
])('a Termination of %s is a forfeit', async (Termination) => {
  expect(await outline(pgn, game({ Termination }, '1-0'))).toEqual(['forfeits'])
})

test("a site's user may be called Bye", async () => {
  const Site = 'https://lichess.org/abcdEFGH'
  expect(await outline(pgn, game({ Black: 'Bye', Site }) + game({ Black: 'Anonymous', Site }))).toEqual([
    'Ann 1, Bye 0',
    'unnamed players',
  ])
})

test.each([
  '[White\n"Ann Lee"]',
  '[White "Ann\n  Lee"]',
  '[White "Ann Lee"\n]',
  '[\nWhite\n"Ann Lee"\n]',
  '[Annotator\n"Cy"][White "Ann\nLee"] [Event "Open [A]\n2024"]',
])('reads a tag over several lines: %j', async (tag) => {
  const text = `${tag}\n[Black "Bob"]\n[Result "1-0"]\n\n1. e4 e5 1-0\n\n`
  const lines = text.split('\n').length
  for (const chunkSize of [1, 1000]) {
    expect(await outline(pgn, text + game({ Result: '7' }), { chunkSize })).toEqual([
      'Ann Lee 1, Bob 0',
      expect.stringContaining(`line ${String(lines)}:`),
    ])
  }
  expect((await gamesIn(pgn, text))[0]?.fingerprint).toBe((await gamesIn(pgn, game()))[0]?.fingerprint)
})

test('keeps less than a whole point as an unrated game, but 0-0 without moves is a forfeit', async () => {
  const text = game({ Result: '1/2-0' }) + game({ Result: '0-0' }) + game({ Result: '0-0' }, '0-0')
  expect(await outline(pgn, text)).toEqual(['Ann 0.5, Bob 0', 'Ann 0, Bob 0', 'forfeits'])
  expect(await gamesIn(pgn, text)).toMatchObject([{ rated: false }, { rated: false }])
})

test('takes the ratings that are given', async () => {
  const text = game({ WhiteElo: '2105', BlackElo: '?' }) + game({ WhiteElo: '0', BlackElo: '1500?' }) + game()
  expect((await gamesIn(pgn, text)).map(({ ratings }) => ratings)).toEqual([
    [2105, undefined],
    [undefined, 1500],
    undefined,
  ])
})

test('groups games by a tag, and refuses one that no game has', async () => {
  const text = game({ TimeControl: '180+2' }) + game()
  const games = await gamesIn(pgn, text, { splitBy: 'timeControl' })
  expect(games.map(({ group }) => group)).toEqual(['180+2', undefined])
  await expect(gamesIn(pgn, text, { splitBy: 'Speed' })).rejects.toThrow(/tag "Speed".*"timecontrol"/)
})
