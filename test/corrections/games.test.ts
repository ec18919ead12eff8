import { describe, expect, it } from 'vitest'
import { useServerAt } from '../support/clock.js'
import { createKey } from '../support/keys.js'
import { createLeague, twoSides, unique } from '../support/league.js'
import {
  correctionsOn,
  day,
  leagueWith,
  NOW,
  refusal,
  reportInto,
  revisionsOf,
  season,
  standingsAfter,
  standingsOf,
  win,
} from './support.js'

const server = useServerAt(NOW)
const { voidGame, restoreGame, amendGame, voidGamesOf } = correctionsOn(server)

describe.each([
  { period: 'GAME', provisionalDeviation: 300 },
  { period: 'GAME_COUNT', gamesPerPeriod: 2 },
  { period: 'WEEK' },
])('with $period periods, a variant and its parent equal a fresh replay', (settings) => {
  async function family(games) {
    const parent = await createLeague(server, settings)
    const league = await leagueWith(server, games, settings, parent.id)
    async function expectReplayOf(corrected) {
      const expected = await standingsAfter(server, corrected, settings)
      expect(await standingsOf(league)).toEqual(expected)
      expect(await standingsOf(parent)).toEqual(expected)
    }
    return { league, expectReplayOf }
  }

  it('after a late result, its voiding and its restoring', async () => {
    const [first, ...rest] = season()
    const { league, expectReplayOf } = await family(rest)
    await league.report(first)
    await expectReplayOf([first, ...rest])
    expect(await voidGame({ id: first.id })).toMatchObject({ status: 'VOID' })
    await expectReplayOf(rest)
    expect(await restoreGame({ id: first.id })).toMatchObject({ status: 'FINISHED' })
    await expectReplayOf([first, ...rest])
  })

  it.each([
    ['players', { sides: twoSides('eve', 'bob') }],
    ['scores', { sides: twoSides('ann', 'bob', [2, 2]) }],
    ['time', { playedAt: day(9) }],
    ['time to that of a game which arrived later', { playedAt: day(2) }],
    ['weight', { weight: 3 }],
    ['rated flag', { rated: false }],
  ])('after amending the %s', async (_, change) => {
    const [first, ...rest] = season()
    const { expectReplayOf } = await family([first, ...rest])
    await amendGame({ input: { id: first.id, ...change } })
    await expectReplayOf([{ ...first, ...change }, ...rest])
  })
})

describe('amendGame', () => {
  it('keeps fields that are left out, and clears those that are null', async () => {
    const event = unique('event')
    const game = win('ann', 'bob', 1, {
      neutral: true,
      handicap: 2,
      weight: 3,
      event,
      metadata: { board: 1 },
    })
    await leagueWith(server, [game])

    expect(await amendGame({ input: { id: game.id, rated: false } })).toMatchObject({
      ...{ rated: false, playedAt: day(1), neutral: true, handicap: 2, weight: 3 },
      event: { id: event },
      metadata: { board: 1 },
    })
    const cleared = { neutral: null, handicap: null, weight: null, event: null, metadata: null }
    expect(await amendGame({ input: { id: game.id, ...cleared } })).toMatchObject({
      ...cleared,
      rated: false,
      playedAt: day(1),
      neutral: false,
      handicap: 0,
      weight: 1,
    })
  })

  it.each([
    ['one side', { sides: [{ users: ['ann'], score: 1 }] }, refusal('BAD_USER_INPUT', 'two sides')],
    ['a user on both sides', { sides: twoSides('ann', 'ann') }, refusal('BAD_USER_INPUT', 'ann')],
    ['a time in the future', { playedAt: day(400) }, refusal('BAD_USER_INPUT', 'playedAt')],
    ['an unknown variant', { variant: 'nowhere' }, refusal('NOT_FOUND', 'nowhere')],
    ['an unknown game', { id: 'nothing' }, refusal('NOT_FOUND', 'nothing')],
  ])('refuses %s, and records nothing', async (_, change, error) => {
    const game = win('ann', 'bob', 1)
    await leagueWith(server, [game])
    await expect(amendGame({ input: { id: game.id, ...change } })).rejects.toMatchObject(error)
    expect(await revisionsOf(server, game.id)).toEqual([])
  })

  it('moves a game to another variant only for a key that holds for both', async () => {
    const [first, ...rest] = season()
    const later = win('bob', 'ann', 7)
    const from = await leagueWith(server, [first, ...rest])
    const to = await leagueWith(server, [later])
    const move = async (variants) =>
      amendGame({ input: { id: first.id, variant: to.id } }, await createKey(server, 'ADMIN', variants))

    await expect(move([from.id])).rejects.toMatchObject(refusal('FORBIDDEN'))
    await expect(move([to.id])).rejects.toMatchObject(refusal('FORBIDDEN'))
    await move([from.id, to.id])
    expect(await standingsOf(from)).toEqual(await standingsAfter(server, rest))
    expect(await standingsOf(to)).toEqual(await standingsAfter(server, [first, later]))
    expect(
      await server.ask(
        `{ from: variant(id: "${from.id}") { gameCount } to: variant(id: "${to.id}") { gameCount } }`,
      ),
    ).toEqual({ from: { gameCount: 4 }, to: { gameCount: 2 } })
  })
})

