import { describe, expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { findingsOf, notesOf, readsEach, rows } from './table-reading.js'
import { toldIn } from './told.js'

const read = async (text, options = {}) => toldIn(await findingsOf(csv, text, options))

describe('two sides', () => {
  readsEach([
    [
      'headers of no known language',
      'kuka,ketä,kumpi / Ann,Bob,Bob / Bob,Cy,Bob / Cy,Ann,Cy',
      ['Bob > Ann', 'Bob > Cy', 'Cy > Ann'],
    ],
    [
      'no header',
      '2024-03-01,Ann,3,Bob,1 / 2024-03-02,Bob,0,Cy,2',
      ['2024-03-01 Ann 3 > Bob 1', '2024-03-02 Cy 2 > Bob 0'],
    ],
    ['scores between the names', 'Ann,3,1,Bob / Bob,0,2,Cy', ['Ann 3 > Bob 1', 'Cy 2 > Bob 0']],
    ['colons', 'Ann:Bob:11:7 / Bob:Cy:9:11', ['Ann 11 > Bob 7', 'Cy 11 > Bob 9']],
    [
      'German headers',
      'Datum;Heim;Gast;Halbzeit;Endstand / Fr, 01.03.2024;Ann;Bob;1:0;1:2 / Sa, 09.03.2024;Bob;Cy;0:0;1:0',
      ['2024-03-01 Bob 2 > Ann 1', '2024-03-09 Bob 1 > Cy 0'],
    ],
    [
      'home and away as scores',
      'hometeam,awayteam,home,away / Ann,Bob,12,20 / Bob,Cy,9,3',
      ['Bob 20 > Ann 12', 'Bob 9 > Cy 3'],
    ],
    [
      'a club that is always at home',
      'Local,goles_local,Otros,goles_visitante / Ann,5,Bob,8 / Ann,4,Cy,1',
      ['Bob 8 > Ann 5', 'Ann 4 > Cy 1'],
    ],
    [
      'winners and losers by their initials',
      'WO,WD,LO,LD,Score / Ann,Bob,Cy,Dee,0 / Cy,Cy,Ann,Dee,2',
      ['Ann+Bob > Cy+Dee', 'Cy > Ann+Dee'],
    ],
    [
      'a pairing in one cell',
      'Match,Score / Ann vs Bob,0-2 / Bob vs Cy,1-1',
      ['Bob 2 > Ann 0', 'Bob 1 = Cy 1'],
    ],
    ['a whole game in one cell', 'Ann 2-1 Bob / Bob 0-3 Cy', ['Ann 2 > Bob 1', 'Cy 3 > Bob 0']],
    [
      'two columns for each set',
      'A,B,set1_a,set1_b,set2_a,set2_b,set3_a,set3_b / Ann,Bob,11,1,9,11,9,11 / Bob,Cy,11,3,11,4,,',
      ['Bob 2 > Ann 1', 'Bob 2 > Cy 0'],
    ],
    [
      'a column for each set',
      'Player 1,Player 2,Set 1,Set 2,Set 3 / Ann,Bob,6-0,6-7(4),4-6 / Bob,Cy,6-3,6-4,',
      ['Bob 2 > Ann 1', 'Bob 2 > Cy 0'],
    ],
    [
      'quarters',
      'home,away,home_q1,home_q2,away_q1,away_q2 / Ann,Bob,10,3,7,7 / Bob,Cy,7,7,0,3',
      ['Bob 14 > Ann 13', 'Bob 14 > Cy 3'],
    ],
    [
      'goals that are part of the points',
      'home,away,home_goals,home_points,away_goals,away_points / Ann,Bob,10,61,9,70 / Bob,Cy,12,80,5,33',
      ['Bob 70 > Ann 61', 'Bob 80 > Cy 33'],
    ],
    ['a totals row', 'home,away,home_score,away_score / Ann,Bob,2,1 / Total,,2,1', ['Ann 2 > Bob 1']],
    ['sums without a label', 'home,away,home_score,away_score / Ann,Bob,2,1 / ,,2,1', ['Ann 2 > Bob 1']],
    [
      'marks beside a score',
      'home,away,home_score,away_score / Ann,Bob,5 F/10,4 / Bob,Cy,2,3 OT',
      ['Ann 5 > Bob 4', 'Cy 3 > Bob 2'],
    ],
    [
      '0–0 where games are played out',
      'p1,p2,score / Ann,Bob,11-5 / Bob,Cy,11-9 / Cy,Ann,3-11 / Ann,Bob,0-0',
      ['Ann 11 > Bob 5', 'Bob 11 > Cy 9', 'Ann 11 > Cy 3', 'not yet played'],
    ],
    [
      'a year in its own column',
      'year,date,home,away,score / 2023,"Thu, Mar 2",Ann,Bob,1-0',
      ['2023-03-02 Ann 1 > Bob 0'],
    ],
    ['ids that a program wrote as decimals', 'winner_id,loser_id / 101.0,102.0', ['101 > 102']],
  ])
})

describe('the evidence', () => {
  readsEach([
    [
      "the subject's result, after the opponent",
      'opponent,result,player / Bob,W,Ann / Cy,L,Ann',
      ['Ann > Bob', 'Cy > Ann'],
    ],
    [
      "the subject's colour",
      'player,colour,opponent,result / Ann,Black,Bob,1-0 / Ann,White,Cy,1-0',
      ['Bob 1 > Ann 0', 'Ann 1 > Cy 0'],
    ],
    [
      "the host's score first",
      'team,opponent,venue,result,score / Ann,Bob,A,W,0-2 / Ann,Cy,H,W,3-1 / Ann,Dee,A,L,1-0',
      ['Ann 2 > Bob 0', 'Ann 3 > Cy 1', 'Dee 1 > Ann 0'],
    ],
    [
      'a winner with the lower score',
      'p1,p2,score1,score2,winner / Ann,Bob,5,2,Bob / Ann,Cy,5,2,Ann',
      ['Bob > Ann', 'Ann 5 > Cy 2'],
    ],
    ['a winner by a part of the name', 'p1,p2,winner / Ann Lee,Bob Ray,Ray', ['Bob Ray > Ann Lee']],
    [
      'a flag for each side',
      'home,away,home_win,away_win / Ann,Bob,0,1 / Bob,Cy,0,0 / Cy,Ann,1,0',
      ['Bob > Ann', 'Bob = Cy', 'Cy > Ann'],
    ],
    [
      'a winner counted from 0',
      'p1,p2,score1,score2,winner / Ann,Bob,3,1,0 / Bob,Cy,1,3,1',
      ['Ann 3 > Bob 1', 'Cy 3 > Bob 1'],
    ],
    [
      'the winner, and not who won the toss',
      'team1,team2,toss_winner,match_winner / Ann,Bob,Ann,Bob / Bob,Cy,Cy,Cy',
      ['Bob > Ann', 'Cy > Bob'],
    ],
    [
      'level scores under a header that allows ties',
      'Winner/tie,Loser/tie,PtsW,PtsL / Ann,Bob,20,20 / Bob,Cy,9,3',
      ['Ann 20 = Bob 20', 'Bob 9 > Cy 3'],
    ],
    [
      'a win for whoever keeps the log',
      'white,black,result / Ann,Bob,win / Cy,Ann,win / Bob,Ann,loss',
      ['Ann > Bob', 'Ann > Cy', 'Bob > Ann'],
      { team: 'Ann' },
    ],
    [
      'a log that names no team',
      'Opponent,Result / Bob,W 2-1 / Cy,L 0-3',
      ['Ann 2 > Bob 1', 'Cy 3 > Ann 0'],
      { team: 'Ann' },
    ],
    ['low scores when told to', 'p1,p2,score1,score2 / Ann,Bob,72,68', ['Bob > Ann'], { lowWins: true }],
    [
      'without a column that is left out',
      'p1,p2,score1,score2,winner / Ann,Bob,5,2,Bob',
      ['Ann 5 > Bob 2'],
      { ignore: ['winner'] },
    ],
    [
      'an error cell as a bad row',
      'winner,loser / Ann,Bob / #N/A,Bob',
      ['Ann > Bob', expect.stringContaining("is a spreadsheet's error")],
    ],
    [
      'a postponed game as none',
      'home,away,score,status / Ann,Bob,0-0,Postponed / Ann,Cy,0-0,Final',
      ['not yet played', 'Ann 0 = Cy 0'],
    ],
  ])

  it.each([
    ['home,away,home_score,away_score / Ann,Bob,1 (3),1 (4)'],
    ['home,away,score / Ann,Bob,(3) 1–1 (4)'],
    ['home,away,score / Ann,Bob,1-1 (3-4 pens)'],
    ['home,away,score / Ann,Bob,1-1 (3-4)'],
    ['home,away,home_goals,away_goals,home_pens,away_pens / Ann,Bob,1,1,3,4'],
  ])('lets a shoot-out decide in %s', async (text) => {
    expect(await read(rows(text))).toEqual(['Bob 1 > Ann 1'])
  })

  it('does not take half time for a shoot-out', async () => {
    expect(await read(rows('home,away,score / Ann,Bob,1-1 (1-0) / Bob,Cy,2-0 (1-0)'))).toEqual([
      'Ann 1 = Bob 1',
      'Bob 2 > Cy 0',
    ])
  })

  it('counts the games whose winner stands against the scores, and shows one', async () => {
    const text = rows('p1,p2,score1,score2,winner / Ann,Cy,5,2,Ann / Ann,Bob,5,2,Bob / Cy,Bob,4,1,Bob')
    expect(notesOf(await findingsOf(csv, text))).toEqual([
      'In 2 games the named winner stands against the scores, as on line 3: "Bob" beat "Ann" 2–5.',
    ])
  })
})

describe('a game that is told twice', () => {
  readsEach([
    [
      'both sides as one game',
      'date,team,opp,gf,ga / 2024-03-01,Ann,Bob,2,0 / 2024-03-01,Bob,Ann,0,2',
      ['2024-03-01 Ann 2 > Bob 0'],
    ],
    [
      'both sides as two when told to',
      'player,opponent,result / Ann,Bob,W / Bob,Ann,L',
      ['Ann > Bob', 'Ann > Bob'],
      { bothSides: false },
    ],
    [
      'two games of one day from both sides',
      'date,team,opp,result / 2024-03-01,Ann,Bob,W / 2024-03-01,Ann,Bob,W / 2024-03-01,Bob,Ann,L / 2024-03-01,Bob,Ann,L',
      ['2024-03-01 Ann > Bob', '2024-03-01 Ann > Bob'],
    ],
    [
      'one id as one game',
      'game_id,home,away,score / 1,Ann,Bob,2-0 / 1,Ann,Bob,2-0 / 2,Ann,Bob,2-0',
      ['Ann 2 > Bob 0', 'Ann 2 > Bob 0'],
    ],
    [
      'the games of a match as several',
      'match_id,game,p1,p2,winner / 1,1,Ann,Bob,Ann / 1,2,Ann,Bob,Ann',
      ['Ann > Bob', 'Ann > Bob'],
    ],
    ['equal rows without an id as rematches', 'winner,loser / Ann,Bob / Ann,Bob', ['Ann > Bob', 'Ann > Bob']],
    [
      'two results under one id as a fault',
      'game_id,player,opponent,result / 1,Ann,Bob,W / 1,Bob,Ann,W',
      ['Ann > Bob', expect.stringContaining('another result')],
    ],
  ])
})

describe('partners', () => {
  readsEach([
    ...['/', ' & ', ' + ', ' and '].map((sign) => [
      `"${sign}" between partners`,
      `winner,loser / Ann${sign}Bob,Cy${sign}Dee / Ann${sign}Cy,Bob${sign}Dee`,
      ['Ann+Bob > Cy+Dee', 'Ann+Cy > Bob+Dee'],
    ]),
    [
      'countries and clubs whole',
      'winner,loser / Trinidad & Tobago,Peru / Brighton & Hove Albion,Trinidad & Tobago / Peru,Chile',
      ['Trinidad & Tobago > Peru', 'Brighton & Hove Albion > Trinidad & Tobago', 'Peru > Chile'],
    ],
    [
      'surnames before first names whole',
      'winner,loser / "Lee, Ann","Lee, Bob" / "Ray, Ann","Ray, Bob"',
      ['Lee, Ann > Lee, Bob', 'Ray, Ann > Ray, Bob'],
    ],
    ['pairs whole when told to', 'winner,loser / Ann/Bob,Cy/Dee', ['Ann/Bob > Cy/Dee'], { partners: false }],
    ['pairs as teams when told to', 'winner,loser / Ann & Bob,Cy', ['Ann+Bob > Cy'], { partners: true }],
  ])
})

describe('many sides', () => {
  readsEach([
    [
      'a name and a score for each seat',
      'Player 1,Score 1,Player 2,Score 2,Player 3,Score 3 / Ann,7,Bob,9,Cy,8 / Cy,4,Ann,3,,',
      ['Bob 9 > Cy 8 > Ann 7', 'Cy 4 > Ann 3'],
    ],
    ['columns in the order of finish', '1st,2nd,3rd / Ann,Bob,Cy / Cy,Ann,', ['Ann > Bob > Cy', 'Cy > Ann']],
    [
      'first, second and third',
      'First,Second,Third / Ann,Bob,Cy / Cy,Ann,Bob',
      ['Ann > Bob > Cy', 'Cy > Ann > Bob'],
    ],
    [
      'seats and a winner',
      'P1,P2,P3,Winner / Ann,Bob,Cy,Bob / Cy,Ann,Bob,Cy',
      ['Bob > Ann = Cy', 'Cy > Ann = Bob'],
    ],
    [
      'four players and two scores',
      'P1,P2,P3,P4,Score1,Score2 / Ann,Bob,Cy,Dee,3,10 / Ann,Cy,Bob,Dee,10,4',
      ['Cy+Dee 10 > Ann+Bob 3', 'Ann+Cy 10 > Bob+Dee 4'],
    ],
    [
      'one cell, with scores in another',
      'Players,Scores / "Ann, Bob, Cy","5, 9, 7" / "Ann, Cy","3, 1"',
      ['Bob 9 > Cy 7 > Ann 5', 'Ann 3 > Cy 1'],
    ],
    [
      'one cell, where all win together',
      'Players,Winner / Ann+Bob,Ann+Bob / Ann+Bob+Cy,Cy',
      ['cooperative plays', 'Cy > Ann = Bob'],
    ],
    ['one cell, in order', 'Result / Ann > Bob > Cy / Cy > Ann', ['Ann > Bob > Cy', 'Cy > Ann']],
    [
      'a column for each person',
      'Game,Ann,Victor,Cy / Harbour,50,61, / Harbour,,40,44',
      ['Victor 61 > Ann 50', 'Cy 44 > Victor 40'],
    ],
    [
      'a place under each person',
      'Track,Ann,Bob,Cy / Pond,2,1,3 / Mill,1,3,2',
      ['Bob > Ann > Cy', 'Ann > Cy > Bob'],
    ],
    [
      'the people, and not what they played with',
      'AnnCorp,AnnScore,BobCorp,BobScore / Red,5,Blue,7 / Blue,6,Red,2',
      ['Bob 7 > Ann 5', 'Ann 6 > Bob 2'],
    ],
    [
      'a column for each race',
      'Sailor,R1,R2,Total / Ann,1,3,4 / Bob,2,1,3 / Cy,DNF,2,6',
      ['Ann > Bob > Cy', 'Bob > Cy > Ann'],
    ],
  ])
})

describe('a row for each participant', () => {
  readsEach([
    [
      'two plays on one day',
      'date,game,player,score / 2024-03-01,Harbour,Ann,5 / 2024-03-01,Harbour,Bob,3 / 2024-03-01,Harbour,Ann,1 / 2024-03-01,Harbour,Bob,4',
      ['2024-03-01 Ann 5 > Bob 3', '2024-03-01 Bob 4 > Ann 1'],
    ],
    [
      'a flagged winner over the scores',
      'game,player,score,won / 1,Ann,5,no / 1,Bob,3,yes / 1,Cy,4,no',
      ['Bob > Cy > Ann'],
    ],
    [
      'headers in French',
      'course,pilote,classement / Pond,Ann,2 / Pond,Bob,1 / Mill,Ann,1 / Mill,Bob,2',
      ['Bob > Ann', 'Ann > Bob'],
    ],
    ['places that start again', 'Place,Name / 1,Ann / 2,Bob / 1,Cy / 2,Ann', ['Ann > Bob', 'Cy > Ann']],
    [
      'a game named only once',
      'Game,Player,Score / Harbour,Ann,5 / ,Bob,7 / Mill,Ann,2 / ,Cy,1',
      ['Bob 7 > Ann 5', 'Ann 2 > Cy 1'],
    ],
    ['times', 'race,runner,time / Pond,Ann,21:30.5 / Pond,Bob,20:59.1', ['Bob > Ann']],
  ])
})

describe('crosstables', () => {
  readsEach([
    [
      'opponents by number',
      'No,Name,1,2,3,Pts / 1,Ann,*,1,½,1.5 / 2,Bob,0,*,0,0 / 3,Cy,½,1,*,1.5',
      ['Ann 1 > Bob 0', 'Ann 0.5 = Cy 0.5', 'Cy 1 > Bob 0'],
    ],
    ['games at home and away', ',Ann,Bob / Ann,,2-1 / Bob,3-0,', ['Ann 2 > Bob 1', 'Bob 3 > Ann 0']],
    ['one game from both sides', ',Ann,Bob / Ann,,2-1 / Bob,1-2,', ['Ann 2 > Bob 1']],
    [
      'rounds of a Swiss',
      'Rk,Name,Rd 1,Rd 2 / 1,Ann,3w1,2b1 / 2,Bob,4b1,1w0 / 3,Cy,1b0,4w½ / 4,Dee,2w0,3b½',
      ['Ann 1 > Cy 0', 'Bob 1 > Dee 0', 'Ann 1 > Bob 0', 'Cy 0.5 = Dee 0.5'],
    ],
    [
      'cells that disagree as a fault',
      ',Ann,Bob,Cy / Ann,X,1,1 / Bob,1,X,1 / Cy,0,0,X',
      [expect.stringContaining('disagree'), 'Ann 1 > Cy 0', 'Bob 1 > Cy 0'],
    ],
  ])
})

it.each([
  ['Name,Club,Rating / Ann,Mill,1620 / Bob,Pond,1480P / Cy,Pond,'],
  ['Rank,Player,Elo,Peak Elo,Wins / 1,Ann,1620,1700,9 / 2,Bob,1480,1500,2'],
  ['Ann,1620 / Bob,1480'],
])('reads %s as ratings', async (text) => {
  const ratings = (await findingsOf(csv, rows(text))).filter(({ kind }) => kind === 'rating')
  expect(ratings).toMatchObject([
    { user: 'Ann', rating: 1620 },
    { user: 'Bob', rating: 1480 },
  ])
})

it('gives each game the value of the column to split by, and lets low scores win in some', async () => {
  const text = rows('game,p1,p2,score1,score2 / Golf,Ann,Bob,72,68 / Darts,Ann,Bob,3,1')
  const findings = await findingsOf(csv, text, { splitBy: 'game', lowWins: ['golf'] })
  expect(toldIn(findings)).toEqual(['Bob > Ann', 'Ann 3 > Bob 1'])
  expect(findings.flatMap(({ game }) => game?.group ?? [])).toEqual(['Golf', 'Darts'])
})
