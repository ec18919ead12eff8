import { expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { findingsOf, rows } from './table-reading.js'
import { toldIn } from './told.js'

const refusalOf = (text, options = {}) =>
  findingsOf(csv, rows(text), options).then(
    (findings) => ({ read: toldIn(findings) }),
    (error) => error,
  )

it.each([
  [
    'two names alone',
    'Ann,Bob / Bob,Cy',
    {
      '--columns winner=1,loser=2': ['Ann > Bob', 'Bob > Cy'],
      '--columns winner=2,loser=1': ['Bob > Ann', 'Cy > Bob'],
    },
  ],
  [
    'a winner of 0 or 1',
    'p1,p2,winner / Ann,Bob,1 / Bob,Cy,0',
    {
      '--columns result1=winner': ['Ann > Bob', 'Cy > Bob'],
      '--columns result2=winner': ['Bob > Ann', 'Bob > Cy'],
    },
  ],
  [
    'two columns that each name a side',
    'p1,p2,foo,bar / Ann,Bob,Ann,Bob / Bob,Cy,Cy,Cy',
    { '--columns result=foo': ['Ann > Bob', 'Cy > Bob'], '--columns result=bar': ['Bob > Ann', 'Cy > Bob'] },
  ],
  [
    'two pairs of numbers',
    'p1,p2,foo1,foo2,bar1,bar2 / Ann,Bob,3,1,4,9 / Bob,Cy,2,5,3,8',
    {
      '--columns score1=foo1,score2=foo2': ['Ann 3 > Bob 1', 'Cy 5 > Bob 2'],
      '--columns score1=bar1,score2=bar2': ['Bob 9 > Ann 4', 'Cy 8 > Bob 3'],
    },
  ],
  [
    'results that always go against the scores',
    'p1,p2,score1,score2,result / Ann,Bob,3,1,L / Bob,Cy,1,2,W / Cy,Ann,5,1,L',
    {
      '--columns result2=result': ['Ann 3 > Bob 1', 'Cy 2 > Bob 1', 'Cy 5 > Ann 1'],
      '--columns result1=result --low-wins': ['Bob > Ann', 'Bob > Cy', 'Ann > Cy'],
    },
  ],
  [
    'wins in the log of one player',
    'white,black,result / Ann,Bob,win / Cy,Ann,win / Ann,Cy,loss / Bob,Ann,loss',
    {
      '--team Ann': ['Ann > Bob', 'Ann > Cy', 'Cy > Ann', 'Bob > Ann'],
      '--columns result1=result': ['Ann > Bob', 'Cy > Ann', 'Cy > Ann', 'Ann > Bob'],
    },
  ],
  [
    'a score beside player 2 and player 1',
    'spieler2,spieler1,ergebnis / Ann,Bob,4:1 / Bob,Cy,2:4',
    {
      '--columns first=spieler1,second=spieler2,result=ergebnis': ['Bob 4 > Ann 1', 'Bob 4 > Cy 2'],
      '--columns first=spieler2,second=spieler1,result=ergebnis': ['Ann 4 > Bob 1', 'Cy 4 > Bob 2'],
    },
  ],
  [
    'a winner by a colour that no header has',
    'team1,team2,winner / Ann,Bob,Blue Team / Bob,Cy,Red Team',
    {
      '--columns red=team1,blue=team2': ['Bob > Ann', 'Bob > Cy'],
      '--columns red=team2,blue=team1': ['Ann > Bob', 'Cy > Bob'],
    },
  ],
  [
    'a row for each throw',
    'game,turn,player,score / 1,1,Ann,60 / 1,1,Bob,45 / 1,2,Ann,26 / 1,2,Bob,100',
    { '--ignore 2': ['Ann 60 > Bob 45', 'Bob 100 > Ann 26'] },
  ],
  [
    'a row for each visit to the board',
    'Date,Player,Dart1,Dart2,Total / 2024-03-01,Ann,20,20,40 / 2024-03-01,Bob,5,20,25 / 2024-03-01,Ann,1,5,6 / 2024-03-01,Bob,60,20,80',
    { '--ignore 3,4': ['2024-03-01 Ann 40 > Bob 25', '2024-03-01 Bob 80 > Ann 6'] },
  ],
  [
    'a row for each rally',
    'rally,home,away,home_score,away_score / 1,Ann,Bob,1,0 / 2,Ann,Bob,1,1 / 3,Ann,Bob,1,2',
    { '--ignore 1': ['Ann 1 > Bob 0', 'Ann 1 = Bob 1', 'Bob 2 > Ann 1'] },
  ],
  [
    'seats whose players are named only as winners',
    'winner,snake1_score,snake2_score / Ann,7,15 / Bob,16,8',
    { '--columns people=snake1_score+snake2_score': ['snake2 15 > snake1 7', 'snake1 16 > snake2 8'] },
  ],
  [
    'a few rows that take turns with bare names',
    'Home,Away,Score / Ann,Bob,10-3 / Cy,Di, / Bob,Cy,5-10 / Ann,Di,',
    {
      '--partners': ['Ann+Cy 10 > Bob+Di 3', 'Cy+Di 10 > Bob+Ann 5'],
      '--no-partners': ['Ann 10 > Bob 3', 'not yet played', 'Cy 10 > Bob 5', 'not yet played'],
    },
  ],
  ['a log without its team', 'Opponent,GF,GA / Bob,2,1', { '--team NAME': ['NAME 2 > Bob 1'] }],
  [
    'numbers under names',
    'Ann,Bob / 5,7 / 9,3',
    {
      '--columns people=Ann+Bob': ['Bob 7 > Ann 5', 'Ann 9 > Bob 3'],
      '--columns people=Ann+Bob --low-wins': ['Ann > Bob', 'Bob > Ann'],
    },
  ],
])('refuses %s, and suggests flags that work', async (_, text, expected) => {
  const { message, question } = await refusalOf(text)
  expect([...message.matchAll(/With (--.*?), "/g)].map(([, flags]) => flags)).toEqual(Object.keys(expected))
  const read = await Promise.all(question.readings.map(({ choices }) => refusalOf(text, choices)))
  expect(read).toEqual(Object.values(expected).map((games) => ({ read: games })))
  expect(JSON.parse(JSON.stringify(question))).toEqual(question)
})

it('shows each reading by a game on which they differ', async () => {
  const { message } = await refusalOf('p1,p2,foo,bar / Bob,Cy,Cy,Cy / Ann,Bob,Ann,Bob')
  expect(message).toContain(
    'With --columns result=foo, "Ann" beat "Bob". With --columns result=bar, "Bob" beat "Ann".',
  )
})

it.each([
  ['Team,Played,Won,Drawn,Lost,Points / Otters,6,4,2,0,14 / Herons,6,2,2,2,8', /table of standings/],
  ['item,price / tea,2.10 / cake,3.45', /Cannot tell which columns hold the players/],
])('suggests nothing for %s', async (text, cause) => {
  const { message, question } = await refusalOf(text)
  expect(message).toMatch(cause)
  expect(question.readings).toEqual([])
})

it.each([
  [{ ignore: ['nope'] }, /--ignore names "nope", but there is no such column/],
  [{ splitBy: 'nope' }, /--split-by names "nope", but there is no such column/],
  [{ team: 'Zoe' }, /--team names "Zoe", who is not among the players/],
])('refuses %j', async (options, message) => {
  expect((await refusalOf('white,black,result / Ann,Bob,1-0', options)).message).toMatch(message)
})
