import { describe, expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { findingsOf, notesOf, readsEach, rows } from './table-reading.js'

const team = { team: 'Otters' }

describe('headers and words of other languages', () => {
  readsEach([
    [
      'Uitslag as no result of Uit',
      'Thuis;Uit;Uitslag / Ann;Bob;2-0 / Bob;Cy;1-2',
      ['Ann 2 > Bob 0', 'Cy 2 > Bob 1'],
    ],
    [
      'Polish colours',
      'Przeciwnik;Kolor;Wynik / Bob;czarne;1-0 / Cy;białe;1-0',
      ['Bob 1 > Otters 0', 'Otters 1 > Cy 0'],
      team,
    ],
    [
      'B beside N as White',
      'Rival,Color,Resultado / Bob,B,1-0 / Cy,N,1-0',
      ['Otters 1 > Bob 0', 'Cy 1 > Otters 0'],
      team,
    ],
    [
      'a German flag for draws',
      'Sieger;Verlierer;Unentschieden / Ann;Bob;nein / Bob;Cy;ja',
      ['Ann > Bob', 'Bob = Cy'],
    ],
    [
      'any flag for draws',
      'Winner,Loser,Shared / Ann,Bob,no / Bob,Cy,yes',
      ['Ann > Bob', 'Bob = Cy'],
      { columns: { draw: 'Shared' } },
    ],
    [
      'a German header that allows for ties',
      'Sieger/Remis;Verlierer;Ergebnis / Ann;Bob;3:1 / Bob;Cy;2:2',
      ['Ann 3 > Bob 1', 'Bob 2 = Cy 2'],
    ],
    [
      'a German id',
      'Spielnummer;Heim;Gast;Ergebnis / 1;Ann;Bob;2:0 / 1;Ann;Bob;2:0 / 2;Bob;Cy;1:2 / 2;Bob;Cy;1:2',
      ['Ann 2 > Bob 0', 'Cy 2 > Bob 1'],
    ],
    [
      'Swedish goals against before goals for, and their sum',
      'Motståndare;Insläppta;Gjorda / Herons;0;2 / Voles;3;1 / Sammanlagt;3;3',
      ['Otters 2 > Herons 0', 'Voles 3 > Otters 1'],
      team,
    ],
    [
      'a coupon',
      'Hemma;Borta;Tecken / Ann;Bob;1 / Bob;Cy;2 / Cy;Ann;X',
      ['Ann > Bob', 'Cy > Bob', 'Cy = Ann'],
    ],
    [
      'Russian rounds',
      'Место;Игрок;1;2 / 1;Анна;4б1;2ч1 / 2;Борис;3ч1;1б0 / 3;Вера;2б0;4ч1 / 4;Глеб;1ч0;3б0',
      ['Анна 1 > Глеб 0', 'Борис 1 > Вера 0', 'Анна 1 > Борис 0', 'Вера 1 > Глеб 0'],
    ],
    [
      'dots for thousands',
      'Spieler 1;Spieler 2;Punkte 1;Punkte 2 / Ann;Bob;1.250;980 / Bob;Cy;870;1.020',
      ['Ann 1250 > Bob 980', 'Cy 1020 > Bob 870'],
    ],
    [
      'dots for thousands beside decimal commas',
      'game;player;score / 1;Ann;51,5 / 1;Bob;1.200 / 1;Cy;1.200,5',
      ['Cy 1200.5 > Bob 1200 > Ann 51.5'],
    ],
    [
      'no-break spaces for thousands, and wide digits',
      'game;player;score / 1;Ann;５１．５ / 1;Bob;1\u00a0200 / 1;Cy;1\u202f200,5',
      ['Cy 1200.5 > Bob 1200 > Ann 51.5'],
    ],
    [
      'dots for thousandths',
      'p1,p2,score1,score2 / Ann,Bob,14.250,13.980 / Bob,Cy,9.870,11.020',
      ['Ann 14.25 > Bob 13.98', 'Cy 11.02 > Bob 9.87'],
    ],
  ])

  it('refuses colours that it does not know', async () => {
    const options = { ...team, columns: { colour: 'Tono' } }
    await expect(findingsOf(csv, rows('Rival,Tono,Resultado / Bob,claro,1-0'), options)).rejects.toThrow(
      '"Tono" holds no colours',
    )
  })

  it('reads ratings with dots for thousands, among players who have none', async () => {
    const findings = await findingsOf(
      csv,
      rows('Rang;Name;Elo / 1;Ann;1.850 / 2;Bob;1.720 / 3;Cy;unrated / 4;Dee;0'),
    )
    expect(findings.filter(({ kind }) => kind === 'rating')).toMatchObject([
      { user: 'Ann', rating: 1850 },
      { user: 'Bob', rating: 1720 },
    ])
  })

  it("asks which of a log's unknown numbers are its own", async () => {
    await expect(
      findingsOf(csv, rows('Opponent,Päästetyt,Tehdyt / Herons,0,2 / Voles,3,1'), team),
    ).rejects.toThrow('With --columns "score1=Tehdyt,score2=Päästetyt", "Otters" beat "Herons".')
  })
})

describe("a log's scores", () => {
  const log = 'Opponent,Venue,Score / Herons,Home,2-0 / Voles,Away,1-3'
  readsEach([
    [
      "the host's first, by the league points",
      'Opponent,Venue,Score,Pts / Herons,Home,2-0,3 / Voles,Away,1-3,3 / Mink,Away,2-1,0',
      ['Otters 2 > Herons 0', 'Otters 3 > Voles 1', 'Mink 2 > Otters 1'],
      team,
    ],
    [
      "the host's first, by a flag",
      log,
      ['Otters 2 > Herons 0', 'Otters 3 > Voles 1'],
      { ...team, columns: { hostview: 'Score' } },
    ],
    [
      "the player's first, by the changes of rating",
      'Opponent,Colour,Result,Rating change / Bob,Black,1-0,+8 / Cy,White,0-1,-7',
      ['Otters 1 > Bob 0', 'Cy 1 > Otters 0'],
      team,
    ],
    [
      "the player's first, by a flag",
      'Opponent,Colour,Result / Bob,Black,1-0 / Cy,White,0-1',
      ['Otters 1 > Bob 0', 'Cy 1 > Otters 0'],
      { ...team, columns: { ownview: 'Result' } },
    ],
  ])

  it('says which order it took where nothing shows it', async () => {
    expect(notesOf(await findingsOf(csv, rows(log), team))).toEqual([expect.stringContaining('as hostview')])
  })

  it('takes the venue out of the names, and puts the host first', async () => {
    const findings = await findingsOf(
      csv,
      rows('Opponent,Result / vs. Herons,W 21-14 / at Herons,W 10-3'),
      team,
    )
    const games = findings.filter((finding) => finding.kind === 'game')
    expect(games.map(({ game }) => game.sides.flatMap(({ users }) => users))).toEqual([
      ['Otters', 'Herons'],
      ['Herons', 'Otters'],
    ])
  })
})

describe('the ways of each sport', () => {
  readsEach([
    [
      'runs and wickets',
      'Home,Score,Away,Score / Ann,180/7,Bob,150/9 / Bob,120,Cy,121/3',
      ['Ann 180 > Bob 150', 'Cy 121 > Bob 120'],
    ],
    [
      'goals and behinds',
      'Home,Home score,Away,Away score / Ann,12.14 (86),Bob,13.3 (81)',
      ['Ann 86 > Bob 81'],
    ],
    [
      "no set in one side's two numbers",
      'Team 1,Score 1,Team 2,Score 2 / Ann,12-10,Bob,14-3',
      [expect.stringContaining('Give each side its total')],
    ],
    [
      "each player's sets in a cell",
      'Player 1,Score 1,Player 2,Score 2 / Ann,6 3 2,Bob,4 6 6',
      ['Bob 2 > Ann 1'],
    ],
    [
      'signed sets',
      'Player A,Player B,Games / Ann,Bob,"8, -9, 5, 7" / Bob,Cy,"-5, -6, -10"',
      ['Ann 3 > Bob 1', 'Cy 3 > Bob 0'],
    ],
    [
      'sets after each name',
      'Player 1,Set 1,Set 2,Set 3,Player 2,Set 1,Set 2,Set 3 / Ann,0,7,7,Bob,6,6,5 / Bob,6,6,,Cy,1,2,',
      ['Ann 2 > Bob 1', 'Bob 2 > Cy 0'],
    ],
    [
      'sets in a row for each player',
      'Match,Player,Set 1,Set 2,Set 3 / 1,Ann,0,7,7 / 1,Bob,6,6,5 / 2,Bob,6,6, / 2,Cy,1,2,',
      ['Ann 2 > Bob 1', 'Bob 2 > Cy 0'],
    ],
    [
      'a retirement while ahead',
      'Player 1,Player 2,Score,Notes / Ann,Bob,6-4 6-2, / Cy,Dee,6-1 3-0,Cy retired',
      ['Ann 2 > Bob 0', 'Dee > Cy'],
    ],
    ['a halved match', 'Winner,Loser,Score / Ann,Bob,3&2 / Ann,Cy,halved', ['Ann > Bob', 'Ann = Cy']],
    [
      'a winner by a short name',
      'Home,Away,Result / Barrow CC,Corby CC,Corby won by 5 wickets',
      ['Corby CC > Barrow CC'],
    ],
    [
      'a kick-off as a fixture',
      'Home,Result,Away / Ann,2:1,Bob / Bob,0:0,Cy / Cy,1:3,Ann / Bob,15:30,Ann',
      ['Ann 2 > Bob 1', 'Bob 0 = Cy 0', 'Ann 3 > Cy 1', 'not yet played'],
    ],
    [
      'a podium beside its host',
      'Host,1st,2nd,3rd / Cy,Ann,Bob,Cy / Ann,Bob,Dee,Ann',
      ['Ann > Bob > Cy', 'Bob > Dee > Ann'],
    ],
    [
      'no shoot-out in odds',
      'HomeTeam,AwayTeam,FTHG,FTAG,P1,P2 / Ann,Bob,1,1,1.85,2.05 / Bob,Cy,0,0,2.1,1.7',
      ['Ann 1 = Bob 1', 'Bob 0 = Cy 0'],
    ],
    [
      'a score sheet',
      'Runde;Anna;Bob / 1;10;20 / 2;40;5 / Gesamt;50;25',
      ['Bob 20 > Anna 10', 'Anna 40 > Bob 5'],
    ],
  ])
})
