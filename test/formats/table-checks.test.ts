import { describe, expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import type { ReadOptions } from '../../src/formats/format.js'
import { findingsOf, notesOf, readsEach, rows } from './table-reading.js'
import { toldIn } from './told.js'

const read = (text: string, options?: ReadOptions) => findingsOf(csv, rows(text), options)
const NAMES = ['Ann', 'Bob', 'Cy', 'Dee', 'Eve']
const nameAt = (at: number) => NAMES[at % NAMES.length] ?? ''
/** Ann meets Bob, Bob meets Cy, and so on round the table. */
const games = (count: number, rest: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${nameAt(at)},${nameAt(at + 1)},${rest(at)}`).join(' / ')

describe('cells that say more than they seem to', () => {
  readsEach([
    [
      'a result for each side, and the bout rather than the evening that is named after one',
      'Event,Bout,Outcome / Gala: Ann vs. Bob,Ann vs. Bob,W/L / Gala: Ann vs. Bob,Cy vs. Dee,L/W / Gala: Ann vs. Bob,Eve vs. Flo,D/D / Cup: Dee vs. Ann,Dee vs. Ann,L/W / Cup: Dee vs. Ann,Bob vs. Cy,NC/NC',
      ['Ann > Bob', 'Dee > Cy', 'Eve = Flo', 'Ann > Dee', 'unfinished'],
    ],
    [
      'a pairing with no-break spaces',
      'Bout,Outcome / Ann\u00a0vs.\u00a0Bob,W/L / Bob vs. Cy,L/W / Cy vs. Ann,W/L / Dee vs. Bob,D/D',
      ['Ann > Bob', 'Cy > Bob', 'Cy > Ann', 'Dee = Bob'],
    ],
    [
      'a walkover in a column that is not otherwise read',
      'winner,loser,games / Ann,Bob,64 62 / Cy,Ann,(W/O) / Bob,Cy,w/o a break 75 63',
      ['Ann > Bob', 'forfeits', 'Bob > Cy'],
    ],
    [
      'short words for no result',
      'Team,Opponent,Result / Ann,Bob,won / Ann,Cy,aban / Ann,Dee,**(no decision yet)** / Ann,Eve,lost',
      ['Ann > Bob', 'unfinished', 'unfinished', 'Eve > Ann'],
    ],
    [
      'a forfeit with a code, and a comment after a name',
      'home,away,home_goals,away_goals / Ann,Bob,2,forfeitNP / Bob,Ann # see referee,1,3 / Ann,Bob,0,1',
      ['forfeits', 'Ann 3 > Bob 1', 'Bob 1 > Ann 0'],
    ],
    [
      'a remark of a forfeit among many fixtures',
      'home,away,home_goals,away_goals,notes / Ann,Bob,2,0,forfeit / Bob,Cy,1,3, / Cy,Ann,,,scheduled / Bob,Ann,,,scheduled',
      ['forfeits', 'Cy 3 > Bob 1', 'not yet played', 'not yet played'],
    ],
    [
      'a word for an empty seat, but not a player called Void',
      'winner1,winner2,loser1,loser2 / Ann,Bob,Cy,VOID / VOID,Cy,Ann,Bob / Void,Ann,Bob,Cy',
      ['Ann+Bob > Cy', 'Cy > Ann+Bob', 'Void+Ann > Bob+Cy'],
    ],
    [
      'a draw of no scores against nobody',
      'home,away,home_goals,away_goals,result / Ann,Bob,2,0,H / Rained off,,,,D / Bob,Ann,1,1,D',
      ['Ann 2 > Bob 0', 'not yet played', 'Bob 1 = Ann 1'],
    ],
    [
      'games won, where the second side never has two',
      'Team 1,Team 2,Team 1 wins,Team 2 wins / Ann,Bob,2,0 / Cy,Ann,2,1 / Bob,Cy,2,0',
      ['Ann 2 > Bob 0', 'Cy 2 > Ann 1', 'Bob 2 > Cy 0'],
    ],
    [
      'sets where both are marked as the winner, and a game told twice under its id',
      'match_id,team,set1,set2,set3,is_winner / 1,Ann,25,25,0,1 / 1,Bob,20,18,0,0 / 2,Cy,25,19,12,1 / 2,Ann,21,25,15,1 / 3,Bob,25,25,0,1 / 3,Cy,9,23,0,0 / 1,Ann,25,25,0,1 / 1,Bob,20,18,0,0',
      ['Ann > Bob', 'Ann > Cy', 'Bob > Cy'],
    ],
    [
      'a winner without scores, where everyone always plays',
      'AnnScore,BobScore,CyScore,Winner / ,,,Bob / 50,40,30,Ann / 10,20,60,Cy',
      ['Bob > Ann = Cy', 'Ann 50 > Bob 40 > Cy 30', 'Cy 60 > Bob 20 > Ann 10'],
    ],
    [
      'a winner without scores, where some sit out',
      'AnnScore,BobScore,CyScore,Winner / ,,,Bob / 50,40,,Ann / 10,20,60,Cy',
      ['unnamed players', 'Ann 50 > Bob 40', 'Cy 60 > Bob 20 > Ann 10'],
    ],
  ])

  it('rates the teams, and not their top scorers', async () => {
    const table = games(
      10,
      (at) => `3,1,Ace ${nameAt(at)}${'xy'.charAt(at % 2)},Ace ${nameAt(at + 1)}${'xy'.charAt(at % 2)}`,
    )
    const text = `win_country,loss_country,win_score,loss_score,win_player,loss_player / ${table}`
    const findings = await read(text)
    expect(toldIn(findings)[0]).toBe('Ann 3 > Bob 1')
    expect(notesOf(findings).join()).toContain('give --ignore 1,2')
    expect(toldIn(await read(text, { ignore: ['1', '2'] }))[0]).toBe('Ace Annx 3 > Ace Bobx 1')
  })
})

describe('dates and times that are not those of the game', () => {
  readsEach([
    [
      'the day of play beside the stamp of a form',
      'Timestamp,Date of game,Winner,Loser / 2024-03-02 09:00,2024-03-01,Ann,Bob / 2024-03-05 21:00,2024-03-05,Cy,Ann',
      ['2024-03-01 Ann > Bob', '2024-03-05 Cy > Ann'],
    ],
    [
      'the day of play beside the day of scraping',
      'round,date,winner,loser / 2024.03.01(FRI) 13:00~,2024-04-01,Ann,Bob / 2024.03.02(SAT),2024-04-01,Cy,Ann / 2024.03.09(SAT),2024-04-01,Bob,Cy',
      ['2024-03-01 Ann > Bob', '2024-03-02 Cy > Ann', '2024-03-09 Bob > Cy'],
    ],
    [
      'the one day of a tournament beside dates in no order',
      'since,date,winner,loser / 2021-03-01,2024-04-01,Ann,Bob / 2019-03-02,2024-04-01,Cy,Ann / 2022-03-09,2024-04-01,Bob,Cy',
      ['2024-04-01 Ann > Bob', '2024-04-01 Cy > Ann', '2024-04-01 Bob > Cy'],
    ],
    [
      'days with a weekday and a time, but no year',
      'Date,Winner,Loser / "Saturday 4 April, 2:00 pm",Ann,Bob / "Sunday 5 April, 7:30 pm",Cy,Ann',
      ['Ann > Bob', 'Cy > Ann'],
    ],
  ])

  it.each([
    [['1:27', '2:03', '0:58', '1:41'], false],
    [['1:27', '2:03', '2:58', '3:41'], true],
  ])('takes %j for times of day: %s', async (times, isTime) => {
    const findings = await read(
      `Winner,Loser,Date,Time / ${games(4, (at) => `2024-03-01,${times[at] ?? ''}`)}`,
    )
    expect(findings.some((each) => each.kind === 'layout' && each.text.startsWith('time of day'))).toBe(
      isTime,
    )
  })
})

describe('scores that stand for no game', () => {
  const HEADER = 'home,away,home_score,away_score'

  it('tells how to keep a game that was skipped for its scores', async () => {
    const text = `${HEADER} / ${games(4, (at) => ['24,17', '12,30', '0,0', '19,22'][at] ?? '')}`
    expect(notesOf(await read(text)).join()).toMatch(/Skipped 1 game .*--all-played.*line 4/)
    expect(toldIn(await read(text, { allPlayed: true }))[2]).toBe('Cy 0 = Dee 0')
  })

  it('takes 15 and 30 for scores where such games come only after the sample', async () => {
    const low = games(1100, (at) => (at % 3 ? '5,2' : '1,4'))
    const findings = await read(`${HEADER} / ${low} / Ann,Cy,15,30 / Bob,Dee,30,27`)
    expect(toldIn(findings).slice(-2)).toEqual(['Cy 30 > Ann 15', 'Bob 30 > Dee 27'])
  })
})

describe('last checks on a reading', () => {
  const upAndDown = (at: number) => (at % 2 ? '1,3' : '4,2')

  it.each([
    ['players who are results', 'Outcome / W/L / L/W / W/L / W/L', 'club: '],
    [
      'players who are dates',
      'Winner,Loser / 2024-03-01,2024-03-02 / 2024-03-02,2024-03-05',
      'looks like dates',
    ],
    [
      'a second column of winners',
      `foo,bar,baz,qux / ${games(12, (at) => `${nameAt(at + (at % 2))},${nameAt(at + Number(at % 4 > 1))}`)}`,
      'With --columns',
    ],
    [
      'a column that is filled in just for draws',
      `foo,bar,baz1,baz2,qux / ${games(9, (at) => ['6-2,6-3,', '2-6,6-3,10-7', '1-6,4-6,'][at % 3] ?? '')}`,
      'may decide it',
    ],
    [
      'a second side that always wins',
      `foo,bar,baz / ${games(12, (at) => `10-${String(11 + (at % 3))}`)}`,
      'second side wins each',
    ],
  ])('asks about %s', async (_, text, cause) => {
    await expect(read(text)).rejects.toThrow(cause)
  })

  it('only notes a suspicion where headers name the columns, and drops it for --columns', async () => {
    const table = games(12, (at) => `${upAndDown(at)},${nameAt(at + Number(at % 4 > 1))}`)
    const text = `home,away,home_score,away_score,qux / ${table}`
    expect(notesOf(await read(text)).join()).toContain('"qux" also names a side')
    expect(notesOf(await read(text, { columns: { first: 'home', second: 'away' } }))).toEqual([])
  })

  it('notes a richer pair of names beside two players', async () => {
    const table = games(12, (at) => `${at % 3 ? 'North,South' : 'South,North'},${upAndDown(at)}`)
    const text = `foo,bar,home,away,home_score,away_score / ${table} / Flo,Ann,North,South,1,0`
    expect(notesOf(await read(text)).join()).toContain('"foo", "bar" may hold the players')
  })

  it('notes sides that are never of one size', async () => {
    const text = `winner1,winner2,loser / ${games(6, (at) => nameAt(at + 2))}`
    expect(notesOf(await read(text)).join()).toContain('one side is larger')
  })

  it('lets a list with the winner first pass', async () => {
    expect(notesOf(await read(`player1,player2,score / ${games(15, () => '3-1')}`))).toEqual([])
  })
})
