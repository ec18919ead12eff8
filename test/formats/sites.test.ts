import { describe, expect, it } from 'vitest'
import type { Finding, ReadOptions } from '../../src/formats/format.js'
import { pgn } from '../../src/formats/pgn/pgn.js'
import { json } from '../../src/formats/records/json.js'
import { evaluate } from '../../src/formats/sites/arithmetic.js'
import { chunkedFile, gather } from './files-support.js'
import { toldIn } from './told.js'

async function read(content: unknown, options: ReadOptions = {}) {
  return (await gather(json.read(chunkedFile(JSON.stringify(content)), options))).flat()
}

const gamesIn = (findings: Finding[]) => findings.flatMap((each) => (each.kind === 'game' ? each.game : []))
const notesIn = (findings: Finding[]) =>
  findings.flatMap((each) => (each.kind === 'note' ? each.text : [])).join()

function pgnOf(tags: Record<string, string>) {
  const all = {
    White: 'Ann',
    Black: 'Bob',
    Result: '1-0',
    UTCDate: '2024.03.01',
    UTCTime: '12:00:00',
    ...tags,
  }
  return `${Object.entries(all)
    .map(([name, value]) => `[${name} "${value}"]\n`)
    .join('')}\n1. e4 1-0\n`
}

/** What the importer compares when it meets an id again. */
async function expectSameGame(record: unknown, text: string) {
  const compared = (findings: Finding[]) =>
    gamesIn(findings).map(({ id, sides, playedAt, rated, event }) => ({ id, sides, playedAt, rated, event }))
  const fromPgn = compared((await gather(pgn.read(chunkedFile(text), {}))).flat())
  expect(fromPgn).toMatchObject([{ playedAt: { instant: NOON } }])
  expect(compared(await read(record))).toEqual(fromPgn)
}

const NOON = Date.parse('2024-03-01T12:00:00Z')

describe('Lichess', () => {
  const white = { user: { name: 'Ann', id: 'ann' }, rating: 1600 }
  const players = { white, black: { user: { name: 'Bob' }, rating: 1400 } }
  const game = {
    id: 'abcd1234',
    rated: true,
    speed: 'blitz',
    createdAt: NOON + 384,
    status: 'mate',
    players,
    winner: 'white',
  }

  it('tells wins and draws from games that do not count', async () => {
    const changes = [
      { winner: 'black' },
      { winner: undefined, status: 'outoftime' },
      { winner: undefined, status: 34, statusName: 'draw' },
      { winner: undefined, status: 'aborted' },
      { status: 'noStart' },
      { players: { white, black: { aiLevel: 3 } } },
      { players: { white, black: {} } },
    ]
    expect(toldIn(await read(changes.map((change) => ({ ...game, ...change }))))).toEqual([
      '2024-03-01 Bob 1 > Ann 0',
      '2024-03-01 Ann 0.5 = Bob 0.5',
      '2024-03-01 Ann 0.5 = Bob 0.5',
      'unfinished',
      'forfeits',
      'games against a computer',
      'unnamed players',
    ])
  })

  it('agrees with the PGN of the game', async () => {
    await expectSameGame(
      { ...game, rated: false },
      pgnOf({ Event: 'Casual Blitz game', Site: 'https://lichess.org/abcd1234' }),
    )
  })

  it('gives ratings, and splits by the fields that it has', async () => {
    const games = [game, { ...game, speed: 'bullet' }]
    expect(notesIn(await read(games))).toMatch(/mixes speeds.*--split-by speed/)
    expect(gamesIn(await read(games, { splitBy: 'Speed' }))).toMatchObject([
      { group: 'blitz', ratings: [1600, 1400] },
      { group: 'bullet' },
    ])
    await expect(read(games, { splitBy: 'pace' })).rejects.toThrow(/"pace".*speed, variant, perf/)
  })

  it('is a table once columns are named', async () => {
    const columns = { winner: 'players.black.user.name', loser: 'players.white.user.name' }
    expect(toldIn(await read([{ ...game, winner: undefined }], { columns }))).toEqual([
      '2024-03-01 Bob > Ann',
    ])
  })
})

