import { describe, expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { openFile } from '../../src/formats/detect.js'
import { json } from '../../src/formats/records/json.js'
import { parseOnly } from '../../src/transfer/import/columns-option.js'
import { findingsOf, notesOf, readsEach, rows } from './table-reading.js'
import { toldIn } from './told.js'

const only = (...conditions) => ({ only: conditions.map(parseOnly) })
const LEAGUE =
  'Season,Cup,Home,Away,Score / 2023,yes,Otters,Herons,1-0 / 2024,,Herons,Voles,2-1 / 2024,Yes,Voles,Otters,0-3 / 2025,,Otters,Herons,1-1'

describe('--only', () => {
  readsEach([
    ['one value', LEAGUE, ['Herons 2 > Voles 1', 'Otters 3 > Voles 0'], only('season=2024')],
    ['either of two', LEAGUE, ['Otters 1 > Herons 0', 'Otters 1 = Herons 1'], only('Season=2023', '1=2025')],
    ['two columns', LEAGUE, ['Otters 3 > Voles 0'], only('Season=2024', 'Cup=YES')],
    ['empty cells', LEAGUE, ['Herons 2 > Voles 1', 'Otters 1 = Herons 1'], only('Cup=')],
    [
      'a date that stands in a row that is left out',
      'Date,Div,Home,Away,Score / 2024-03-14,A,Ann,Bob,5-3 / ,B,Cy,Di,1-0',
      ['2024-03-14 Cy 1 > Di 0'],
      only('Div=B'),
    ],
    [
      'rows that lie past the sample',
      `Season,Home,Away,Score / ${'2023,Otters,Herons,1-0 / 2023,Voles,Otters,2-2 / 2023,Herons,Voles,0-1 / '.repeat(500)}2024,Herons,Voles,2-1`,
      ['Herons 2 > Voles 1'],
      only('Season=2024'),
    ],
  ])

  it('counts what it left out, in JSON too', async () => {
    const records = ['a', 'b', 'b'].map((pool) => ({ pool, winner: `Ann ${pool}`, loser: 'Bob' }))
    const findings = await findingsOf(json, JSON.stringify(records), only('pool=a'))
    expect(toldIn(findings)).toEqual(['Ann a > Bob'])
    expect(notesOf(findings)).toContain('Left out 2 rows that --only does not ask for.')
  })

  it.each([
    [['Season=2042'], 'No row has "2042" in column "Season". Give --only one of "2023", "2024", "2025".'],
    [['Season=2025', 'Cup=yes'], 'No row meets every --only at once.'],
    [['Year=2024'], '--only names "Year", but there is no such column.'],
    [['2024'], 'write it like --only Season=2024'],
  ])('refuses %j', async (conditions, message) => {
    await expect(async () => findingsOf(csv, rows(LEAGUE), only(...conditions))).rejects.toThrow(message)
  })

  it('is refused where there is no table, and not passed over', async () => {
    const file = {
      path: 'club.pgn',
      name: 'club.pgn',
      async *bytes() {
        yield Buffer.from('[White "Ann"]\n[Black "Bob"]\n\n1-0')
      },
    }
    await expect(openFile(file, only('Round=1'))).rejects.toThrow('this is PGN')
  })

  it('is offered where statistics stand between the results', async () => {
    const meetings = [
      ['Ann', 'Bob', 6, 4],
      ['Bob', 'Cy', 3, 5],
      ['Cy', 'Ann', 8, 3],
    ]
    const lines = meetings.flatMap(([one, other, ours, theirs]) => [
      `${one},${other},points,${ours}`,
      `${one},${other},twenties,11`,
      `${other},${one},points,${theirs}`,
      `${other},${one},twenties,14`,
    ])
    const text = ['Player,Opponent,Kind,Score', ...lines].join('\n')
    await expect(findingsOf(csv, text)).rejects.toThrow('With --only Kind=points')
    expect(toldIn(await findingsOf(csv, text, only('Kind=points')))).toEqual([
      'Ann 6 > Bob 4',
      'Cy 5 > Bob 3',
      'Cy 8 > Ann 3',
    ])
  })
})

describe('games as blocks of lines', () => {
  const BLOCKS =
    'Ann,Mars,139 / Bob,Luna,132 / Cy,Io,95 /  / Bob,Mars,155 / Cy,Luna,150 /  / Cy,Mars,90 / Ann,Io,101'
  const GAMES = ['Ann 139 > Bob 132 > Cy 95', 'Bob 155 > Cy 150', 'Ann 101 > Cy 90']
  readsEach([['blocks under a header', `Player,Faction,Score / ${BLOCKS}`, GAMES]])

  it('asks which column has the players where nothing says so', async () => {
    await expect(findingsOf(csv, rows(BLOCKS))).rejects.toThrow('With --columns player=1,score=3')
    expect(toldIn(await findingsOf(csv, rows(BLOCKS), { columns: { player: '1', score: '3' } }))).toEqual(
      GAMES,
    )
  })
})

readsEach([
  [
    'two who name each other, each with all their rows together',
    'Week,Name,Opponent,Score / 1,Ann,Bob,5 / 1,Ann,Bob,1 / 1,Bob,Ann,3 / 1,Bob,Ann,7 / 2,Cy,Ann,2 / 2,Ann,Cy,4 / 3,Bob,Cy,6 / 3,Cy,Bob,0 / 4,Ann,Cy,1 / 4,Cy,Ann,2 / 5,Bob,Ann,9 / 5,Ann,Bob,8 / 6,Bob,Cy,6 / 6,Cy,Bob,7 / 7,Ann,Cy,3 / 7,Cy,Ann,2 / 8,Bob,Ann,1 / 8,Ann,Bob,8 / 9,Bob,Cy,2 / 9,Cy,Bob,1',
    [
      'Ann 5 > Bob 3',
      'Bob 7 > Ann 1',
      'Ann 4 > Cy 2',
      'Bob 6 > Cy 0',
      'Cy 2 > Ann 1',
      'Bob 9 > Ann 8',
      'Cy 7 > Bob 6',
      'Ann 3 > Cy 2',
      'Ann 8 > Bob 1',
      'Bob 2 > Cy 1',
    ],
  ],
  [
    'goals that look like the codes of results',
    'Week,Team,Opponent,Score / 1,Ann,Bob,3 / 1,Bob,Ann,1 / 2,Cy,Ann,1 / 2,Ann,Cy,0 / 3,Bob,Cy,2 / 3,Cy,Bob,3 / 4,Ann,Cy,0 / 4,Cy,Ann,0',
    ['Ann 3 > Bob 1', 'Cy 1 > Ann 0', 'Cy 3 > Bob 2', 'Ann 0 = Cy 0'],
  ],
  [
    'an event whose name is no remark',
    'event_name,home,away,score / Unfinished Business,Ann,Bob,1-1 / Spring,Bob,Cy,2-0 / Spring,Cy,Ann,0-1',
    ['Ann 1 = Bob 1', 'Bob 2 > Cy 0', 'Ann 1 > Cy 0'],
  ],
])
