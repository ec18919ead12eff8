import { describe, expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { findingsOf, notesOf, outlines, readsEach, rows } from './table-reading.js'

describe('text that is aligned with spaces', () => {
  readsEach([
    [
      'a title, a rule and names of two words',
      'Spring league /  / Home          Away          Score / ------------  ------------  ----- / River Otters  Herons        2:1 / Herons        Water Voles   0:3',
      ['River Otters 2 > Herons 1', 'Water Voles 3 > Herons 0'],
    ],
    [
      'empty cells, and a name that fills its column',
      'Round White    Black    Result / 1     Lee, Ann Ray, Bob 1-0 /       Wu, Cy   Lee, Ann 0-1 / 2     Ray, Bob Wu, Cy   1-0 /       Li, Di   Wu, Cy   1-0',
      ['Lee, Ann 1 > Ray, Bob 0', 'Lee, Ann 1 > Wu, Cy 0', 'Ray, Bob 1 > Wu, Cy 0', 'Li, Di 1 > Wu, Cy 0'],
    ],
    [
      'scores that are set to the right, without a header',
      '2024-03-01 Otters   102  Herons    99 / 2024-03-08 Herons     8  Voles    110 / 2024-03-15 Voles     70  Otters     7',
      [
        '2024-03-01 Otters 102 > Herons 99',
        '2024-03-08 Voles 110 > Herons 8',
        '2024-03-15 Voles 70 > Otters 7',
      ],
    ],
    [
      'a score with one space before the visitor',
      'River Otters   2-1 Herons / Herons         0-3 Water Voles',
      ['River Otters 2 > Herons 1', 'Water Voles 3 > Herons 0'],
    ],
    [
      'gaps that do not line up',
      'Home  Away  Score / River Otters  Herons  2-1 / Herons  Water Voles  0-3',
      ['River Otters 2 > Herons 1', 'Water Voles 3 > Herons 0'],
    ],
    [
      'sets as one cell',
      'Home   Away   Score / Ann    Bob    6-4 3-6 2-6 / Bob    Cy     6-4 6-3',
      ['Bob 2 > Ann 1', 'Bob 2 > Cy 0'],
    ],
    [
      'a padded day',
      'Mar  1 2024   Ann   Bob   2-1 / Mar 12 2024   Bob   Cy    0-3',
      ['2024-03-01 Ann 2 > Bob 1', '2024-03-12 Cy 3 > Bob 0'],
    ],
    [
      'a crosstable',
      'Name      1 2 3  Pts / Ann Lee   * 1 0  1 / Bob       0 * ½  0.5 / Cy        1 ½ *  1.5',
      ['Ann Lee 1 > Bob 0', 'Cy 1 > Ann Lee 0', 'Bob 0.5 = Cy 0.5'],
    ],
    ['single words', 'Ann Bob 2 1 / Bob Cy 0 3', ['Ann 2 > Bob 1', 'Cy 3 > Bob 0']],
    [
      'a delimiter, with gaps within cells',
      'Spel,Hur / Ann  vs  Bob,2 -  1 / Bob  vs  Cy,0 -  3',
      ['Ann 2 > Bob 1', 'Cy 3 > Bob 0'],
    ],
    [
      'padded delimiters',
      'Ann Lee  ;  Bob  ;  2-1 / Bob      ;  Cy   ;  0-3',
      ['Ann Lee 2 > Bob 1', 'Cy 3 > Bob 0'],
    ],
  ])

  it('keeps a name whole that is longer than all in the first lines', async () => {
    const text = `${'Otters     Herons     2-1\n'.repeat(600)}Otters B C Herons     3-1`
    const findings = await findingsOf(csv, text)
    expect(findings.findLast(({ kind }) => kind === 'game')).toMatchObject({
      game: { sides: [{ users: ['Otters B C'] }, { users: ['Herons'] }] },
    })
  })
})

describe('cells that hold records', () => {
  readsEach([
    [
      'scores as Python prints them',
      `home,away,result / Otters,Herons,"{'home': 2.0, 'away': 1.0, 'note': None}" / Herons,Voles,"{'home': 0.0, 'away': 3.0, 'note': 'wet'}" / Voles,Otters,`,
      ['Otters 2 > Herons 1', 'Voles 3 > Herons 0', 'not yet played'],
    ],
    [
      'players with their scores',
      `white,black / "{'name': ""O'Day"", 'score': 1}","{'name': 'Bob', 'score': 0}" / "{'name': 'Bob', 'score': 0}","{""name"": ""Cy"", ""score"": 1}"`,
      ["O'Day 1 > Bob 0", 'Cy 1 > Bob 0'],
    ],
    [
      'names, and not whole records, as the players',
      `team1,team2,score1,score2 / "{'name': 'Otters'}","{'name': 'Herons'}",2,1 / "{'name': 'Herons'}","{'name': 'Voles'}",0,3 / "{'name': 'Vol","{'name': 'Otters'}",1,0`,
      [
        'Otters 2 > Herons 1',
        'Voles 3 > Herons 0',
        'The record in column "team1" cannot be read. Write it as JSON.',
      ],
    ],
    [
      'a table without the records that it does not need',
      `white,black,result,extra / Ann,Bob,1-0,"{'winner': 'Bob'}"`,
      ['Ann 1 > Bob 0'],
    ],
  ])

  it('gives up quickly on a long text that is never closed', async () => {
    const text = `white,black,result,extra\nAnn,Bob,1-0,{'${"\\'".repeat(300_000)}`
    expect(outlines(await findingsOf(csv, text))).toEqual(['Ann 1, Bob 0'])
  })
})

describe('several crosstables', () => {
  const first = ['Ann 1 > Bob 0', 'Cy 1 > Ann 0', 'Bob 0.5 = Cy 0.5']
  readsEach([
    [
      'groups under titles, with numbered columns',
      'Group A / Name,1,2,3,Pts / Ann,X,1,0,1 / Bob,0,X,½,½ / Cy,1,½,X,1½ /  / Group B / Name,1,2,3,4,Pts / Di,X,1,1,,2 / Ed,0,X,1,0,1 / Flo,0,0,X,1,1 / Gus,,1,0,X,1',
      [
        ...first,
        'Di 1 > Ed 0',
        'Di 1 > Flo 0',
        'not yet played',
        'Ed 1 > Flo 0',
        'Gus 1 > Ed 0',
        'Flo 1 > Gus 0',
      ],
    ],
    [
      'named columns in another order, and a player in both',
      ',Ann,Bob,Cy / Ann,,1,0 / Bob,0,,½ / Cy,1,½, / ,Ed,Di,Cy / Cy,2-0,1-2, / Di,2-1,,2-1 / Ed,,1-2,0-2',
      [...first, 'Di 2 > Cy 1', 'Cy 2 > Ed 0', 'Di 2 > Ed 1'],
    ],
    [
      'one header twice',
      'No,Name,1,2,3 / 1,Ann,*,1,0 / 2,Bob,0,*,½ / 3,Cy,1,½,* / No,Name,1,2,3 / 1,Di,*,0,0 / 2,Ed,1,*,1 / 3,Flo,1,0,*',
      [...first, 'Ed 1 > Di 0', 'Flo 1 > Di 0', 'Ed 1 > Flo 0'],
    ],
    [
      'one table with an empty line as one',
      ',Ann,Bob,Cy,Di,Ed / Ann,,1,1,, / Bob,0,,1,, / Cy,0,0,,1, /  / Di,,,0,,1 / Ed,,,,0,',
      [
        'Ann 1 > Bob 0',
        'Ann 1 > Cy 0',
        'not yet played',
        'not yet played',
        'Bob 1 > Cy 0',
        'not yet played',
        'not yet played',
        'Cy 1 > Di 0',
        'not yet played',
        'Di 1 > Ed 0',
      ],
    ],
    [
      'no games from a table that lacks a row',
      'Name,1,2,3 / Ann,X,1,0 / Bob,0,X,½ / Cy,1,½,X /  / Di,X,1,1 / Flo,0,0,X /  / Gus,X,1 / Hal,0,X',
      [...first, expect.stringContaining('is not square'), 'Gus 1 > Hal 0'],
    ],
    [
      'the sections of a Swiss',
      'No,Name,R1,R2 / 1,Ann,W2,W3 / 2,Bob,L1,W4 / 3,Cy,W4,L1 / 4,Di,L3,L2 / Juniors / No,Name,R1,R2 / 1,Ed,W4,W2 / 2,Flo,W3,L1 / 3,Gus,L2,W4 / 4,Hal,L1,L3',
      [
        'Ann 1 > Bob 0',
        'Cy 1 > Di 0',
        'Ann 1 > Cy 0',
        'Bob 1 > Di 0',
        'Ed 1 > Hal 0',
        'Flo 1 > Gus 0',
        'Ed 1 > Flo 0',
        'Gus 1 > Hal 0',
      ],
    ],
  ])
})

it('reads more sections of a Swiss than it judges by', async () => {
  const sections = Array.from({ length: 300 }, (_, at) =>
    rows(`1,A${at},W2,W3 / 2,B${at},L1,W4 / 3,C${at},W4,L1 / 4,D${at},L3,L2`),
  )
  const read = outlines(await findingsOf(csv, ['No,Name,R1,R2', ...sections].join('\n')))
  expect(read).toHaveLength(1200)
  expect(read.at(-1)).toBe('B299 1, D299 0')
})

describe('partners on a second line', () => {
  readsEach([
    [
      'names that end in an ampersand',
      'Player 1,Player 2,Score / Ann,Bob,10-3 / Ann &,Bob &,5-10 / Cy,Di, / Cy,Ann,10-8 / Di,Bob,',
      ['Ann 10 > Bob 3', 'Bob+Di 10 > Ann+Cy 5', 'Cy 10 > Ann 8', 'not yet played'],
    ],
    [
      'two lines for every game',
      'Home,Away,Score / Ann,Bob,10-3 / Cy,Di, / Bob,Cy,5-10 / Ann,Di, / Di,Bob,10-9 / Ann,Cy, / Cy,Ann,2-10 / Di,Bob,',
      ['Ann+Cy 10 > Bob+Di 3', 'Cy+Di 10 > Bob+Ann 5', 'Di+Ann 10 > Bob+Cy 9', 'Ann+Bob 10 > Cy+Di 2'],
    ],
  ])
})

describe('a score of two numbers for each side', () => {
  const gaelic =
    'Team 1,Team 2,Score 1,Score 2 / Otters,Herons,1-15,0-17 / Herons,Voles,2-08,0-14 / Voles,Otters,0-09,3-10'
  readsEach([
    ['goals and points', gaelic, ['Otters 18 > Herons 17', 'Herons 14 = Voles 14', 'Otters 19 > Voles 9']],
    [
      'both in one cell',
      'Home,Away,Score / Otters,Herons,1-15 0-17 / Herons,Voles,2-08 to 0-16',
      ['Otters 18 > Herons 17', 'Voles 16 > Herons 14'],
    ],
    [
      'no wickets in a high score',
      'Home,Away,Result,Previous / Ann,Bob,52-7,31-0 / Cy,Bob,45-3,35-3',
      ['Ann 52 > Bob 7', 'Cy 45 > Bob 3'],
    ],
    [
      'runs and wickets',
      'Home,Home score,Away,Away score / Otters,180-7,Herons,181-3 / Herons,95,Voles,88-9',
      ['Herons 181 > Otters 180', 'Herons 95 > Voles 88'],
    ],
    [
      'goals, behinds and points',
      'Home,Home score,Away,Away score / Otters,6.13.49,Herons,8.0.48 / Herons,3.9.27,Voles,15.12.102',
      ['Otters 49 > Herons 48', 'Voles 102 > Herons 27'],
    ],
    [
      'sets that the first side always lost as sets',
      'Home,Away,Score 1,Score 2 / Ann,Bob,5-21,7-21 / Cy,Bob,3-21,6-21',
      ['Bob 2 > Ann 0', 'Bob 2 > Cy 0'],
    ],
  ])

  it('says what a goal was worth', async () => {
    expect(notesOf(await findingsOf(csv, rows(gaelic))).join()).toContain('three points to a goal')
  })
})
