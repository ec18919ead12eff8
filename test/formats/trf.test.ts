import fc from 'fast-check'
import { expect, test } from 'vitest'
import { trf } from '../../src/formats/trf/trf.js'
import { gamesIn, outline, wallClock } from './game-files.js'

function player(number: number, name: string, cells: string[], width = 33) {
  const rounds = cells.map((cell) => cell.padStart(10)).join('')
  return `001 ${String(number).padStart(4)}      ${name.padEnd(width)}${' '.repeat(33)} 1.0    1${rounds}\n`
}

const pair = (ann: string, bob: string) => player(1, 'Ann', [ann]) + player(2, 'Bob', [bob])
const TWO_ROUNDS = player(1, 'Ann', ['2 w 1', '2 b =']) + player(2, 'Bob', ['1 b 0', '1 w ='])

test('gives each game once, White first, in order of round, however names are padded', async () => {
  const names = ['Ann', 'Zoë Müller', '李明', 'Иван']
  const round = fc.record({
    seats: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    result: fc.constantFrom(['1', '0', 1], ['0', '1', 0], ['=', '=', 0.5]),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(round, { minLength: 1 }), fc.boolean(), async (rounds, byBytes) => {
      const lines = names.map((name, index) => {
        const cells = rounds.map(({ seats: [white = 0, black = 0], result }) => {
          if (index === white) return `${String(black + 1)} w ${result[0]}`
          return index === black ? `${String(white + 1)} b ${result[1]}` : ''
        })
        return player(
          index + 1,
          name,
          cells,
          byBytes ? 33 + name.length - Buffer.byteLength(name) : 33,
        ).trimEnd()
      })
      expect(await outline(trf, lines.join('\r\n'))).toEqual(
        rounds.map(({ seats: [white = 0, black = 0], result: [, , score] }) =>
          [names[white], `${String(score)},`, names[black], 1 - score].join(' '),
        ),
      )
    }),
    { seed: 5, numRuns: 100 },
  )
})

test.each([
  ['0000 - H', 'U', ['byes', 'byes']],
  ['2 w +', '1 b -', ['forfeits']],
  ['2 w  ', '1 b  ', ['not yet played']],
  ['2 w +', '1 b  ', ['forfeits']],
  ['2 - 0', '1 - 0', ['forfeits']],
  ['2 w ?', '1 b ?', ['unfinished']],
  ['2 w =', '1 b 0', ['Ann 0.5, Bob 0']],
  ['2 b =', '1 w 0', ['Bob 0, Ann 0.5']],
  ['2 w 0', '1 b 0', ['Ann 0, Bob 0']],
  ['2 w 1', '1 b =', ['has the result "1", but']],
  ['2 w 1', '1 b ?', ['has the result "1", but']],
  ['2 w 1', '1 b 1', ['line 1: In round 1, "Ann" has the result "1", but "Bob" (line 2) has "1"']],
  ['2 w 1', '1 w 0', ['same colour']],
  ['2 w 1', '', ['whose line does not say so']],
  ['9 w 1', '', ['meets number 9']],
  ['2 w 1', '1 x 0', ['line 2: The player']],
])('reads %j against %j', async (ann, bob, expected) => {
  expect(await outline(trf, pair(ann, bob))).toEqual(
    expected.map((text): unknown => expect.stringContaining(text)),
  )
})

test('keeps a game with a letter for its result as unrated', async () => {
  expect(await gamesIn(trf, pair('2 b W', '1 w L'))).toMatchObject([
    { rated: false, sides: [{ users: ['Bob'], score: 0 }, { score: 1 }] },
  ])
})

test('keeps namesakes apart', async () => {
  expect(await outline(trf, pair('2 w 1', '1 b 0').replace('Bob', 'ANN'))).toEqual([
    'Ann (no. 1) 1, ANN (no. 2) 0',
  ])
})

test.each([
  ['042 24/09/2010', '2010-09-24', '2010-09-24'],
  ['042 2010/09/24', '2010-09-24', '2010-09-24'],
  ['042 May 29, 2020', '2020-05-29', '2020-05-29'],
  ['042 01/02/2020\n052 14/02/2020', '2020-02-01', '2020-02-01'],
  [`042 01/02/2020\n${'132'.padEnd(91)}20/01/02  20/01/09`, '2020-01-02', '2020-01-09'],
  [`042 2010/09/24\n${'132'.padEnd(91)}24.09.10  25.09.10`, '2010-09-24', '2010-09-25'],
  [`042 2010/09/24\n${'132'.padEnd(101)}10/09/26`, '2010-09-24', '2010-09-26'],
])('dates the rounds from %j', async (headers, ...days) => {
  expect((await gamesIn(trf, `${headers}\n${TWO_ROUNDS}`)).map(({ playedAt }) => playedAt)).toEqual(
    days.map(wallClock),
  )
})

test('asks for the order of a date that nothing settles', async () => {
  const text = `042 01/02/2020\n${TWO_ROUNDS}`
  await expect(gamesIn(trf, text)).rejects.toThrow(/line 1: .*--date-order/)
  expect((await gamesIn(trf, text, { dateOrder: 'mdy' }))[0]?.playedAt).toEqual(wallClock('2020-01-02'))
})

test('each tournament is an event, finished once its rounds are played', async () => {
  const games = await gamesIn(trf, `012 Spring\nXXR 2\n${TWO_ROUNDS}012 Autumn\nXXR 3\n${TWO_ROUNDS}`)
  expect(games.map(({ event, fingerprint }) => [event?.name, event?.finished, fingerprint])).toEqual([
    ['Spring', true, 'round 1'],
    ['Spring', true, 'round 2'],
    ['Autumn', false, 'round 1'],
    ['Autumn', false, 'round 2'],
  ])
})

test('refuses a file past the limit, or with no players', async () => {
  await expect(gamesIn(trf, TWO_ROUNDS.repeat(20_000))).rejects.toThrow('more than 4 million characters')
  await expect(gamesIn(trf, '012 Spring')).rejects.toThrow('no player line')
})

const THREE =
  player(1, 'Ann', ['2 w 1', '3 b =', '0000 - Z']) +
  player(2, 'Bob', ['1 b 0', '0000 - Z', '3 w 1']) +
  player(3, 'Cy', ['0000 - Z', '1 w =', '2 b 0'])

test.each([
  ['an adjourned game', TWO_ROUNDS.replaceAll('=', '?'), false],
  ['a forfeit that only the winner has', TWO_ROUNDS.replace('b =', 'b +').replace('w =', 'w  '), true],
  ['no result against Bye', THREE.replace('Cy ', 'Bye').replaceAll('=', ' '), true],
  ['more rounds than it has pairings for', `XXR 5\n${THREE}`, true],
  ['its second cycle to come', `XXR 6\n${THREE}`, false],
])('tells whether a tournament with %s is finished', async (_, text, finished) => {
  expect((await gamesIn(trf, text))[0]?.event?.finished).toBe(finished)
})

test('takes the ratings, with White first', async () => {
  const rated = (line: string, rating: string) => line.slice(0, 48) + rating + line.slice(52)
  const text = rated(player(1, 'Ann', ['2 b 1']), '2105') + rated(player(2, 'Bob', ['1 w 0']), '   0')
  expect((await gamesIn(trf, text))[0]?.ratings).toEqual([undefined, 2105])
})