describe('Chess.com', () => {
  const url = 'https://www.chess.com/live/game/77'
  const game = (white?: string, black?: string, more = {}) => ({
    url,
    time_class: 'blitz',
    end_time: NOON / 1000 + 300,
    white: { username: 'Ann', result: white },
    black: { username: 'Bob', result: black },
    ...more,
  })

  it('reads the results of both players', async () => {
    const coached = game('win', 'resigned', { pgn: pgnOf({ Event: 'Play vs Coach' }) })
    const games = [game('abandoned', 'win'), game('50move', '50move'), game(), coached, game('win', 'win')]
    expect(toldIn(await read({ games }))).toEqual([
      '2024-03-01 Bob 1 > Ann 0',
      '2024-03-01 Ann 0.5 = Bob 0.5',
      'unfinished',
      'games against a computer',
      expect.stringMatching(/neither a win nor a draw/),
    ])
  })

  it('agrees with the PGN of the game, and leaves casual games unrated', async () => {
    const text = pgnOf({ Event: 'Club Cup', Round: '2', Link: url })
    await expectSameGame({ games: [game('win', 'timeout', { pgn: text })] }, text)
    expect(gamesIn(await read([game('win', 'timeout', { rated: false })]))).toMatchObject([{ rated: false }])
  })
})

describe('BG Stats', () => {
  const players = ['Ann', 'Bob', 'Cy', 'Di', 'Anonymous player'].map((name, id) => ({
    id,
    name,
    isAnonymous: id === 4,
  }))
  const games = [
    { id: 1, name: 'Harbour', highestWins: true },
    { id: 2, name: 'Golf', highestWins: false },
    { id: 3, name: 'Flood', cooperative: true },
  ]
  const playOf = (scores: object[], more = {}) => ({
    gameRefId: 1,
    playerScores: scores.map((score, playerRefId) => ({ playerRefId, ...score })),
    ...more,
  })
  const winner = true

  it.each<[string, object[], object?]>([
    ['Bob 12 > Cy 9 > Ann 7', [{ score: '10-3' }, { score: '5+7+', winner }, { score: '9' }]],
    ['Bob 5 > Ann 5', [{ score: '5' }, { score: '5', winner }]],
    [
      'Ann 5 = Bob 5',
      [
        { score: '5', winner },
        { score: '5', winner },
      ],
    ],
    ['Cy > Ann > Bob', [{ rank: 2 }, { rank: 3 }, { rank: 1, winner }]],
    ['Bob > Cy > Ann', [{ score: '9' }, { score: '1' }, { score: '4' }], { gameRefId: 2 }],
    ['Bob > Ann', [{ score: '9' }, { score: '1' }], { scoringSetting: 2 }],
    [
      'Bob+Di 8 > Ann+Cy 3',
      [
        { team: '0', score: '3' },
        { team: '1', score: '8', winner },
        { team: '0', score: '3' },
        { team: '1' },
      ],
      { usesTeams: true },
    ],
    ['Ann > Bob', [{ winner }, {}, { playerRefId: 4 }, { playerRefId: 4 }]],
    ['unnamed players', [{}, {}, { playerRefId: 4, winner }]],
    ['games against a computer', [{ winner }, { playerRefId: 4, metaData: '{"isNpc":1}' }]],
    ['cooperative plays', [{ winner }, { winner }], { gameRefId: 3 }],
    ['solo plays', [{ winner }]],
    ['ignored plays', [{ winner }, {}], { ignored: true }],
    ['unfinished', [{ score: '0' }, { score: '0' }]],
  ])('reads %s', async (told, scores, more) => {
    expect(toldIn(await read({ players, games, plays: [playOf(scores, more)] }))).toEqual([told])
  })

  it('mentions mixed titles and overruled scores, and splits by title', async () => {
    const scores = [{ score: '1', winner }, { score: '2' }]
    const backup = {
      plays: [playOf(scores, { uuid: 'AB' }), playOf(scores, { gameRefId: 2 })],
      players,
      games,
    }
    expect(notesIn(await read(backup))).toMatch(/--split-by game.*In 1 game the winner.*"Ann" 1, "Bob" 2/)
    expect(gamesIn(await read(backup, { splitBy: 'title' }))).toMatchObject([
      { id: 'bgstats:ab', group: 'Harbour' },
      { group: 'Golf' },
    ])
  })

  it('takes a title in which low scores win in any letter case', async () => {
    const backup = { plays: [playOf([{ score: '1' }, { score: '2' }])], players, games }
    expect(toldIn(await read(backup, { lowWins: ['HARBOUR'] }))).toEqual([
      expect.stringMatching(/Ann > Bob$/),
    ])
  })

  it('works out sums', () => {
    const written = ['2+3*(4-1)', '9--2', '-1,5', '0.1+0.2', '', '1/0', '3 4', 'won']
    expect(written.map(evaluate)).toEqual([11, 11, -1.5, 0.3, undefined, undefined, undefined, undefined])
  })
})

