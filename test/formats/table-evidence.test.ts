import { describe, expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { json } from '../../src/formats/records/json.js'
import { findingsOf, readsEach, rows } from './table-reading.js'
import { toldIn } from './told.js'

const numbered = (count, row) => Array.from({ length: count }, (_, index) => row(index))

describe('names', () => {
  readsEach([
    [
      'a first name and a last name as no two sides',
      'FirstName,LastName,Position,Points,Laps,Round / Ann,Lee,1,25,57,1 / Bob,Ray,2,18,57,1 / Bob,Ray,1,25,50,2 / Ann,Lee,2,18,49,2',
      ['Ann Lee > Bob Ray', 'Bob Ray > Ann Lee'],
    ],
    [
      'the team that a header names, and no side in a venue',
      'adversario,local,gols_Lontras,gols_adversario / Garças,fora,1,2 / Ratos,casa,3,1',
      ['Garças 2 > Lontras 1', 'Lontras 3 > Ratos 1'],
    ],
    [
      'headers that are run together',
      'idequipolocal,idequipovisitante,goleslocal,golesvisitante / 7,8,2,1 / 8,9,0,3',
      ['7 2 > 8 1', '9 3 > 8 0'],
    ],
    ['one game of noughts and crosses', 'PlayerX,PlayerO,Winner / Ann,Bob,Bob', ['Bob > Ann']],
    [
      'an order that is plain from two rows',
      'finish / Ann > Bob > Cy / Dee > Eve > Fay',
      ['Ann > Bob > Cy', 'Dee > Eve > Fay'],
    ],
    [
      'a single round, by the column that chooses between two others',
      'kuka,ketä,missä,kumpi / Ann,Bob,Oulu,Bob / Cy,Dee,Pori,Cy / Eve,Fay,Turku,Fay',
      ['Bob > Ann', 'Cy > Dee', 'Fay > Eve'],
    ],
    [
      'one of two columns with the same header',
      'Team 1,Team 2,Winner,Team-1,Team-2 / OTT,HER,OTT,Otters,Herons / HER,VOL,VOL,Herons,Voles',
      ['OTT > HER', 'VOL > HER'],
    ],
    [
      'cells that hold tabs',
      'Aff,Neg,Win,Points / Ann,Bob,Aff,"a\t29\tb" / Bob,Cy,Neg,"c\t28\td" / Cy,Ann,Aff,"e\t27\tf"',
      ['Ann > Bob', 'Cy > Bob', 'Cy > Ann'],
    ],
    [
      'first and last names as one player, and no link as another',
      'winnerHref,winnerFirstName,winnerLastName,loserHref,loserFirstName,loserLastName / ' +
        'a1f,Ann,Lee,b2e,Bob,Ray / b2e,Bob,Ray,c3d,Lee,Moss',
      ['Ann Lee > Bob Ray', 'Bob Ray > Lee Moss'],
    ],
    [
      'names without the seeds before them',
      'Winner,Loser / (1) Otters,(9) Herons / (4) Herons,Voles / Voles,(2) Otters',
      ['Otters > Herons', 'Herons > Voles', 'Voles > Otters'],
    ],
    [
      'names without the ratings after them',
      'white,black,result / Ann (1500),Bob (1480),1-0 / Bob (1470),Ann (1510),1-0',
      ['Ann 1 > Bob 0', 'Bob 1 > Ann 0'],
    ],
    [
      'a second team as a team of its own',
      'Winner,Loser / Otters (2),Herons / Herons (2),Otters / Otters,Otters (2)',
      ['Otters (2) > Herons', 'Herons (2) > Otters', 'Otters > Otters (2)'],
    ],
    [
      'pairs that only ever meet pairs',
      'Winner,Loser / Ann,Bob / Bob,Cy / Cy,Ann / Lee/Ray,Moss/Fox',
      ['Ann > Bob', 'Bob > Cy', 'Cy > Ann', 'Lee+Ray > Moss+Fox'],
    ],
    [
      'no team-mate in a winner who is spelt otherwise',
      'mandante,visitante,vencedor,mandante_Placar,visitante_Placar / Lontras FC,Garças,Lontras,4,2 / Garças,Ratos,-,1,1',
      ['Lontras FC 4 > Garças 2', 'Garças 1 = Ratos 1'],
    ],
    [
      'a header that belongs to another table',
      'club,year,pts,played,won,lost / Ann,Bob,1,3 / Bob,Cy,2,0',
      ['Bob 3 > Ann 1', 'Bob 2 > Cy 0'],
    ],
  ])

  it('takes one of the names that a record gives each player', async () => {
    const player = (name) => ({ player: `${name}99`, name })
    const games = [
      { win: ['Ann', 'Bob'].map(player), lose: ['Cy', 'Dee'].map(player) },
      { win: ['Cy', 'Ann'].map(player), lose: ['Dee', 'Bob'].map(player) },
    ]
    expect(toldIn(await findingsOf(json, JSON.stringify(games)))).toEqual([
      'Ann+Bob > Cy+Dee',
      'Cy+Ann > Dee+Bob',
    ])
  })

  it.each([
    [
      'a colour or a list of players for a team',
      'W/L,Side,Vs,Players / Win,Blue,Herons,"Ann,Bob,Cy" / Loss,Red,Voles,"Ann,Bob,Cy"',
    ],
    [
      'any two columns of text for players',
      'aciklama,a_skor,b_skor,yer / Week 1,1,2,North Park / Cup,3,0,South Park',
    ],
    ['percentages for players', 'Day,1st%,2nd% / 2024-03-01,66.7%,42.3% / 2024-03-02,76.8%,50.0%'],
    ['the letters of two sides for people', 'date,score_a,score_b / 2024-03-01,3,1 / 2024-03-02,0,2'],
  ])('does not take %s', async (_, text) => {
    await expect(findingsOf(csv, rows(text))).rejects.toMatchObject({ question: { kind: 'table' } })
  })
})

describe('outcomes', () => {
  readsEach([
    [
      'the shoot-out by the kicks that were made',
      'Home,Away,Home_goals,Away_goals,Home_PK_taken,Away_PK_taken,Home_PK_made,Away_PK_made / Ann,Bob,1,1,5,4,3,4 / Bob,Cy,2,0,,,,',
      ['Bob 1 > Ann 1', 'Bob 2 > Cy 0'],
    ],
    [
      'a winner among sides that are numbers',
      'matchid,team1,team2,matchwinner / 1,1,2,2 / 2,3,4,3 / 3,2,3,3 / 4,5,6,6',
      ['2 > 1', '3 > 4', '3 > 2', '6 > 5'],
    ],
    [
      'one race, whoever finished it',
      'DriverNumber,FullName,Position,Status / 3,Ann,1,Finished / 12,Bob,2,Finished / 7,Cy,3,Finished / 9,Dee,4,Retired',
      ['Ann > Bob > Cy > Dee'],
    ],
    [
      "a person's opponent, where both have a team",
      'Name,Result,Team,Opponent,Team_O / Ann,W,Otters,Bob,Herons / Cy,L,Herons,Dee,Otters',
      ['Ann > Bob', 'Dee > Cy'],
    ],
    [
      'wins and losses without a header, and no score in a time',
      'Ann,Bob,win,loss,1:44 / Bob,Cy,win,loss,0:05 / Cy,Ann,loss,win,4:20',
      ['Ann > Bob', 'Bob > Cy', 'Ann > Cy'],
    ],
    [
      'sides that are counted from 0',
      '0_team,1_team,winner_id / Ann,Bob,0 / Bob,Cy,1',
      ['Ann > Bob', 'Cy > Bob'],
    ],
    [
      "the winner's id, and not the number of its side",
      'red_team_id,blue_team_id,winning_side,winning_team / 71,72,100,72 / 72,73,200,72',
      ['72 > 71', '72 > 73'],
    ],
    [
      'goals where a team is a "time", and shoot-outs in remarks',
      'time1,gols_time1,gols_time2,time2,win_conditions / OTT,4,1,HER, / HER,1,1,VOL,Voles win on penalties (3 - 4) / VOL,0,0,OTT,Voles win on penalties (5 - 4)',
      ['OTT 4 > HER 1', 'VOL 1 > HER 1', 'VOL 0 > OTT 0'],
    ],
    [
      'commas, where pipes only join a list',
      'M1,Ann,Bob,WIN,x1|x2|x3 / M2,Bob,Cy,LOSE,y1|y2|y3 / M3,Cy,Ann,WIN,z1|z2|z3',
      ['Ann > Bob', 'Cy > Bob', 'Cy > Ann'],
    ],
    [
      'a winner in a sentence, where the higher score always comes first',
      'Team 1,Team 2,Ergebnis,Sieger / Ann,Bob,10-2,Team 1 hat gewonnen / Bob,Cy,10-6,Team 2 hat gewonnen',
      ['Ann 10 > Bob 2', 'Cy > Bob'],
    ],
    [
      'winners by their letter, and not rounds for scores',
      'boxer_a_name,boxer_b_name,winner,total_rounds,scheduled_rounds / Ann,Bob,BOXER A,3,12 / Bob,Cy,BOXER B,12,12 / Cy,Ann,DRAW,12,12',
      ['Ann > Bob', 'Cy > Bob', 'Cy = Ann'],
    ],
    [
      'a bare letter for the winner',
      'Pool,Ann,Bob,A / Pool,Bob,Cy,B / Darts,Cy,Ann,A',
      ['Ann > Bob', 'Cy > Bob', 'Cy > Ann'],
    ],
    [
      'the winner and the loser of a map',
      'map_name,map_winner,map_loser / Oasis,Ann,Bob / Ilios,draw,draw / Oasis,Bob,Cy',
      ['Ann > Bob', 'unnamed players', 'Bob > Cy'],
    ],
    [
      "a batter's log",
      'team_ID,opp_ID,game_result,AB,BB / OTT,HER,"W,6-1",4,0 / OTT,VOL,"L,3-6",3,1',
      ['OTT 6 > HER 1', 'VOL 6 > OTT 3'],
    ],
    [
      'two winners among four as a team',
      'jugador1,jugador2,jugador3,jugador4,ganador1,ganador2 / Ann,Bob,Cy,Dee,Ann,Bob / Bob,Cy,Dee,Ann,Dee,Ann',
      ['Ann+Bob > Cy+Dee', 'Dee+Ann > Bob+Cy'],
    ],
    [
      'four players and the sets of two sides',
      'player_1,player_2,player_3,player_4,result / Ann,Bob,Cy,Dee,2-6 3-6 / Ann,Cy,Dee,Bob,6-0 6-2',
      ['Cy+Dee 2 > Ann+Bob 0', 'Ann+Cy 2 > Dee+Bob 0'],
    ],
    [
      "each person's side, and the side that won",
      'Ann,Bob,Cy,Dee,Eve,Result / 1,1,2,2,0,1 / 0,2,1,2,1,2',
      ['Ann+Bob > Cy+Dee', 'Bob+Dee > Cy+Eve'],
    ],
    [
      'a row for the visitor and then one for the host',
      'Date,VH,Team,Final / 1030,V,Ann,97 / 1030,H,Bob,106 / 1030,V,Cy,117 / 1030,H,Dee,96',
      ['Bob 106 > Ann 97', 'Cy 117 > Dee 96'],
    ],
    [
      'scores that have moved to other columns',
      '팀A,팀B,결과,A점수,B점수 / "Ann, Bob","Cy, Dee",6:2,, / "Cy, Dee","Ann, Bob",,6,4',
      ['Ann+Bob 6 > Cy+Dee 2', 'Cy+Dee 6 > Ann+Bob 4'],
    ],
    [
      'no draws from flags that speak of other teams',
      'w1,w2,l1,l2,team_a_won,team_b_won / Ann,Bob,Cy,Dee,True,False / Ann,Cy,Bob,Dee,False,False / Dee,Bob,Cy,Ann,False,True',
      ['Ann+Bob > Cy+Dee', 'Ann+Cy > Bob+Dee', 'Dee+Bob > Cy+Ann'],
    ],
    [
      'games won by each side as scores',
      'Team1,Team1WinsAndByes,Team2,Team2WinsAndByes / Ann,0,Bob,2 / Bob,2,Cy,1 / Cy,1,Ann,2',
      ['Bob 2 > Ann 0', 'Bob 2 > Cy 1', 'Ann 2 > Cy 1'],
    ],
    [
      'points, and not free throws',
      'Home,Visitor,Home_FT,Visitor_FT,Home_PTS,Visitor_PTS / Ann,Bob,20,12,98,104 / Bob,Cy,9,15,110,101',
      ['Bob 104 > Ann 98', 'Bob 110 > Cy 101'],
    ],
    [
      'scores that name their sides',
      'away,home,result / Green Lake GL,Otter Bay OB,"OB 10, GL 3" / Otter Bay OB,Vole Hill VH,"OB 24, VH 21 (OT)"',
      ['Otter Bay OB 10 > Green Lake GL 3', 'Otter Bay OB 24 > Vole Hill VH 21'],
    ],
    [
      'sentences',
      'report / Otters beat Herons by 8 wickets / Herons drew with Voles / Voles lost to Otters',
      ['Otters > Herons', 'Herons = Voles', 'Otters > Voles'],
    ],
    [
      'a pairing with its score, and not with a time',
      'Teams,TOI,Score / Otters - Herons,1:53,3:2 ОТ / Herons - Voles,15:05,1:4',
      ['Otters 3 > Herons 2', 'Voles 4 > Herons 1'],
    ],
    ['numbered sides', 'matchup,winner / ann_vs_bob,agent2 / bob_vs_cy,agent1', ['bob > ann', 'bob > cy']],
    [
      'shoot-outs in words and between letters',
      'home,away,score,winner / Ann,Bob,1-1,win on penalties (3 - 4) / Bob,Cy,2-2(5PSO4), / Cy,Ann,1-0,Cy',
      ['Bob 1 > Ann 1', 'Bob 2 > Cy 2', 'Cy 1 > Ann 0'],
    ],
    [
      'level scores that are not a win as a draw',
      'home,away,home_runs,away_runs,home_win,home_outcome / Ann,Bob,4,3,1,Win / Bob,Cy,1,1,0,Loss / Cy,Ann,2,5,0,Loss',
      ['Ann 4 > Bob 3', 'Bob 1 = Cy 1', 'Ann 5 > Cy 2'],
    ],
    ['full-width digits', 'home,away,score / Ann,Bob,３－１', ['Ann 3 > Bob 1']],
    [
      'a tie-break that stands before the sets',
      'tiebreak,set2,set1,p1,p2 / ,4:2,4:1,Ann,Bob / 5:7,3:4,4:0,Ann,Cy',
      ['Ann 2 > Bob 0', 'Cy 2 > Ann 1'],
    ],
    [
      "a team's result over its players' own goals",
      'Data,Squadra,Giocatore,Gol,Risultato_Squadra / 2024-03-01,A,Ann,0,V / 2024-03-01,A,Bob,1,V / ' +
        '2024-03-01,B,Cy,0,P / 2024-03-01,B,Dee,0,P',
      ['2024-03-01 Ann+Bob > Cy+Dee'],
    ],
    [
      "each player's result, and not the home team's",
      'partido,jugador,resultado_local,resultado_jugador / 1,Ann,P,G / 1,Bob,P,P / 2,Ann,P,G / 2,Cy,P,P / 3,Bob,G,G / 3,Cy,G,P',
      ['Ann > Bob', 'Ann > Cy', 'Bob > Cy'],
    ],
  ])

  it('reads rows that are kept under their numbers', async () => {
    const games = { 0: ['Ann', 'Bob', 3, 1], 1: ['Bob', 'Cy', 0, 2], 2: ['Cy', 'Ann', 1, 1] }
    expect(toldIn(await findingsOf(json, JSON.stringify({ games })))).toEqual([
      'Ann 3 > Bob 1',
      'Cy 2 > Bob 0',
      'Cy 1 = Ann 1',
    ])
  })

  it('reads sets that a record keeps as pairs', async () => {
    const games = [
      {
        challenger: 'Ann',
        opponent: 'Bob',
        scores: [
          [11, 5],
          [7, 11],
          [11, 9],
        ],
      },
      {
        challenger: 'Bob',
        opponent: 'Cy',
        scores: [
          [3, 11],
          [8, 11],
        ],
      },
    ]
    expect(toldIn(await findingsOf(json, JSON.stringify(games)))).toEqual(['Ann 2 > Bob 1', 'Cy 2 > Bob 0'])
  })

  it('asks where the winner cannot be read and the higher score always comes first', async () => {
    const text = rows(
      'p1,p2,score,Sieger / Ann,Bob,10-2,links / Bob,Cy,10-6,rechts / Cy,Ann,10-1,links / Ann,Cy,10-9,rechts',
    )
    await expect(findingsOf(csv, text)).rejects.toThrow('Column "Sieger" names neither side')
  })

  it('reads scores that a record keeps under the names', async () => {
    const games = [
      { result: { Ann: 0, Bob: 3 } },
      { result: { Cy: 2, Dee: 1 } },
      { result: { Bob: 1, Eve: 2 } },
    ]
    expect(toldIn(await findingsOf(json, JSON.stringify(games)))).toEqual([
      'Bob 3 > Ann 0',
      'Cy 2 > Dee 1',
      'Eve 2 > Bob 1',
    ])
  })
})

describe('rows that are no game', () => {
  readsEach([
    [
      'a remark of a forfeit, and none in a loss on time',
      'home,away,score,replay / Ann,Bob,3-0,Team 2 Forfeits / Bob,Cy,1-0,Time forfeit / Cy,Ann,2-1,',
      ['forfeits', 'Bob 1 > Cy 0', 'Cy 2 > Ann 1'],
    ],
    ['a win against nobody', 'p1,p2,winner / Ann,Bob,Bob / Cy,,Cy', ['Bob > Ann', 'byes']],
    [
      '−1 for both sides',
      'red,blue,red_score,blue_score / Ann,Bob,3,1 / Bob,Cy,-1,-1',
      ['Ann 3 > Bob 1', 'not yet played'],
    ],
    [
      'the fixtures of a schedule of winners and losers',
      'Winner,Pts,,Loser,Pts / Ann,43,,Bob,13 / Cy,23,@,Ann,12 / Bob,,@,Cy,',
      ['Ann 43 > Bob 13', 'Cy 23 > Ann 12', 'not yet played'],
    ],
    [
      'no contest, and a forfeit, under a winner',
      'winner,loser,result / Ann,Bob,win / Bob,Cy,noContest / Cy,Ann,Forfeit or other',
      ['Ann > Bob', 'unfinished', 'forfeits'],
    ],
    [
      'a status that only stands beside 0–0',
      'local,visitante,goles1,goles2,estado / Ann,Bob,0,0,F / Bob,Cy,2,1,F / Cy,Ann,0,0,R / Bob,Ann,0,0,R / Cy,Bob,0,0,R',
      ['Ann 0 = Bob 0', 'Bob 2 > Cy 1', 'not yet played', 'not yet played', 'not yet played'],
    ],
    [
      'rows without a point or a winner',
      'Game ID,Team,Points,Win / 1,Ann,3,1 / 1,Bob,1,0 / 2,Ann,0,0 / 2,Cy,0,0',
      ['Ann 3 > Bob 1', 'not yet played'],
    ],
  ])
})

it('takes "no home win" without scores for a fixture, where every win has them', async () => {
  const wins = numbered(10, (game) => `Ann,P${game},1,${100 + game},90`)
  const read = toldIn(
    await findingsOf(csv, ['home,away,home_win,home_pts,away_pts', ...wins, 'Ann,Bob,0,,'].join('\n')),
  )
  expect(read).toEqual([...numbered(10, (game) => `Ann ${100 + game} > P${game} 90`), 'not yet played'])
})

it('finds by the scores which of two rivals has kept the results', async () => {
  const games = numbered(10, (game) => (game % 2 ? 'Ann,Bob,0-2,W' : 'Bob,Ann,1-3,L'))
  const read = toldIn(await findingsOf(csv, ['home,away,score,result', ...games].join('\n')))
  expect(read).toEqual(numbered(10, (game) => (game % 2 ? 'Bob 2 > Ann 0' : 'Ann 3 > Bob 1')))
})

it('counts once the rows of a file that has each of them twice', async () => {
  const games = numbered(12, (game) => `Ann,P${game},13,${game}`)
  const read = toldIn(await findingsOf(csv, ['team1,team2,score1,score2', ...games, ...games].join('\n')))
  expect(read).toEqual(numbered(12, (game) => `Ann 13 > P${game} ${game}`))
})

it('reads a row for each team by its game, as ids of earlier imports need, though the opponent is named', async () => {
  const text = rows('game_id,team,PTS,OP_team,OP_PTS / 7,Ann,85,Bob,84 / 7,Bob,84,Ann,85')
  const games = (await findingsOf(csv, text)).filter((finding) => finding.kind === 'game')
  expect(games).toMatchObject([{ game: { fingerprint: '7', sides: [{ score: 85 }, { score: 84 }] } }])
})

describe('repeats', () => {
  readsEach([
    [
      "a rematch under another id, and not as the other side's telling",
      'game_id,date,team,opponent,result / 1,2024-03-01,Ann,Bob,W / 1,2024-03-01,Bob,Ann,L / 2,2024-03-01,Bob,Ann,L / 2,2024-03-01,Ann,Bob,W',
      ['2024-03-01 Ann > Bob', '2024-03-01 Ann > Bob'],
    ],
    [
      "logs that also name home and away, with each team's own result",
      'date,Tm,Opp,Result,home_team,away_team,home_score,away_score / 2024-03-01,Ann,Bob,L,Ann,Bob,5,10 / ' +
        '2024-03-02,Ann,Cy,W,Cy,Ann,1,2 / 2024-03-01,Bob,Ann,W,Ann,Bob,5,10 / 2024-03-02,Cy,Ann,L,Cy,Ann,1,2',
      ['2024-03-01 Bob 10 > Ann 5', '2024-03-02 Ann 2 > Cy 1'],
    ],
    [
      'one long id, on another day or with a side named otherwise',
      'game_id,date,home,away,home_score,away_score / 3107301,2024-03-01,Ann,Bob,5,1 / 3107302,2024-03-02,Ann,Cy,1,3 / ' +
        '3107303,2024-03-03,Bob,Cy,2,0 / 3107304,2024-03-04,Cy,Bob,2,0 / 3107305,2024-03-05,Cy,Ann,4,4 / ' +
        '3107301,2024-03-01,Ann,Robert,5,1 / 3107302,2024-03-09,Ann,Cy,1,3',
      [
        '2024-03-01 Ann 5 > Bob 1',
        '2024-03-02 Cy 3 > Ann 1',
        '2024-03-03 Bob 2 > Cy 0',
        '2024-03-04 Cy 2 > Bob 0',
        '2024-03-05 Cy 4 = Ann 4',
      ],
    ],
  ])

  it('counts once the games that each have two rows in succession', async () => {
    const games = numbered(12, (game) => [`Ann,P${game % 4},13,${game},x`, `Ann,P${game % 4},13,${game},y`])
    const read = toldIn(await findingsOf(csv, ['team1,team2,score1,score2,view', ...games.flat()].join('\n')))
    expect(read).toEqual(numbered(12, (game) => `Ann 13 > P${game % 4} ${game}`))
  })

  it("refuses a result of the log's team in a game that it did not play", async () => {
    const text = rows('home,away,result / Ann,Bob,W / Cy,Ann,L / Bob,Cy,W')
    expect(toldIn(await findingsOf(csv, text, { team: 'Ann' }))).toEqual([
      'Ann > Bob',
      'Cy > Ann',
      expect.stringContaining('not in this game'),
    ])
  })

  it('tells games apart by year, month and number together', async () => {
    const games = [2023, 2024].flatMap((year) =>
      [1, 2, 3].flatMap((month) => [1, 2].map((game) => [year, month, game])),
    )
    const lines = games.flatMap((key, at) => [`${key},Ann,1`, `${key},P${at},2.5`, `${key},Cy,2.5`])
    const read = toldIn(await findingsOf(csv, ['Year,Month,GameNo,Player,Placement', ...lines].join('\n')))
    expect(read).toEqual(games.map((_, at) => `Ann > P${at} = Cy`))
  })
})

describe('columns that only look like the result or the side', () => {
  readsEach([
    [
      'a fighter, and not their club, against the opponent',
      'Name,Result,Team,Weight,Opponent,Team_O / Ann,W,Otters,61.2,Bob,Herons / Cy,L,Otters,79.4,Di,Voles',
      ['Ann > Bob', 'Di > Cy'],
    ],
    [
      'a name that is among the opponents, beside a club',
      'Name,Team,Opponent,Result / Ann,Otters,Bob,W / Bob,Herons,Cy,W / Cy,Voles,Ann,L',
      ['Ann > Bob', 'Bob > Cy', 'Ann > Cy'],
    ],
    [
      '-1 beside 0 as a disqualification',
      'entrant1Name,entrant2Name,entrant1Score,entrant2Score / Ann,Bob,2,0 / Cy,Ann,-1,0 / Bob,Cy,1,2',
      ['Ann 2 > Bob 0', 'forfeits', 'Cy 2 > Bob 1'],
    ],
    [
      '-1 among other scores below 0 as a score',
      'p1,p2,score1,score2 / Ann,Bob,2,-3 / Cy,Ann,-1,0',
      ['Ann 2 > Bob -3', 'Ann 0 > Cy -1'],
    ],
    [
      '-1 in one cell as a disqualification',
      'p1,p2,score / Ann,Bob,2-0 / Cy,Ann,0 - -1',
      ['Ann 2 > Bob 0', 'forfeits'],
    ],
    [
      'numbered scores by their numbers, where player 2 stands first',
      'speler2,speler1,score1,score2 / Ann,Bob,4,1 / Bob,Cy,2,4',
      ['Bob 4 > Ann 1', 'Bob 4 > Cy 2'],
    ],
    [
      'the order of a score by the winner, where player 2 stands first',
      'spieler2,spieler1,ergebnis,sieger / Ann,Bob,4:1,Bob / Bob,Cy,2:4,Bob',
      ['Bob 4 > Ann 1', 'Bob 4 > Cy 2'],
    ],
    [
      "the teams' goals, and not one player's points",
      'player1,player1_score,player2,player2_score,player3,player3_score,player4,player4_score,team1_goals,team2_goals / Ann,244,Bob,399,Cy,436,Di,395,3,4',
      ['Cy+Di 4 > Ann+Bob 3'],
    ],
    [
      'flags that settle level games',
      'home,away,home_goals,away_goals,home_won_by_lot,away_won_by_lot / Ann,Bob,2,1,no,no / Bob,Cy,1,1,no,yes / Cy,Ann,0,0,no,no',
      ['Ann 2 > Bob 1', 'Cy 1 > Bob 1', 'Cy 0 = Ann 0'],
    ],
    [
      'a status in place of the time',
      'Date,Home,Away,Time,Score / 2024-03-01,Ann,Bob,Ended,2-1 / 2024-03-01,Cy,Di,in play,1-0 / 2024-03-01,Ed,Flo,19:45, / 2024-03-01,Gus,Hal,20:00, / 2024-03-01,Ida,Jo,20:00,',
      ['2024-03-01 Ann 2 > Bob 1', 'unfinished', 'not yet played', 'not yet played', 'not yet played'],
    ],
    [
      'a play that everyone won as cooperative',
      'game,player,won / 1,Ann,yes / 1,Bob,yes / 2,Ann,no / 2,Bob,yes',
      ['cooperative plays', 'Bob > Ann'],
    ],
    [
      'wins and losses without a header',
      'M1,Otters,Win / M1,Herons,Lose / M2,Voles,Lose / M2,Stoats,Win / M3,Otters,Lose / M3,Stoats,Win',
      ['Otters > Herons', 'Stoats > Voles', 'Stoats > Otters'],
    ],
    [
      'teams of numbered players, whose ids are no scores',
      'azul.player.1.id,azul.player.2.id,azul.result,verde.player.1.id,verde.player.2.id,verde.result / 11,12,win,13,14,loss / 13,11,loss,12,14,win / 14,13,win,11,12,loss',
      ['11+12 > 13+14', '12+14 > 13+11', '14+13 > 11+12'],
    ],
    [
      'a turn as the order of the seats',
      'game,turn,player,score / 1,1,Ann,5 / 1,2,Bob,4 / 1,3,Cy,3 / 2,1,Cy,9 / 2,2,Ann,4 / 2,3,Bob,3',
      ['Ann 5 > Bob 4 > Cy 3', 'Cy 9 > Ann 4 > Bob 3'],
    ],
    [
      'a game that runs into a second day as one',
      'match_id,date,player,score / 1,2024-03-01,Ann,5 / 1,2024-03-02,Bob,4 / 2,2024-03-08,Ann,1 / 2,2024-03-08,Cy,2',
      ['2024-03-01 Ann 5 > Bob 4', '2024-03-08 Cy 2 > Ann 1'],
    ],
    [
      'games whose numbers start again each day as several, beside a lone row',
      'game_id,date,player,score / 1,2024-03-01,Ann,5 / 1,2024-03-01,Bob,4 / 2,2024-03-01,Ann,1 / 2,2024-03-01,Cy,2 / ' +
        '3,2024-03-01,Ann,7 / 3,2024-03-01,Bob,6 / 3,2024-03-01,Cy,5 / 1,2024-03-08,Di,3 / 1,2024-03-08,Ed,9 / 2,2024-03-08,Di,8',
      [
        '2024-03-01 Ann 5 > Bob 4',
        '2024-03-01 Cy 2 > Ann 1',
        '2024-03-01 Ann 7 > Bob 6 > Cy 5',
        '2024-03-08 Ed 9 > Di 3',
        'without an opponent',
      ],
    ],
    [
      'counts of games won, though only one side ever has 2',
      'team1,team2,team1_wins,team2_wins / Ann,Bob,2,3 / Bob,Cy,3,0 / Cy,Ann,1,3',
      ['Bob 3 > Ann 2', 'Bob 3 > Cy 0', 'Ann 3 > Cy 1'],
    ],
    [
      'a forfeit in a remark of some length, and in Polish',
      'home,away,score,note / Ann,Bob,2-1, / Bob,Cy,3-0,Visitors came too few and so had to forfeit / Cy,Ann,3-0,walkower / Ann,Cy,1-1, / Bob,Ann,0-1,',
      ['Ann 2 > Bob 1', 'forfeits', 'forfeits', 'Ann 1 = Cy 1', 'Ann 1 > Bob 0'],
    ],
    [
      'a game under one long id once, though a side has another name and seat',
      'game_id,home,away,home_score,away_score,date / 3001001,Otters,Herons,7,1,2024-03-01 / 3001001,@Herons,Otters,1,7,2024-03-01 / 3001002,Voles,Herons,2,1,2024-03-02 / 3001003,Voles,Otters,2,3,2024-03-03 / 3001004,Otters,Voles,1,0,2024-03-04 / 3001005,Herons,Voles,1,0,2024-03-05',
      [
        '2024-03-01 Otters 7 > Herons 1',
        '2024-03-02 Voles 2 > Herons 1',
        '2024-03-03 Otters 3 > Voles 2',
        '2024-03-04 Otters 1 > Voles 0',
        '2024-03-05 Herons 1 > Voles 0',
      ],
    ],
  ])
})

it('takes a -1 below the rows that it judged by for a disqualification', async () => {
  const lines = [
    'p1,p2,score1,score2',
    ...numbered(1100, (game) => `Ann,P${game},2,${game % 2}`),
    'Cy,Ann,-1,0',
  ]
  expect(toldIn(await findingsOf(csv, lines.join('\n'))).at(-1)).toBe('forfeits')
})
