import { describe, expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { findingsOf, notesOf } from './table-reading.js'

const numbered = (count, row) => Array.from({ length: count }, (_, index) => row(index))
const inTurn = (lines, count) => numbered(count, (at) => lines[at % lines.length])
const each = (lines, times) => lines.flatMap((line) => numbered(times, () => line))
const day = (at) => `2024-03-${String((at % 28) + 1).padStart(2, '0')}`

const chess = numbered(77, (at) => `${day(at)},W${at % 7},B${at % 11},${['1-0', '0-1', '1/2-1/2'][at % 3]}`)
const scored = (count) => numbered(count, (at) => `${day(at)},H${at % 23},A${at % 29},${at % 5},${at % 7}`)
const SCORED = 'date,home,away,home_score,away_score'

/** The same numbers on every run. */
function dice() {
  let state = 7
  return (sides) => (state = (state * 48_271) % 2_147_483_647) % sides
}

function amongFour(count) {
  const roll = dice()
  const names = ['Ann', 'Bob', 'Cy', 'Di']
  return numbered(count, () => {
    const first = roll(4)
    return [names[first], names[(first + 1 + roll(3)) % 4], ...(roll(2) ? [1, 0] : [0, 1])]
  })
}

async function gamesIn(header, lines) {
  const findings = await findingsOf(csv, [header, ...lines].join('\n'))
  expect(findings.filter(({ kind }) => kind === 'bad')).toEqual([])
  return findings.filter(({ kind }) => kind === 'game').length
}

describe('equal rows are rematches', () => {
  it.each([
    ['where 77 rows come about 26 times', 'date,white,black,result', inTurn(chess, 2000)],
    ['where each comes three times', 'date,white,black,result', inTurn(chess, 231)],
    ['with scores', SCORED, inTurn(scored(77), 2000)],
    ['in even runs', SCORED, each(scored(77), 26)],
    ['where only the first thousand come twice', SCORED, inTurn(scored(500), 3000)],
    [
      'at different times',
      `${SCORED},time`,
      scored(20).flatMap((line) => [9, 10, 11].map((hour) => `${line},${hour}:05`)),
    ],
    [
      'with different openings',
      'date,white,black,result,opening',
      chess.flatMap((line) => ['Slav', 'French', 'Dutch'].map((opening) => `${line},${opening}`)),
    ],
    [
      'under the name of what was played',
      'date,game,winner,loser',
      each(
        numbered(6, (at) => `${day(at)},Hex,Ann,Bob`),
        2,
      ),
    ],
    [
      'in a series that one side swept',
      'match,winner,loser',
      each(
        numbered(8, (at) => `${at + 1},Ann,P${at}`),
        3,
      ),
    ],
    ['where chance pairs them off', 'player1,player2,score1,score2', amongFour(20_000).map(String)],
  ])('%s', async (_, header, lines) => {
    expect(await gamesIn(header, lines)).toBe(lines.length)
  })

  it('and the summary says so where the first rows looked doubled', async () => {
    const findings = await findingsOf(csv, [SCORED, ...inTurn(scored(500), 1500)].join('\n'))
    expect(notesOf(findings)).toContain('Counted 1,000 rows that equal an earlier one as rematches.')
  })
})

describe('a game counts once', () => {
  const clubs = ['Otters', 'Herons', 'Voles', 'Stoats']
  const league = clubs.flatMap((home) => clubs.filter((away) => away !== home).map((away) => [home, away]))
  const byMembers = league.flatMap(([home, away], at) =>
    ['Ann of', 'Bob of'].flatMap((name) =>
      [home, away].map((club) => `${day(at)},${home},${away},1,0,${name} ${club}`),
    ),
  )
  it.each([
    ['where each comes twice, and a rematch four times', SCORED, each([...scored(30), scored(1)[0]], 2), 31],
    [
      'where it comes once for each of four players',
      'date,red1,red2,blue1,blue2,red_score,blue_score',
      each(
        numbered(12, (at) => `${day(at)},Ann,P${at},Cy,Di,10,${at % 3}`),
        4,
      ),
      12,
    ],
    ['with a row for each scorer', `${SCORED},scorer`, byMembers, 12],
    ['with a row for each member, under any header', `${SCORED},strelec`, byMembers, 12],
    [
      'with a row for each incident beside its score',
      `${SCORED},incident`,
      scored(20).flatMap((line) => ['corner', 'foul', 'offside'].map((incident) => `${line},${incident}`)),
      20,
    ],
    [
      'where many rematches are each listed from both sides',
      'player1,player2,score1,score2',
      amongFour(1500).flatMap(([one, other, own, theirs]) => [
        `${one},${other},${own},${theirs}`,
        `${other},${one},${theirs},${own}`,
      ]),
      1500,
    ],
  ])('%s', async (_, header, lines, games) => {
    expect(await gamesIn(header, lines)).toBe(games)
  })
})
