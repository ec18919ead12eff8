// Tables in which a row is more or less than one game, or a spreadsheet has changed what was typed.
import { expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { openFile } from '../../src/formats/detect.js'
import { json } from '../../src/formats/records/json.js'
import { findingsOf, notesOf, readsEach, rows } from './table-reading.js'

const EVENING =
  '2024-03-01,Otters,2,Herons,1,Voles,0,Stoats,3 / 2024-03-08,Herons,4,Voles,4,,,, / 2024-03-15,,,,,,,,'
const OF_THE_EVENINGS = [
  '2024-03-01 Otters 2 > Herons 1',
  '2024-03-01 Stoats 3 > Voles 0',
  '2024-03-08 Herons 4 = Voles 4',
]
const twice = (name) =>
  `Date,${[0, 1].flatMap((game) => ['Home', 'HomeScore', 'Away', 'AwayScore'].map((header) => name(header, game)))} / ${EVENING}`

readsEach([
  [
    'games side by side under words',
    twice((header, game) => `${['Early', 'Late'][game]}${header}`),
    OF_THE_EVENINGS,
  ],
  [
    'games side by side under words that run together',
    twice((header, game) => `${['Early', 'Late'][game]}${header}`.toUpperCase()),
    OF_THE_EVENINGS,
  ],
  [
    'games side by side under numbers',
    twice((header, game) => `Game ${game + 1} ${header}`),
    OF_THE_EVENINGS,
  ],
  ['games side by side under the same headers', twice((header) => header), OF_THE_EVENINGS],
  [
    'two pairs, which are not two games',
    'red player1,red player2,red score,blue player1,blue player2,blue score / Ann,Bob,10,Cy,Di,7 / Ann,Cy,4,Bob,Di,10',
    ['Ann+Bob 10 > Cy+Di 7', 'Bob+Di 10 > Ann+Cy 4'],
  ],
  [
    'the home team, and not the host of the tournament',
    'home_team,away_team,home_score,away_score,Host / Otters,Herons,1,0,Stoats / Voles,Otters,2,2,Stoats / Herons,Stoats,0,3,Stoats / Stoats,Voles,1,4,Stoats',
    ['Otters 1 > Herons 0', 'Voles 2 = Otters 2', 'Stoats 3 > Herons 0', 'Voles 4 > Stoats 1'],
  ],
  [
    "the teams, where each meeting's scores come again for many of their players",
    [
      'match_id,home_team,home_goals,home_player,away_team,away_goals,away_player',
      ...[
        ['Otters', 2, 'Herons', 1],
        ['Herons', 0, 'Voles', 3],
        ['Voles', 1, 'Otters', 1],
        ['Herons', 5, 'Otters', 2],
      ].flatMap(([home, ours, away, theirs], id) =>
        ['Ann', 'Bob', 'Cy'].map((name) =>
          [id + 1, home, ours, `${name} ${home[0]}`, away, theirs, `${name} ${away[0]}`].join(),
        ),
      ),
    ].join(' / '),
    ['Otters 2 > Herons 1', 'Voles 3 > Herons 0', 'Voles 1 = Otters 1', 'Herons 5 > Otters 2'],
  ],
  [
    'scores that a spreadsheet turned into times',
    'Kick-off,Home,Away,Score / 15:00,Otters,Herons,02:01:00 / 15:15,Voles,Otters,00:03:00 / 12:00,Herons,Voles,07:07:00 / 14:00,Herons,Otters,1:00:00 AM / 15:00,Otters,Voles,19:30:00',
    [
      'Otters 2 > Herons 1',
      'Otters 3 > Voles 0',
      'Herons 7 = Voles 7',
      'Herons 1 > Otters 0',
      'not yet played',
    ],
  ],
  [
    'extra time, and then a shoot-out',
    'home,away,reg_home,reg_away,et_home,et_away,pen_home,pen_away / Ann,Bob,2,0,,,, / Bob,Cy,1,1,,,, / Cy,Ann,2,2,2,3,, / Bob,Ann,0,0,1,1,5,4 / Cy,Bob,0,1,,,,',
    ['Ann 2 > Bob 0', 'Bob 1 = Cy 1', 'Ann 2 > Cy 2', 'Bob 0 > Ann 0', 'Bob 1 > Cy 0'],
  ],
  [
    'a stage or a place after the date',
    'date,winner,loser / 27 May 2018  - Relegation,Ann,Bob / "April 16, 2019; Mill Pond",Bob,Cy',
    ['2018-05-27 Ann > Bob', '2019-04-16 Bob > Cy'],
  ],
  [
    'a second table whose columns have moved',
    'Date,Home,Away,HG,AG / 2023-05-01,Ann,Bob,2,0 / 2023-05-02,Bob,Cy,1,1 / Date,Time,Away,Home,AG,HG / 2024-05-01,15:00,Cy,Ann,3,1 / Date,Home,Away,HG,AG / 2025-05-01,Cy,Bob,0,1',
    [
      '2023-05-01 Ann 2 > Bob 0',
      '2023-05-02 Bob 1 = Cy 1',
      '2024-05-01 Cy 3 > Ann 1',
      '2025-05-01 Bob 1 > Cy 0',
    ],
  ],
  [
    'lines that start with a date',
    'goals / 14-08-2021 Otters 1 - 4 Mill Pond / 21-08-2021 Mill Pond 0 - 1 Voles / 02-09-2021 Voles 2 - 2 Otters',
    [
      '2021-08-14 Mill Pond 4 > Otters 1',
      '2021-08-21 Voles 1 > Mill Pond 0',
      '2021-09-02 Voles 2 = Otters 2',
    ],
  ],
  [
    'lines that end with one',
    'Ann beat Bob on 2021-08-14 / Bob beat Cy on 2021-08-15 / Ann lost to Cy on 2021-08-16',
    ['2021-08-14 Ann > Bob', '2021-08-15 Bob > Cy', '2021-08-16 Cy > Ann'],
  ],
  [
    'countries beside the names',
    'Home,Score,Away / Otters eng,1–0,it Herons / Herons it,2–2,de Mill Pond / Mill Pond de,0–3,eng Otters',
    ['Otters 1 > Herons 0', 'Herons 2 = Mill Pond 2', 'Otters 3 > Mill Pond 0'],
  ],
  [
    'a margin',
    'Home,Away,margin / Ann,Bob,18 / Bob,Cy,-3 / Cy,Ann,0 / Ann,Cy,2 / Bob,Ann,-1',
    ['Ann > Bob', 'Cy > Bob', 'Cy = Ann', 'Ann > Cy', 'Ann > Bob'],
    { columns: { result1: 'margin' } },
  ],
  [
    'a date that a program lacked',
    'date,winner,loser / 2024-01-06,Ann,Bob / NaT,Bob,Cy / 2024-01-07,Cy,Ann',
    ['2024-01-06 Ann > Bob', 'Bob > Cy', '2024-01-07 Cy > Ann'],
  ],
  [
    'a page of live scores',
    'Team 1,Team 2,Time,Score / Ann,Bob,Ended,1-2 / Cy,Di,on play,0-0 / Ed,Flo,Ended,POST / Gus,Hal,Ended,3-1',
    ['Bob 2 > Ann 1', 'unfinished', 'not yet played', 'Gus 3 > Hal 1'],
  ],
  [
    'high scores that became times',
    'Home,Away,Result / Ann,Bob,30:24:00 / Bob,Cy,21:33:00 / Cy,Ann,18:30:00 / Ann,Cy,27:26:00',
    ['Ann 30 > Bob 24', 'Cy 33 > Bob 21', 'Ann 30 > Cy 18', 'Ann 27 > Cy 26'],
  ],
  [
    'times of day under Result as fixtures',
    'Home,Result,Away / Ann,15:00,Bob / Bob,13:00,Cy / Cy,14:00,Ann / Ann,11:00,Cy',
    Array(4).fill('not yet played'),
  ],
  [
    'winners and losers side by side',
    'Game 1 Winner,Game 1 Loser,Game 2 Winner,Game 2 Loser / Ann,Bob,Cy,Di / Bob,Cy,Di,Ann',
    ['Ann > Bob', 'Cy > Di', 'Bob > Cy', 'Di > Ann'],
  ],
  [
    'two winners and two losers as pairs',
    'Winner 1,Winner 2,Loser 1,Loser 2 / Ann,Bob,Cy,Di / Bob,Cy,Di,Ann',
    ['Ann+Bob > Cy+Di', 'Bob+Cy > Di+Ann'],
  ],
  [
    'no second table whose sides have changed places around one score',
    'Home,Away,Score / Ann,Bob,2-0 / Bob,Cy,1-0 / Away,Home,Score / Cy,Ann,4-0',
    ['Ann 2 > Bob 0', 'Bob 1 > Cy 0', expect.stringContaining('other columns starts on line 4')],
  ],
  [
    'no second table under another header',
    'Winner,Loser / Ann,Bob / Bob,Cy / Lost,Won / Cy,Ann',
    ['Ann > Bob', 'Bob > Cy', expect.stringContaining('other columns starts on line 4')],
  ],
  [
    'teams whose names could be headers',
    'Home,Away,Winner / Team A,Team B,Away / Team B,Team A,Home',
    ['Team B > Team A', 'Team B > Team A'],
  ],
  [
    'a second table under like words',
    'Home,Away,Score / Ann,Bob,2-0 / Bob,Cy,1-0 / Host,Visitor,Score / Cy,Ann,4-0',
    ['Ann 2 > Bob 0', 'Bob 1 > Cy 0', 'Cy 4 > Ann 0'],
  ],
  [
    'a remark that tells of a shoot-out',
    'Home,Away,Score,Notes / Ann,Bob,0-0,Bob won 5-3 on penalties / Bob,Cy,2-1,aet / Cy,Ann,1-1, / Ann,Cy,1-0,',
    ['Bob 0 > Ann 0', 'Bob 2 > Cy 1', 'Cy 1 = Ann 1', 'Ann 1 > Cy 0'],
  ],
  [
    'extra time and a shoot-out in a cell each',
    'Local,Visitante,Resultado,Prórroga,Penales / Ann,Bob,0-0,0-0,3-5 / Bob,Cy,1-1,1-2, / Cy,Ann,1-1,, / Ann,Cy,1-0,,',
    ['Bob 0 > Ann 0', 'Cy 1 > Bob 1', 'Cy 1 = Ann 1', 'Ann 1 > Cy 0'],
  ],
  [
    'both in one bracket',
    'Home,Away,Score / Ann,Bob,"0-0 (0-0 aet, 3-5 pens)" / Bob,Cy,2-1',
    ['Bob 0 > Ann 0', 'Bob 2 > Cy 1'],
  ],
  [
    'a shoot-out in the row of each side',
    'Week,Team,Goals,Opponent,Pens / 1,Ann,0,Bob,3 / 1,Bob,0,Ann,5 / 2,Cy,2,Ann, / 2,Ann,4,Cy, / 3,Bob,1,Cy, / 3,Cy,1,Bob,',
    ['Bob 0 > Ann 0', 'Ann 4 > Cy 2', 'Bob 1 = Cy 1'],
  ],
  [
    "a side's own score under any header",
    'Week,Team,Opponent,Pins / 1,Ann,Bob,27 / 1,Bob,Ann,16 / 2,Cy,Ann,9 / 2,Ann,Cy,34 / 3,Bob,Cy,5 / 3,Cy,Bob,8',
    ['Ann 27 > Bob 16', 'Ann 34 > Cy 9', 'Cy 8 > Bob 5'],
  ],
  [
    'the goals against each side',
    'Week,Team,Opponent,Goals Against / 1,Ann,Bob,27 / 1,Bob,Ann,16 / 2,Cy,Ann,9 / 2,Ann,Cy,34 / 3,Bob,Cy,5 / 3,Cy,Bob,8',
    ['Bob > Ann', 'Cy > Ann', 'Bob > Cy'],
  ],
  [
    'a date in the first row of each game',
    'Date,Team,Score / 2024-03-14,Ann,5 / ,Bob,3 / 2024-03-14,Cy,1 / ,Di,0 / 2024-03-21,Ann,2 / ,Cy,4',
    ['2024-03-14 Ann 5 > Bob 3', '2024-03-14 Cy 1 > Di 0', '2024-03-21 Cy 4 > Ann 2'],
  ],
  [
    "a date above each day's games",
    'Home,Away,Score / 2024-03-14,, / Ann,Bob,5-3 / Cy,Di,1-0 / 21 March 2024,, / Ann,Cy,2-4',
    ['2024-03-14 Ann 5 > Bob 3', '2024-03-14 Cy 1 > Di 0', '2024-03-21 Cy 4 > Ann 2'],
  ],
  [
    'lines of text under their dates',
    'Round 1 - 14 March 2024 / Ann 5-3 Bob / Cy 1-0 Di / Round 2 - 21 March 2024 / Ann 2-4 Cy / Bob 1-1 Di / Di 1-2 Ann / Bob 3-0 Cy / Cy 0-1 Ann / Di 2-0 Bob',
    [
      '2024-03-14 Ann 5 > Bob 3',
      '2024-03-14 Cy 1 > Di 0',
      ...['Cy 4 > Ann 2', 'Bob 1 = Di 1', 'Ann 2 > Di 1', 'Bob 3 > Cy 0', 'Ann 1 > Cy 0', 'Di 2 > Bob 0'].map(
        (game) => `2024-03-21 ${game}`,
      ),
    ],
  ],
  [
    'a date in words within a pairing',
    'Match,Score / Week 1: Ann vs Bob on 14 March 2024,5-3 / Week 2: Bob vs Cy (2024-03-21),1-0 / "Week 3: Cy vs Ann, Mar 28, 2024",0-2',
    ['2024-03-14 Ann 5 > Bob 3', '2024-03-21 Bob 1 > Cy 0', '2024-03-28 Ann 2 > Cy 0'],
  ],
  [
    "−1 among the winners' ids as a draw",
    'homeID,awayID,home_name,away_name,homeGoals,awayGoals,winningTeam,status / 11,12,Ann,Bob,1,0,11,complete / 12,13,Bob,Cy,2,2,-1,complete / 13,14,Cy,Di,0,1,14,complete / 12,14,Bob,Di,3,1,12,complete / 11,13,Ann,Cy,0,2,13,complete / 14,11,Di,Ann,0,0,-1,incomplete',
    ['Ann 1 > Bob 0', 'Bob 2 = Cy 2', 'Di 1 > Cy 0', 'Bob 3 > Di 1', 'Cy 2 > Ann 0', 'unfinished'],
  ],
  [
    'a disqualification on either side',
    'p1,p2,score / Ann,Bob,3-0 / Bob,Cy,0--1 / Cy,Ann,-1-0',
    ['Ann 3 > Bob 0', 'forfeits', 'forfeits'],
  ],
  [
    'fights that are listed from both sides at one event',
    'Event,Fighter,Opponent,Result / Spring,Ann,Bob,win / Summer,Ann,Cy,loss / Autumn,Ann,Di,win / Spring,Bob,Ann,loss / Winter,Bob,Di,win / Summer,Cy,Ann,win / Gala,Cy,Bob,win / Autumn,Di,Ann,loss / Winter,Di,Bob,loss',
    ['Ann > Bob', 'Cy > Ann', 'Ann > Di', 'Bob > Di', 'Cy > Bob'],
  ],
  [
    '"scheduled" beside games that have been won as a word on something else',
    'home,away,hg,ag,video / Ann,Bob,1,0,scheduled / Bob,Cy,0,0,scheduled / Cy,Ann,0,2,scheduled / Ann,Cy,3,1,ready',
    ['Ann 1 > Bob 0', 'Bob 0 = Cy 0', 'Ann 2 > Cy 0', 'Ann 3 > Cy 1'],
  ],
  [
    'a side that stayed away',
    'Home,Away,Winner,No Show? / Ann,Bob,Ann, / Bob,Cy,Cy,Bob / Cy,Ann,Cy,',
    ['Ann > Bob', 'forfeits', 'Cy > Ann'],
  ],
  [
    'drivers under any header, where each team has two',
    'Code,Team,Position,Race / ANN,Red,1,Spa / BOB,Blue,2,Spa / CYR,Red,3,Spa / DIA,Blue,4,Spa / BOB,Blue,1,Monza / ANN,Red,2,Monza / DIA,Blue,3,Monza / CYR,Red,4,Monza',
    ['ANN > BOB > CYR > DIA', 'BOB > ANN > DIA > CYR'],
  ],
  [
    'races of one number in two cities',
    [
      'date,city,race,name,place',
      ...['Ayr', 'Bath'].flatMap((city) =>
        [1, 2].flatMap((race) =>
          [2, 1, 3].map((place) => `2024-03-01,${city},${race},${city} ${race}${'xyz'[place - 1]},${place}`),
        ),
      ),
    ].join(' / '),
    ['Ayr 1', 'Ayr 2', 'Bath 1', 'Bath 2'].map((race) => `2024-03-01 ${race}x > ${race}y > ${race}z`),
  ],
  [
    'dates with the day before the month',
    'date,winner,loser / 2024-11-06,Ann,Bob / 2024-13-06,Bob,Cy / 2024-14-06,Cy,Ann / 2024-20-06,Ann,Cy',
    ['2024-06-11 Ann > Bob', '2024-06-13 Bob > Cy', '2024-06-14 Cy > Ann', '2024-06-20 Ann > Cy'],
  ],
  [
    'one such date as a slip',
    'date,winner,loser / 2024-11-06,Ann,Bob / 2024-13-06,Bob,Cy',
    ['2024-11-06 Ann > Bob', expect.stringContaining('check --date-order')],
  ],
])

const PAIRS = ['Ann,Bob', 'Bob,Cy', 'Cy,Di', 'Di,Ann', 'Ann,Cy', 'Bob,Di', 'Cy,Bob', 'Di,Cy']
const schedule = (header, rest) => [header, ...PAIRS.map((pair, row) => `${pair},${rest(row)}`)].join('\n')

it.each([
  [
    'records so far',
    'fighter0,fighter1,fighter0_wins,fighter0_losses,fighter1_wins,fighter1_losses',
    (row) => [9 + row, 3, 20 - row * 2, 4 + row],
  ],
  [
    'two numbers that have nothing in common',
    'fighter1,fighter2,belt,method,laps',
    (row) => [row % 2, 'Points', 3 + (row % 3)],
  ],
  ['numbers that never change', 'Home,Away,Home lane,Away lane', () => [1, 2]],
  ['a side that keeps the score', 'Home,Away,Scorekeeper', (row) => PAIRS[row].split(',')[row % 2]],
  ['officials', 'Home,Away,Position 1,Position 2', () => ['Referee', 'Linesman']],
  ['ranks', 'Team 1,Team 2,Week,Team 1 Rank,Team 2 Rank', (row) => [1 + (row >> 2), 1 + (row % 4), 9 - row]],
])('finds no results in a schedule with %s', async (_, header, rest) => {
  await expect(findingsOf(csv, schedule(header, rest))).rejects.toThrow(/who won|and the result/)
})

readsEach([
  [
    'sets that each have their number in a column',
    schedule('p1,p2,sets.1.set,sets.1.score,sets.2.set,sets.2.score,sets.3.set,sets.3.score', (row) =>
      row % 2 ? '1,6-1,2,6-4,3,0-0' : '1,2-6,2,6-3,3,5-7',
    ),
    PAIRS.map((pair, row) => pair.replace(/(.*),(.*)/, row % 2 ? '$1 2 > $2 0' : '$2 2 > $1 1')),
  ],
  [
    'a word in any language that only ever stands beside 0–0',
    `Home,Away,HG,AG,Stand / Ann,Di,1,0,klaar / Di,Bob,0,0,klaar / ${PAIRS.map((pair) => `${pair},0,0,straks`).join(' / ')}`,
    ['Ann 1 > Di 0', 'Di 0 = Bob 0', ...PAIRS.map(() => 'not yet played')],
  ],
  [
    "a side's own goals with and without extra time",
    [
      'event_id,team,opponent,gf,reg_gf',
      ...PAIRS.flatMap((pair, row) => [
        `${row},${pair},${row + 1},${row + 1}`,
        `${row},${pair.split(',').reverse()},0,0`,
      ]),
    ].join(' / '),
    PAIRS.map((pair, row) => pair.replace(/(.*),(.*)/, `$1 ${row + 1} > $2 0`)),
  ],
  [
    'a list that holds every line twice',
    [
      'Home,Score,Away',
      ...[0, 1].flatMap(() =>
        [...PAIRS, 'Bob,Ann', 'Ann,Di'].map((pair, row) => pair.replace(',', `,${row + 1}-0,`)),
      ),
    ].join(' / '),
    [...PAIRS, 'Bob,Ann', 'Ann,Di'].map((pair, row) => pair.replace(/(.*),(.*)/, `$1 ${row + 1} > $2 0`)),
  ],
  [
    'a tie that a super over decided',
    'result / Otters beat Herons by 8 wickets / Voles tied with Otters (Otters win Super Over by 5 runs) / Herons beat Voles by 1 run / Herons tied with Otters',
    ['Otters > Herons', 'Otters > Voles', 'Herons > Voles', 'Herons = Otters'],
  ],
  [
    'an awarded game',
    'Home,Away,HG,AG,status / Ann,Bob,3,0,AWARDED / Bob,Cy,1,0,FINISHED',
    ['forfeits', 'Bob 1 > Cy 0'],
  ],
  [
    'the rows of a long id, far apart and on two days',
    'matchid,date,team,won / 100001,2024-01-01,Ann,true / 100002,2024-01-05,Ann,false / 1000003,2024-01-09,Bob,true / 100001,2024-01-02,Bob,false / 100002,2024-01-05,Cy,true / 1000003,2024-01-09,Cy,false'.replaceAll(
      ' 10000',
      ' 710000',
    ),
    ['2024-01-01 Ann > Bob', '2024-01-05 Cy > Ann', '2024-01-09 Bob > Cy'],
  ],
  [
    'nothing but 0–0 as fixtures',
    schedule('Home,Away,Home goals,Away goals', () => '0,0'),
    PAIRS.map(() => 'not yet played'),
  ],
  [
    'lap times with a colon before the thousandths',
    'Track,Driver,Lap Time / Spa,Ann,2:39:340 / Spa,Bob,1:33:000 / Monza,Ann,1:28:997 / Monza,Bob,1:29:038',
    ['Bob > Ann', 'Ann > Bob'],
  ],
])

it('tells a pointer to Git LFS from the file that it stands for', async () => {
  const file = {
    path: 'games.csv',
    name: 'games.csv',
    async *bytes() {
      yield Buffer.from('version https://git-lfs.github.com/spec/v1\nsize 12\n')
    },
  }
  await expect(openFile(file, {})).rejects.toThrow('git lfs pull')
})

it('does not take records on one line for one game over and over', async () => {
  const records = [...PAIRS, ...PAIRS].map((pair, row) => ({
    home: pair.split(',')[0],
    away: pair.split(',')[1],
    home_goals: row % 3,
    away_goals: 1,
  }))
  expect(notesOf(await findingsOf(json, JSON.stringify(records.slice(0, 13))))).toEqual([])
})

it('refuses games side by side whose columns are in different orders', async () => {
  const text = 'Home,Away,Score,Away,Home,Score\nAnn,Bob,1-0,Cy,Di,2-0'
  await expect(findingsOf(csv, text)).rejects.toThrow('--columns and --add')
})

it('says that it read games side by side', async () => {
  const findings = await findingsOf(csv, rows(twice((header) => header)))
  expect(notesOf(findings)).toContain('Each row holds 2 games side by side, and all were read.')
})