describe('openfootball', () => {
  const match = { date: '2024-03-01', team1: 'Otters', team2: 'Herons' }

  it('knows fixtures that have no field for the score yet', async () => {
    const matches = [{ ...match, round: 'Matchday 1', ground: 'Mill Lane' }]
    expect(toldIn(await read({ name: 'Cup', matches }))).toEqual(['not yet played'])
  })

  it('asks for the order of day and month in a file that was written by hand', async () => {
    const matches = [{ ...match, date: '01/03/2024', score: { ft: [2, 0] } }]
    await expect(read({ matches })).rejects.toThrow('--date-order')
    expect(toldIn(await read({ matches }, { dateOrder: 'dmy' }))).toEqual(['2024-03-01 Otters 2 > Herons 0'])
  })

  it('goes by extra time, and by a shoot-out after a level game', async () => {
    const scores = [
      { ht: [0, 1], ft: [2, 1] },
      { ft: [1, 1], et: [1, 2] },
      { ft: [1, 1], et: [2, 2], p: [3, 4] },
      { ft: [1, 0], p: [3, 4] },
      {},
    ]
    const matches = [
      ...scores.map((score) => ({ ...match, score })),
      { ...match, score: { ft: [3, 0] }, status: 'awarded' },
    ]
    expect(toldIn(await read({ matches }))).toEqual([
      '2024-03-01 Otters 2 > Herons 1',
      '2024-03-01 Herons 2 > Otters 1',
      '2024-03-01 Herons 2 > Otters 2',
      '2024-03-01 Otters 1 > Herons 0',
      'not yet played',
      'forfeits',
    ])
  })

  it('reads scores without a full time', async () => {
    const matches = [[2, 0], { p: [2, 4], et: [1, 1] }].map((score) => ({ ...match, round: 'Final', score }))
    expect(toldIn(await read({ matches }))).toEqual([
      '2024-03-01 Otters 2 > Herons 0',
      '2024-03-01 Herons 1 > Otters 1',
    ])
  })

  it('reads the older files, with their rounds, team objects and time zones', async () => {
    const old = {
      ...match,
      time: '18:00',
      timezone: 'UTC+3',
      team1: { name: 'Otters', code: 'OTT' },
      team2: { name: 'Herons', code: 'HER' },
    }
    const matches = [
      { ...old, score1: 0, score2: 0 },
      { ...old, score1: 3, score2: 4, score1et: 1, score2et: 1 },
    ]
    const found = await read({ rounds: [{ name: 'Final', matches }] })
    expect(toldIn(found)).toEqual(['2024-03-01 Otters 0 = Herons 0', '2024-03-01 Herons 1 > Otters 1'])
    expect(gamesIn(found)[0]?.playedAt).toEqual({ instant: Date.parse('2024-03-01T15:00:00Z') })
  })
})

describe('Challonge', () => {
  const participants = [
    { id: 1, name: 'Ann', group_player_ids: [11] },
    { id: 2, name: null, username: 'Bob', group_player_ids: [12] },
  ].map((participant) => ({ participant }))
  const matchOf = (more: object) => ({
    match: { id: 5, state: 'complete', player1_id: 1, player2_id: 2, winner_id: 2, scores_csv: '', ...more },
  })

  it('reads a tournament of version 1', async () => {
    const matches = [
      { scores_csv: '1-3', completed_at: '2024-03-01T12:00:00.000-05:00' },
      { scores_csv: '11-2,9-11,8-11' },
      { player1_id: 11, player2_id: 12, winner_id: 11, scores_csv: '0-0' },
      { winner_id: null, scores_csv: '1-1' },
      { scores_csv: '-1-0' },
      { forfeited: true },
      { state: 'open', winner_id: null },
    ].map(matchOf)
    const found = await read({ tournament: { id: 9, name: 'Cup', state: 'complete', participants, matches } })
    expect(toldIn(found)).toEqual([
      '2024-03-01 Bob 3 > Ann 1',
      'Bob 2 > Ann 1',
      'Ann > Bob',
      'Ann 1 = Bob 1',
      'forfeits',
      'forfeits',
      'not yet played',
    ])
    expect(gamesIn(found)[0]).toMatchObject({
      id: 'challonge:5',
      event: { id: 'challonge:9', name: 'Cup', finished: true },
    })
    expect(found.find((each) => each.kind === 'skipped')).toMatchObject({
      forfeit: { sides: [{ forfeit: true }, { forfeit: false }] },
    })
  })

  it('reads the matches of version 2', async () => {
    const relationships = { player1: { data: { id: '1' } }, player2: { data: { id: '2' } } }
    const data = [
      {
        id: '5',
        type: 'match',
        attributes: {
          state: 'complete',
          score_in_sets: [
            [3, 1],
            [4, 2],
          ],
          winner_id: 1,
        },
        relationships,
      },
    ]
    const included = ['Ann', 'Bob'].map((name, at) => ({
      id: String(at + 1),
      type: 'participant',
      attributes: { name },
    }))
    expect(toldIn(await read({ data, included }))).toEqual(['Ann 2 > Bob 0'])
  })

  it('takes a match that names only its loser for no tie', async () => {
    const matches = [matchOf({ winner_id: null, loser_id: 1 })]
    expect(toldIn(await read({ tournament: { participants, matches } }))).toEqual(['Bob > Ann'])
  })

  it('refuses participants alone, and reads the two lists joined', async () => {
    const listed = ['Ann', 'Bob'].map((name, at) => ({
      participant: {
        id: at + 1,
        name,
        tournament_id: 5,
        seed: at + 1,
        final_rank: null,
        challonge_username: null,
      },
    }))
    await expect(read(listed)).rejects.toThrow(/join the two lists/)
    const matches = [matchOf({ winner_id: 2, scores_csv: '0-2' })]
    expect(toldIn(await read({ participants: listed, matches }))).toEqual(['Bob 2 > Ann 0'])
  })

  it('says how to get the names', async () => {
    await expect(read([matchOf({})])).rejects.toThrow(/include_participants=1/)
  })
})