describe('revisions', () => {
  it('keep what changed, when, why and by which key, and tell the public only what and when', async () => {
    const game = win('ann', 'bob', 1, { metadata: { board: 1 } })
    const league = await leagueWith(server, [game])
    const arbiter = await createKey(server, 'ADMIN')
    await voidGame({ id: game.id, reason: 'Disputed' }, arbiter)
    await restoreGame({ id: game.id }, arbiter)
    await amendGame({ input: { id: game.id, sides: twoSides('bob', 'ann') }, reason: 'Swapped' }, arbiter)

    const revisions = await revisionsOf(server, game.id)
    const common = { at: NOW, by: arbiter.id, previous: { ...game, variant: league.id } }
    expect(revisions).toMatchObject([
      { ...common, action: 'VOID', reason: 'Disputed' },
      { ...common, action: 'RESTORE', reason: null },
      { ...common, action: 'AMEND', reason: 'Swapped' },
    ])
    expect(await league.report(revisions[2].previous)).toMatchObject({ duplicate: true })
    expect(await revisionsOf(server, game.id, { key: null })).toEqual(
      ['VOID', 'RESTORE', 'AMEND'].map((action) => ({
        action,
        at: NOW,
        reason: null,
        by: null,
        previous: null,
      })),
    )
  })

  it('are not added by a call that changes nothing', async () => {
    const game = win('ann', 'bob', 1, { metadata: { board: 1, arbiter: 'x' } })
    await leagueWith(server, [game])
    await restoreGame({ id: game.id })
    await amendGame({ input: { id: game.id } })
    await amendGame({ input: game })
    await voidGame({ id: game.id })
    await voidGame({ id: game.id })
    expect(await revisionsOf(server, game.id)).toMatchObject([{ action: 'VOID' }])
  })
})

it('takes a retry of a report that was since corrected as a duplicate, which undoes nothing', async () => {
  const [voided, amended, ...rest] = season()
  const league = await leagueWith(server, [voided, amended, ...rest])
  await voidGame({ id: voided.id })
  await amendGame({ input: { id: amended.id, sides: twoSides('cat', 'bob') } })
  await amendGame({ input: { id: amended.id, playedAt: day(8) } })
  const corrected = await standingsOf(league)

  expect(await league.reportAll([voided, amended, { ...amended, weight: 2 }])).toMatchObject([
    { status: 'DUPLICATE' },
    { status: 'DUPLICATE' },
    { status: 'REJECTED', error: { code: 'CONFLICT' } },
  ])
  expect(await standingsOf(league)).toEqual(corrected)
})

it("voids a cheat's games in one variant from an instant on, then everywhere", async () => {
  const cheat = unique('cheat')
  const [early, honest] = [win(cheat, 'ann', 1), win('ann', 'bob', 4)]
  const league = await leagueWith(server, [early, win(cheat, 'bob', 2)])
  await reportInto(league, [win(cheat, 'ann', 3), honest])
  const other = await leagueWith(server, [win(cheat, 'ann', 3)])

  expect(await voidGamesOf({ user: cheat, variant: league.id, since: day(2) })).toBe(2)
  expect(await standingsOf(league)).toEqual(await standingsAfter(server, [early, honest]))
  expect((await other.board()).totalCount).toBe(2)

  // The replay above gave the cheat one more game.
  expect(await voidGamesOf({ user: cheat, reason: 'Engine' })).toBe(3)
  expect(await standingsOf(league)).toEqual(await standingsAfter(server, [honest]))
  expect((await other.board()).totalCount).toBe(0)
  expect(await revisionsOf(server, early.id)).toMatchObject([{ action: 'VOID', reason: 'Engine' }])
})
