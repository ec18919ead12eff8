import { describe, expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { findingsOf, notesOf, readsEach, rows } from './table-reading.js'
import { toldIn } from './told.js'

const read = (text: string) => findingsOf(csv, rows(text))
const times = (count: number, row: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => row(at)).join(' / ')
const NEITHER = expect.stringContaining('is neither of the two sides') as string

describe('rows that are no game', () => {
  readsEach([
    [
      'a result that says there is none, beside scores',
      'home,away,result,home_score,away_score / Ann,Bob,H,9,4 / Cy,Ann,no_result,5,7 / Bob,Cy,N/R,3,1 / Ann,Cy,match-abandoned,2,1 / Cy,Bob,postponed,0,0 / Bob,Ann,,2,2',
      ['Ann 9 > Bob 4', 'unfinished', 'unfinished', 'unfinished', 'not yet played', 'Bob 2 = Ann 2'],
    ],
    [
      'statuses as programs write them',
      'home,away,home_score,away_score,status / Ann,Bob,1,0,STATUS_FINAL / Cy,Ann,0,0,STATUS_POSTPONED / Bob,Cy,1,0,in-progress / Ann,Cy,3,0,walk_over / Cy,Bob,0,0,not-played',
      ['Ann 1 > Bob 0', 'not yet played', 'unfinished', 'forfeits', 'not yet played'],
    ],
    [
      'a level game that a remark calls adjourned',
      'Winner,Loser,Result,Notes / Ann,Bob,2-1, / Cy,Ann,2-2,"Cy left, adjourned" / Bob,Cy,2-0, / Ann,Cy,2-1,',
      ['Ann 2 > Bob 1', 'unfinished', 'Bob 2 > Cy 0', 'Ann 2 > Cy 1'],
    ],
    [
      'remarks that leave a draw standing',
      'home,away,score,notes / Ann,Bob,1-1,abandoned; result stands / Cy,Ann,2-2,Bob suspended / Bob,Cy,1-1,postponed / Ann,Cy,0-0,Not reported / Cy,Bob,1-0,',
      ['Ann 1 = Bob 1', 'Cy 2 = Ann 2', 'Bob 1 = Cy 1', 'not yet played', 'Cy 1 > Bob 0'],
    ],
    [
      'a time of day split over the columns of scores',
      'home;away;home_score;away_score / Ann;Bob;2;0 / Cy;Ann;20;00 / Bob;Cy;1;1 / Ann;Cy;20;30 / Cy;Bob;0;3',
      ['Ann 2 > Bob 0', 'not yet played', 'Bob 1 = Cy 1', 'not yet played', 'Bob 3 > Cy 0'],
    ],
    [
      'the same numbers as scores, among others as high',
      'home;away;home_score;away_score / Ann;Bob;22;7 / Bob;Cy;12;3 / Ann;Cy;20;30 / Cy;Bob;0;3',
      ['Ann 22 > Bob 7', 'Bob 12 > Cy 3', 'Cy 30 > Ann 20', 'Bob 3 > Cy 0'],
    ],
    [
      'a bye that is written as a game against oneself',
      'team1,team2,score1,score2,text / Ann,Bob,2,1, / Cy,Cy,2,2,Cy was given a bye / Bob,Cy,0,2,',
      ['Ann 2 > Bob 1', 'byes', 'Cy 2 > Bob 0'],
    ],
    [
      'weeks to come, with neither winner nor loser',
      'season,week,winner,loser / 2024,1,Ann,Bob / 2024,2,, / 2024,3,Bob,Cy',
      ['Ann > Bob', 'unnamed players', 'Bob > Cy'],
    ],
    [
      'a person who did not play',
      'Score - Ann,Score - Bob,Score - Cy / 40,31,Did not play / 12,absent,50',
      ['Ann 40 > Bob 31', 'Cy 50 > Ann 12'],
    ],
  ])

  it('keeps a game that was broken off with a side ahead, and says so', async () => {
    const findings = await read(
      'home,away,score,notes / Ann,Bob,3-0,abandoned at 80 / Cy,Ann,2-2, / Bob,Cy,1-0,',
    )
    expect(toldIn(findings)[0]).toBe('Ann 3 > Bob 0')
    expect(notesOf(findings).join()).toContain('In 1 game a remark says that play was broken off')
  })

  it('skips 2–0, 1–0 and a "tie" at 0–0 only where real scores are high', async () => {
    const ending = 'Ann,Cy,2,0, / Cy,Bob,0,1, / Bob,Ann,0,0,Tie / Ann,Bob,1,0,Ann'
    const after = async (from: number) => {
      const games = times(20, (at) => `H${at},A${at},${from + 1 + at},${from},H${at}`)
      return toldIn(await read(`home,away,home_score,away_score,winner / ${games} / ${ending}`)).slice(20)
    }
    expect(await after(60)).toEqual(['forfeits', 'forfeits', 'not yet played', 'Ann 1 > Bob 0'])
    expect(await after(3)).toEqual(['Ann 2 > Cy 0', 'Bob 1 > Cy 0', 'Bob 0 = Ann 0', 'Ann 1 > Bob 0'])
  })
})

describe('winners that are not written as their sides are', () => {
  it('forgives one slip in a long word, and says so', async () => {
    const findings = await read(
      'Player 1,Player 2,Winner / Henrik B,Ola,Henric B / Ola,Per Sørby,Per Soerby / Ola,Henrik B,Ola / Per Sørby,Ola,Ola',
    )
    expect(toldIn(findings)).toEqual([
      'Henrik B > Ola',
      'Per Sørby > Ola',
      'Ola > Henrik B',
      'Ola > Per Sørby',
    ])
    expect(notesOf(findings).join()).toContain(
      'In 2 games the winner was taken for the side whose name is spelt nearly so',
    )
  })

  readsEach([
    [
      'no other initial, other player or name near both sides as a slip',
      'Player 1,Player 2,Winner / Henrik B,Maria,Henrik C / Henrik B,Maria,Mario / Maria,Mario,Marie / Mario,Maria,Maria / Maria,Henrik B,Maria',
      [NEITHER, NEITHER, NEITHER, 'Maria > Mario', 'Maria > Henrik B'],
    ],
    [
      'the letter that starts a name',
      'team_a,team_b,winner / B: Owls,A: Elks,A / C: Bats,B: Owls,B / A: Elks,C: Bats,AC / D: Rams,A: Elks,D',
      ['A: Elks > B: Owls', 'B: Owls > C: Bats', 'A: Elks = C: Bats', 'D: Rams > A: Elks'],
    ],
    [
      'a log whose team only the winners name',
      'opponent,winner / Bob,Annika / Cy,Cy / Cy,Annika',
      ['Annika > Bob', 'Cy > Annika', 'Annika > Cy'],
    ],
  ])

  it('asks before it takes any text beside a winner for the loser', async () => {
    await expect(read('winner,tipo / Ann,lunga / Bob,corta / Ann,corta / Ann,lunga')).rejects.toThrow(
      'hold the players',
    )
  })

  it('says that a name twice on one side played alone', async () => {
    const findings = await read(
      'red_1,red_2,blue_1,blue_2,red_score,blue_score / Ann,Bob,Cy,Di,10,4 / Ann,Ann,Cy,Cy,7,10',
    )
    expect(toldIn(findings)).toEqual(['Ann+Bob 10 > Cy+Di 4', 'Cy 10 > Ann 7'])
    expect(notesOf(findings).join()).toContain(
      'In 1 game a name that stands twice on one side was taken to play alone',
    )
  })
})

describe('columns that are hard to place', () => {
  readsEach([
    [
      'a row for each side, with its own score and its opponent',
      'Name,Score,Opponent,Week / Ann,98.5,Bob,1 / Cy,70,Di,1 / Bob,101,Ann,1 / Di,64,Cy,1 / Ann,88,Bob,2 / Bob,80,Ann,2',
      ['Bob 101 > Ann 98.5', 'Cy 70 > Di 64', 'Ann 88 > Bob 80'],
    ],
    [
      'headers whose word for a side is inflected, and a date repeated in brackets',
      'datum;prvotna_ekipa;nasprotna_ekipa;prvotni_goli;nasprotni_goli;gledalci / 6 julij 1990 (1990-07-06);Vidre;Sove;1;3;260 / 9 julij 1990 (1990-07-09);Sove;Vidre;2;0;310',
      ['1990-07-06 Sove 3 > Vidre 1', '1990-07-09 Sove 2 > Vidre 0'],
    ],
  ])

  it('takes no column of noughts for a score', async () => {
    const findings = await read(
      times(8, (at) => `0,T${at % 4},${70 + ((at * 5) % 8)},T${(at + 1) % 4},${64 - at}`),
    )
    expect(toldIn(findings).slice(0, 2)).toEqual(['T0 70 > T1 64', 'T1 75 > T2 63'])
  })

  it('reads 17.00 and 17h30 in a column of times', async () => {
    const findings = await read(
      `date,time,home,away,score / ${['19:00', '19:00', '19:00', '17.00', '17h30'].map((time) => `2024-03-01,${time},Ann,Bob,1-0`).join(' / ')}`,
    )
    expect(findings.flatMap((each) => (each.kind === 'game' ? each.game.playedAt : [])).slice(3)).toEqual([
      { wallClock: Date.UTC(2024, 2, 1, 17) },
      { wallClock: Date.UTC(2024, 2, 1, 17, 30) },
    ])
  })

  it('offers the columns that may be the players, where rows of players have no header', async () => {
    const text =
      'eve one,Ann,Seer,Win / eve one,Bob,Wolf,Loss / eve one,Cy,Cook,Win / eve two,Ann,Wolf,Win / eve two,Bob,Cook,Loss / eve two,Cy,Seer,Loss'
    await expect(read(text)).rejects.toThrow('With --columns player=2, "Ann" and "Cy" beat "Bob"')
  })

  it('offers to split a file in which each side has a row of points and one of statistics', async () => {
    const text =
      'Player,Opponent,Measure,Total / Ann,Bob,Pts,4 / Ann,Bob,Hits,13 / Bob,Ann,Pts,6 / Bob,Ann,Hits,9 / Cy,Ann,Pts,8 / Cy,Ann,Hits,5 / Ann,Cy,Pts,3 / Ann,Cy,Hits,7'
    await expect(read(text)).rejects.toThrow('With --split-by Measure, "Bob" beat "Ann"')
  })
})

describe('files that were written carelessly', () => {
  readsEach([
    [
      'a header with a cell that the rows lack',
      'Class,Tab,Player 1,Player 2,Result,Winner / U17,Ann,Bob,"21/18,21/14",Ann / U17,Cy,Ann,"9/21,12/21",Ann / U19,Bob,Cy,"21/9,8/21,21/19",Bob',
      ['Ann 2 > Bob 0', 'Ann 2 > Cy 0', 'Bob 2 > Cy 1'],
    ],
    [
      'rows that only lack their empty last cell',
      'Class,Player 1,Player 2,Result,Notes / U17,Ann,Bob,2-0 / U17,Cy,Ann,1-2',
      ['Ann 2 > Bob 0', 'Ann 2 > Cy 1'],
    ],
    [
      'two results that both say unreported',
      'home,home_score,home_result,away,away_score,away_result / Ann,8,win,Bob,5,loss / Cy,6,tie,Ann,6,tie / Bob,0,unreported,Cy,0,unreported / Cy,1,loss,Bob,4,win',
      ['Ann 8 > Bob 5', 'Cy 6 = Ann 6', 'not yet played', 'Bob 4 > Cy 1'],
    ],
    [
      'a log whose owner is named above its header',
      '# Player Name: Ann Lee / # Rating: 1500 / Round,Opponent,Result / 1,Bob,Win / 2,Cy,Loss',
      ['Ann Lee > Bob', 'Cy > Ann Lee'],
    ],
    [
      '"d." that has lost its spaces, beside seeds',
      'Match,Score / Bo Ek d. (3)Lind,6-3 6-4 / (4)Lindd. (14)Cy Orr,6-2 6-3 / (7)Lindd. (LL)Bo Ek,6-1 3-6 6-0 / (2)Lindd.Cy Orr,6-0 6-1',
      ['Bo Ek 2 > Lind 0', 'Lind 2 > Cy Orr 0', 'Lind 2 > Bo Ek 1', 'Lind 2 > Cy Orr 0'],
    ],
    [
      'spaced colons beside times, and partners among the sides of one cell',
      [
        'Ann - Bob - Cy : 0-1-3 : 2024-03-01 12:00:00',
        'Ann - Di : 3-0 : 2024-03-01 12:05:00',
        'Ann, Bob - Cy, Di : 3-2 : 2024-03-02 12:00:00',
        'Bob - Cy - Di : 3-2-1 : 2024-03-03 12:00:00',
        'Di, Ann - Bob, Cy : 1-3 : 2024-03-04 12:00:00',
      ].join(' / '),
      [
        '2024-03-01 Cy 3 > Bob 1 > Ann 0',
        '2024-03-01 Ann 3 > Di 0',
        '2024-03-02 Ann+Bob 3 > Cy+Di 2',
        '2024-03-03 Bob 3 > Cy 2 > Di 1',
        '2024-03-04 Bob+Cy 3 > Di+Ann 1',
      ],
    ],
  ])
})
