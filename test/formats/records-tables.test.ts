import { describe, expect, it } from 'vitest'
import { stringify } from 'yaml'
import type { Format, ReadOptions } from '../../src/formats/format.js'
import { LARGEST_HELD } from '../../src/formats/records/branch.js'
import { jsonBranches } from '../../src/formats/records/json-branches.js'
import { json } from '../../src/formats/records/json.js'
import { Outline } from '../../src/formats/records/outline.js'
import { tableOf } from '../../src/formats/records/records-table.js'
import { yaml } from '../../src/formats/records/yaml.js'
import { openText } from '../../src/formats/text/text.js'
import { chunkedFile, gather } from './files-support.js'
import { toldIn } from './told.js'

async function read(content: unknown, options: ReadOptions = {}, format: Format = json) {
  const text = typeof content === 'string' ? content : JSON.stringify(content)
  return (await gather(format.read(chunkedFile(text), options))).flat()
}

/** The header and the rows that are made of the list at a path, with commas between cells. */
async function flattened(content: unknown, path = '[]') {
  const file = chunkedFile(typeof content === 'string' ? content : JSON.stringify(content))
  const outline = await Outline.of(await jsonBranches(file, await openText(file, {})), {})
  const lists = outline.shapes.filter((shape) => shape.path === path)
  const table = await tableOf(outline, { lists, inheritance: [], ignored: [] }, {})
  return (await gather(table.rows())).flat().map(({ cells }) => cells.join())
}

const first = { date: '2024-03-01', winner: 'Ann', loser: 'Bob' }
const second = { date: '2024-03-08', winner: 'Cy', loser: 'Ann' }
const games = [first, second]
const TOLD = ['2024-03-01 Ann > Bob', '2024-03-08 Cy > Ann']
const undated = games.map(({ winner, loser }) => ({ winner, loser }))
const players = ['Ann', 'Bob', 'Cy'].map((name, index) => ({ id: index + 1, name, score: index }))

describe('flattening records', () => {
  it('makes a column of each path in any record', async () => {
    const records = [
      { score: { ft: [2, 1] }, rated: true, note: null },
      { score: null, late: 'x' },
    ]
    expect(await flattened(records)).toEqual(['score.ft.1,score.ft.2,rated,note,late', '2,1,true,,', ',,,,x'])
  })

  it('unwraps the values of databases, and keeps every digit of an id', async () => {
    const text = `[{"_id": {"$oid": "a1"}, "at": {"$date": {"$numberLong": "86400000"}}, "user": 123456789012345678,
      "saved": {"_seconds": 1000000000, "_nanoseconds": 0}, "lap": {"seconds": 54}, "elo": NaN}]`
    expect(await flattened(text)).toEqual([
      '_id,at,user,saved,lap.seconds,elo',
      'a1,1970-01-02T00:00:00.000Z,123456789012345678,2001-09-09T01:46:40.000Z,54,',
    ])
  })

  it('takes keys for names only where they vary as names do', async () => {
    const scored = (...all: object[]) => flattened(all.map((scores) => ({ scores })))
    expect(await scored({ Ann: 5, Bob: 3 }, { Ann: 1, Cy: 2 })).toEqual([
      'scores.1.name,scores.1.value,scores.2.name,scores.2.value',
      'Ann,5,Bob,3',
      'Ann,1,Cy,2',
    ])
    expect(await scored({ Ann: 5, Bob: 3 }, { Bob: 1, Ann: 2 })).toEqual([
      'scores.Ann,scores.Bob',
      '5,3',
      '2,1',
    ])
    expect(await scored({ ft: 5, et: 3 }, { ft: 1 })).toEqual(['scores.ft,scores.et', '5,3', '1,'])
    expect(await scored({ ann: { vp: 5 } }, { cy: { vp: 2 } })).toEqual([
      'scores.1.name,scores.1.vp',
      'ann,5',
      'cy,2',
    ])
  })

  it('leaves a long list out of every record', async () => {
    const records = [
      { id: 1, plies: ['e4'] },
      { id: 2, plies: Array.from({ length: 300 }, () => 'e4') },
    ]
    expect(await flattened(records)).toEqual(['id', '1', '2'])
  })

  it('puts names in for ids, but not for scores or the number of a side', async () => {
    const matches = [
      { player1_id: 3, player2_id: 2, score1: 3, score2: 1, winner: 1 },
      { player1_id: 1, player2_id: 3, score1: 1, score2: 2, winner: 2 },
    ]
    expect(await flattened({ players, matches }, 'matches[]')).toEqual([
      'player1,player2,score1,score2,winner',
      'Cy,Bob,3,1,1',
      'Ann,Cy,1,2,2',
    ])
  })

  it('tells teams from players with the same ids, and namesakes from each other', async () => {
    const teams = [
      { id: 1, name: 'Otters' },
      { id: 2, name: 'Otters' },
    ]
    const matches = [{ homeId: 1, awayId: 2, winnerId: 2 }]
    expect(await flattened({ players, teams, matches }, 'matches[]')).toEqual([
      'home,away,winner',
      'Otters (1),Otters (2),Otters (2)',
    ])
  })

  it('looks an id up in its own tournament', async () => {
    const cups = [
      ['Ann', 'Bob'],
      ['Cy', 'Di'],
    ].map((names) => ({
      players: names.map((name, id) => ({ id, name })),
      games: [{ winner: 0, loser: 1 }],
    }))
    expect(await flattened(cups, '[].games[]')).toEqual(['winner,loser', 'Ann,Bob', 'Cy,Di'])
  })
})