describe('start.gg', () => {
  const slot = (id: number, name: string, value: number | null, tags: string[] = []) => ({
    entrant: { id, name, participants: tags.map((gamerTag) => ({ gamerTag })) },
    standing: { stats: { score: { value } } },
  })
  const answer = (nodes: object[], more = {}) => ({
    data: { event: { id: 3, name: 'Singles', tournament: { name: 'Cup' }, sets: { nodes, ...more } } },
  })
  const played = {
    id: 8,
    winnerId: 2,
    completedAt: NOON / 1000,
    slots: [slot(1, 'XY | Ann', 1), slot(2, 'Bob', 3)],
  }

  it('reads singles, doubles, DQs and byes', async () => {
    const nodes = [
      played,
      { winnerId: 1, slots: [slot(1, 'Otters', null, ['Ann', 'Bob']), slot(2, 'XY | Cy / Di', null)] },
      { winnerId: 1, displayScore: 'DQ', slots: [slot(1, 'Ann', 0), slot(2, 'Bob', -1)] },
      { winnerId: 1, slots: [slot(1, 'Ann', null), { entrant: null }] },
      { winnerId: null, state: 2, slots: [slot(1, 'Ann', 1), slot(2, 'Bob', 0)] },
      { displayScore: 'Ann 2 0 - XY | Bob 2' },
    ]
    expect(toldIn(await read(answer(nodes)))).toEqual([
      '2024-03-01 Bob 3 > Ann 1',
      'Ann+Bob > Cy+Di',
      'forfeits',
      'byes',
      'unfinished',
      'Bob 2 > Ann 2 0',
    ])
  })

  it('finishes an event only if all its sets are there and decided', async () => {
    const eventOf = async (total: number) =>
      gamesIn(await read(answer([played], { pageInfo: { total } })))[0]?.event
    expect(await eventOf(1)).toEqual({ id: 'start.gg:3', name: 'Cup: Singles', finished: true })
    expect(await eventOf(2)).toMatchObject({ finished: false })
  })

  it('reads the sets of the older REST API, and not the games within them', async () => {
    const entrants = [
      { id: 1, name: 'XY Ann', mutations: { participants: { 7: { gamerTag: 'Ann', prefix: 'XY' } } } },
      { id: 2, name: 'XY | Bob' },
    ]
    const games = [{ entrant1Id: 1, entrant2Id: 2, winnerId: 1, loserId: 2 }]
    const sets = [
      { entrant1Score: 1, entrant2Score: 2, completedAt: NOON / 1000, games },
      { entrant1Score: null, entrant2Score: null },
      { entrant1Score: -1, entrant2Score: 0 },
      { entrant1Id: null },
      { state: 1, winnerId: null },
    ].map((set) => ({ id: 8, eventId: 3, state: 3, entrant1Id: 1, entrant2Id: 2, winnerId: 2, ...set }))
    const found = await read({ entities: { sets, entrants } })
    expect(toldIn(found)).toEqual([
      '2024-03-01 Bob 2 > Ann 1',
      'Bob > Ann',
      'forfeits',
      'byes',
      'not yet played',
    ])
    expect(gamesIn(found)[0]).toMatchObject({ id: 'start.gg:8', event: { id: 'start.gg:3' } })
    await expect(read({ entities: { sets } })).rejects.toThrow('expand[]=entrants')
  })

  it('takes no standing for a player', async () => {
    const slots = [1, 2].map((placement) => ({ standing: { id: `seed_${String(placement)}`, placement } }))
    await expect(read({ data: { set: { id: 8, slots } } })).rejects.toThrow('entrant { id name }')
  })

  it('says what a query without results must ask for', async () => {
    await expect(read(answer([{ slots: [{ entrant: { name: 'Ann' } }] }]))).rejects.toThrow(
      /ask for winnerId/,
    )
  })
})
