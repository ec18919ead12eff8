import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { csvRows } from '../../src/formats/csv/rows.js'
import { csv } from '../../src/formats/csv/csv.js'
import { findingsOf, outlines } from './table-reading.js'

const read = async (text: string, options = {}) => outlines(await findingsOf(csv, text, options))
const games = async (text: string, options = {}) =>
  (await findingsOf(csv, text, options)).flatMap((finding) => (finding.kind === 'game' ? finding.game : []))
const [WON, LOST, DRAWN] = ['Ann #1, Bob #2', 'Ann #2, Bob #1', 'Ann #1, Bob #1']

describe('columns', () => {
  it.each([
    [
      'winner_id,winner_seed,winner_name,loser_id,loser_name,score,winner_rank\n7,1,Ann,8,Bob,6-4 3-6 7-6(5),3\n7,1,Ann,8,Bob,2-6 1-0 RET,3\n7,1,Ann,8,Bob,W/O,3',
      ['Ann 2, Bob 1', WON, 'forfeits'],
    ],
    [
      'Winner,Loser,WRank,LRank,WPts,LPts,W1,L1,Comment\nAnn,Bob,1,2,900,800,6,4,Completed\nAnn,Bob,1,2,900,800,,,Walkover',
      [WON, 'forfeits'],
    ],
    ['Winner,Loser,WinnerScore,LoserScore\nAnn,Bob,11,7', ['Ann 11, Bob 7']],
    [
      'Div,HomeTeam,AwayTeam,FTHG,FTAG,FTR,HTHG,HTAG,HS,AS\nE0,Ann,Bob,2,1,H,0,1,9,9\nE0,Ann,Bob,NA,NA,',
      ['Ann 2, Bob 1', 'not yet played'],
    ],
    ['Home,Away,FTR\nAnn,Bob,H\nAnn,Bob,A\nAnn,Bob,D', [WON, LOST, DRAWN]],
    ['Visitor,Score,Home\nBob,2–1,Ann', ['Ann 1, Bob 2']],
    ['Visitor/Neutral,PTS,Home/Neutral,PTS\nBob,99,Ann,101', ['Ann 101, Bob 99']],
    [
      'winner,white_id,white_rating,black_id,black_rating\nwhite,Ann,1500,Bob,1400\nblack,Ann,1,Bob,1\ndraw,Ann,1,Bob,1',
      [WON, LOST, DRAWN],
    ],
    [
      'White,Pts,Result,Pts,Black\nAnn,1,1-0,3,Bob\nAnn,2,+ - -,3,Bob\nAnn,3,1,,bye\nAnn,4,*,3,Bob',
      ['Ann 1, Bob 0', 'forfeits', 'byes', 'unfinished'],
    ],
    ['White,Black,Result\nBob,Ann,B+R\nBob,Ann,W+6.5\nBob,Ann,B+F', [WON, LOST, 'forfeits']],
    [
      'team1_player1,team1_player2,team2_player1,team2_player2,team1_score,team2_score\nAnn,Cy,Bob,Di,10,8\nAnn,,Bob,,1,2',
      ['Ann+Cy 10, Bob+Di 8', 'Ann 1, Bob 2'],
    ],
    ['winner1,winner2,loser1,loser2\nAnn,Cy,Bob,Di', ['Ann+Cy #1, Bob+Di #2']],
    ['Player A,Player B,Winner\nAnn,Bob,ann\nAnn,Bob,Bob\nAnn,Bob,Draw', [WON, LOST, DRAWN]],
    ['White, Black, Result\n"Ann, A", "Bob, B", 1-0', ['Ann, A 1, Bob, B 0']],
    ['Player,Opponent,W/L\nAnn,Bob,W\nAnn,Bob,L', [WON, LOST]],
    [
      'Club night, spring\n\nPLAYER 1;PLAYER 2;RESULT\r\nAnn;Bob;0,5\r\n;;\r\nplayer 1;player 2;result\r\nAnn;Bob;.5;x\r\nAnn;Bob;½-½\nAnn;Bob;1/2-1/2\nAnn;Bob;3:1',
      [DRAWN, DRAWN, 'Ann 0.5, Bob 0.5', 'Ann 0.5, Bob 0.5', 'Ann 3, Bob 1'],
    ],
    ["sep=|\nwhite|black|result\n'=Ann|'t Hart|0", ["=Ann #2, 't Hart #1"]],
    [
      'race\tdriver\tteam\tposition\nA\tAnn\tX\t1\nB\tBob\tX\t1\nA\tBob\tX\tDNF\nB\tAnn\tX\t2\nA\tCy\tY\tDNS',
      [WON, 'Bob #1, Ann #2'],
    ],
    ['game,player,team,score\n1,Ann,X,5\n1,Bob,Y,3\n1,Cy,X,5', ['Ann+Cy 5, Bob 3']],
  ])('reads %j', async (text, expected) => {
    expect(await read(text)).toEqual(expected)
  })

  it('takes columns by header or number', async () => {
    const columns = { first: 'us+mate', second: 'Them', result: 'How' }
    expect(await read('Them,Us,Mate,How\nBob,Ann,Cy,2-1', { columns })).toEqual(['Ann+Cy 2, Bob 1'])
    expect(await read('Ann,Bob,1\nAnn,Bob,0', { columns: { white: '1', black: '2', result: '3' } })).toEqual([
      WON,
      LOST,
    ])
  })

  it.each([
    ['Us,Them,How\nAnn,Bob,1', undefined, /1 "Us", 2 "Them", 3 "How".*--columns/],
    ['player1,player2,player3,player4,result\nA,B,C,D,1', undefined, /Cannot tell which of/],
    ['white,black,result\nAnn,Bob,1', { shade: 'white' }, /no part "shade"/],
    ['white,black,result\nAnn,Bob,1', { result: 'Nope' }, /"Nope", but there is no such column/],
    ['white,black,result\nAnn,Bob,1\n"Ann,Bob,1\nAnn,Bob,0\n', undefined, /line 3: A quotation mark/],
  ])('refuses %j', async (text, columns, message) => {
    await expect(read(text, { columns })).rejects.toThrow(message)
  })

  it('names the line of a bad row after a quoted line break', async () => {
    expect(await read('white,black,result,notes\nAnn,Bob,1,"a\nb"\nAnn,Bob,maybe')).toEqual([
      WON,
      expect.stringMatching(/^line 4: "maybe" in column "result"/),
    ])
  })

  it('reads details, and makes events only when told to', async () => {
    const text = 'date,time,event,home,away,result,neutral,weight\n2024-01-31,19:30,Cup,Ann,Bob,1,TRUE,2'
    const [game] = await games(text)
    expect(game).toMatchObject({
      playedAt: { wallClock: Date.UTC(2024, 0, 31, 19, 30) },
      neutral: true,
      weight: 2,
    })
    expect(game?.event).toBeUndefined()
    expect((await games(text, { columns: { event: 'event' } }))[0]?.event?.name).toBe('Cup')
  })
})