describe('finding the games', () => {
  it.each<[string, unknown]>([
    ['at the top', games],
    ['on lines', games.map((game) => JSON.stringify(game)).join('\n')],
    ['deep under keys', { exported: '2025-01-01', a: { b: { partidas: games } } }],
    ['beside players and titles', { players, games: [{ id: 1, name: 'Go' }], log: games }],
    ['under rounds', { rodadas: games.map(({ date }, at) => ({ date, jogos: [undated[at]] })) }],
    ['under dates', { '2024-03-01': [undated[0]], '2024-03-08': [undated[1]] }],
    ['in groups and a final', { groups: [{ name: 'A', matches: [first] }], final: second }],
    ['beside deleted ones', { games, deletedGames: [first] }],
    ['keyed by id', { games: { '-Na': first, '-Nb': second } }],
    ['each in a wrapper', games.map((match) => ({ match }))],
    ['with their sets', games.map((game) => ({ ...game, games: [undated[0], undated[1]] }))],
    ['as rows under a header', [Object.keys(first), ...games.map(Object.values)]],
    ['as rows beside a header', { columns: Object.keys(first), data: games.map(Object.values) }],
    [
      'by columns',
      {
        date: { 0: first.date, 1: second.date },
        winner: { 0: 'Ann', 1: 'Cy' },
        loser: { 0: 'Bob', 1: 'Ann' },
      },
    ],
    [
      'by keys of users',
      {
        users: { ua: { name: 'Ann' }, ub: { name: 'Bob' }, uc: { name: 'Cy' } },
        games: [
          { ...first, winner: 'ua', loser: 'ub' },
          { ...second, winner: 'uc', loser: 'ua' },
        ],
      },
    ],
  ])('reads them %s', async (_, content) => {
    expect(toldIn(await read(content))).toEqual(TOLD)
    if (typeof content !== 'string') expect(toldIn(await read(stringify(content), {}, yaml))).toEqual(TOLD)
  })

  it('says which list it read, and lets another be named', async () => {
    const content = { singles: games, old: [{ white: 'Di', black: 'Ed', result: '0-1' }] }
    const found = await read(content)
    expect(found).toContainEqual({ kind: 'layout', text: 'records: "singles[]"' })
    expect(JSON.stringify(found)).toMatch(/were not read: \\"old\[\]\\".*--sheet/)
    expect(toldIn(await read(content, { sheet: 'old' }))).toEqual(['Ed 1 > Di 0'])
  })

  it('does not take the name of a round for a date', async () => {
    expect(toldIn(await read([{ date: 'Fecha 1', schedule: undated }]))).toEqual(['Ann > Bob', 'Cy > Ann'])
  })

  it('gives each record its line', async () => {
    const lines = async (text: string, format: Format) =>
      (await read(text, {}, format)).flatMap((each) =>
        'line' in each ? [`${each.kind} ${String(each.line)}`] : [],
      )
    expect(await lines(JSON.stringify({ a: games }, null, 1), json)).toEqual(['game 3', 'game 8'])
    expect(await lines(stringify({ a: games }), yaml)).toEqual(['game 2', 'game 5'])
    expect(await lines(`${JSON.stringify(first)}\n{"date\n${JSON.stringify(second)}`, json)).toEqual([
      'game 1',
      'bad 2',
      'game 3',
    ])
  })

  it('keeps a YAML name as it is written', async () => {
    expect(toldIn(await read('- {winner: 007, loser: no}', {}, yaml))).toEqual(['007 > no'])
  })

  it('streams a list that is too long to hold, and refuses such an object', async () => {
    const gap = ' '.repeat(LARGEST_HELD / 40)
    const padded = Array.from({ length: 41 }, () => JSON.stringify(first) + gap)
    const file = chunkedFile(`{"a": {"log": [${padded.join()}]}}`)
    const branches = (await gather((await jsonBranches(file, await openText(file, {})))())).flat()
    expect(branches.slice(0, -1)).toEqual(padded.map(() => ({ value: first, line: 1, under: ['a', 'log'] })))
    await expect(read(`{${padded.map((game, id) => `"${String(id)}": ${game}`).join()}}`)).rejects.toThrow(
      /20 million characters/,
    )
  })

  it.each([
    ['[{"winner": "Ann",\n"loser": "Bob"\n"x": 1}]', /line 3: .*not valid JSON/],
    ['[{"winner": "Ann", "loser": "B', /ends before its brackets close/],
    ['[1, 2]', /no list of records/],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message)
  })
})

describe('lists that hold no games of their own', () => {
  it('takes no throws for games', async () => {
    const throws = [
      { player: 'player1', throws: ['T20', 'D5'] },
      { player: 'player2', throws: ['D5', 'T20'] },
    ]
    const legs = [
      { player1: 'Ann', player2: 'Bob', throws },
      { player1: 'Cy', player2: 'Ann', throws },
    ]
    await expect(read(legs)).rejects.toThrow('Found the players in "player1", "player2", but no column')
  })

  it("takes a club's file for no single game", async () => {
    const club = {
      players: { ann: { elo: 1500 }, bob: { elo: 1480 }, cy: { elo: 1520 } },
      games: { 0: ['ann', 'bob', 0], 1: ['cy', 'ann', 1], 2: ['bob', 'cy', 1], 3: ['ann', 'bob', 0.5] },
    }
    await expect(read(club)).rejects.toThrow('With --columns result1=3, "bob" beat "ann"')
  })
})