it('settles day against month from the whole file', async () => {
  const text = `date,time,white,black,result\n${'03/04/2024,15+10,Ann,Bob,1\n'.repeat(3000)}`
  await expect(read(text)).rejects.toThrow(/--date-order dmy/)
  expect((await games(`${text}04/13/2024,,Ann,Bob,1`))[0]?.playedAt).toEqual({
    wallClock: Date.UTC(2024, 2, 4),
  })
  expect((await games(text, { dateOrder: 'dmy' }))[0]?.playedAt).toEqual({ wallClock: Date.UTC(2024, 3, 3) })
})

it('reads an export as native games', async () => {
  const header =
    'game_id,variant,played_at,side,user_id,score,place,rated,neutral,handicap,weight,event_id,event_name,event_finished,metadata'
  const row = (side: string) =>
    `g,go,2024-01-31T10:00:00.000Z,${side},,false,true,-1.5,2,e,Cup,true,"{""a"":1}"`
  expect(await games([header, row("1,''t,-3"), row("2,'=b,1"), row('1,c,-3')].join('\n'))).toEqual([
    {
      id: 'g',
      native: { variant: 'go' },
      sides: [
        { users: ["'t", 'c'], score: -3 },
        { users: ['=b'], score: 1 },
      ],
      playedAt: { instant: Date.UTC(2024, 0, 31, 10) },
      rated: false,
      neutral: true,
      handicap: -1.5,
      weight: 2,
      event: { id: 'e', name: 'Cup', finished: true },
      metadata: { a: 1 },
    },
  ])
})

it('gives the same cells and lines wherever the chunks end', async () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', ',', '"', '\n'), maxLength: 5 })
  const tables = fc.array(fc.array(text, { minLength: 2, maxLength: 4 }), { minLength: 1 })
  await fc.assert(
    fc.asyncProperty(tables, fc.integer({ min: 1, max: 20 }), async (table, size) => {
      const lines = table.map((cells) => cells.map((value) => `"${value.replaceAll('"', '""')}"`).join())
      const chunks = lines.join('\n').match(new RegExp(`.{1,${String(size)}}`, 'gs')) ?? []
      const rows = []
      for await (const batch of csvRows({ path: 'club' }, chunks, ',')) rows.push(...batch)
      expect(rows).toEqual(
        table.map((cells, index) => ({
          cells,
          line: [...lines.slice(0, index), ''].join('\n').split('\n').length,
        })),
      )
    }),
    { seed: 5 },
  )
})

it('accounts for every row, whatever its result says', async () => {
  const result = fc.string({
    unit: fc.constantFrom('1', '0', '½', '-', ':', '/', ' ', '(', ')', 'B', '+', '.'),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(result), async (results) => {
      const found = await read(['white,black,result', ...results.map((text) => `Ann,Bob,${text}`)].join('\n'))
      expect(found).toHaveLength(results.length)
      expect(found.join()).not.toMatch(/NaN|undefined/)
    }),
    { seed: 5 },
  )
})
