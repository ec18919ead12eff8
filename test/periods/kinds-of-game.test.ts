import { describe, expect, it } from 'vitest'
import { correctionsOn, leagueWith, NOW, refusal, win } from '../corrections/support.js'
import { useServerAt } from '../support/clock.js'
import { createLeague, twoSides } from '../support/league.js'
import { rateWithPackage } from '../support/package-oracle.js'

const server = useServerAt(NOW)
const { updateVariant, voidGame, restoreGame, amendGame } = correctionsOn(server)

const names = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`)
const teams = (size) => ['red', 'blue'].map((team, index) => ({ users: names(team, size), place: index + 1 }))
const race = (size) =>
  names('runner', size).map((user, index) => ({ users: [user], place: Math.floor(index / 2) + 1 }))

/** A newcomer's rating after scoring this much against another. */
const ratingFor = (score) => expect.closeTo(rateWithPackage([['a', 'b', score]]).get('a').rating, 6)

it('rates teams of 100 as one game for each member', async () => {
  const league = await leagueWith(server, [{ sides: teams(100) }])
  expect((await league.board({ first: 500 }, 'rating wins losses')).nodes).toEqual([
    ...Array(100).fill({ rating: ratingFor(1), wins: 1, losses: 0 }),
    ...Array(100).fill({ rating: ratingFor(0), wins: 0, losses: 1 }),
  ])
})

it('rates 200 sides, tied in pairs, by the share of the field that each beat', async () => {
  const league = await leagueWith(server, [{ sides: race(200) }])
  expect((await league.board({ first: 500 }, 'rating games wins draws')).nodes).toEqual(
    race(200).map(({ place }) => ({
      rating: ratingFor((200 - 2 * place + 0.5) / 199),
      games: 1,
      wins: 0,
      draws: place === 1 ? 1 : 0,
    })),
  )
})

it('refuses a larger team or field, and names the limit', async () => {
  const league = await createLeague(server)
  await expect(league.report({ sides: teams(101) })).rejects.toMatchObject(refusal('BAD_USER_INPUT', '100'))
  await expect(league.report({ sides: race(201) })).rejects.toMatchObject(refusal('BAD_USER_INPUT', '200'))
})

it.each([
  ['SCORE_SHARE', [3, 1], 0.75],
  ['SCORE_SHARE', [0, 0], 0.5],
  ['SCORE_MARGIN', [-1, -3], 1 / (1 + Math.exp(-0.6))],
])('under %s takes %j as a score of %d', async (outcome, scores, score) => {
  const league = await leagueWith(server, [{ sides: twoSides('ann', 'bob', scores) }], { outcome })
  expect(await league.ratingOf('ann', 'rating')).toEqual({ rating: ratingFor(score) })
})

describe('a negative score under SCORE_SHARE', () => {
  const settings = { outcome: 'SCORE_SHARE' }
  const sides = twoSides('ann', 'bob', [2, -2])
  const refused = {
    code: expect.stringMatching(/BAD_USER_INPUT|CONFLICT/),
    message: expect.stringMatching(/negative/),
  }

  it('cannot be reported or amended in, nor come from a child variant', async () => {
    const game = win('ann', 'bob', 1)
    const league = await leagueWith(server, [game], settings)
    const child = await createLeague(server, {}, league.id)
    await expect(league.report({ sides })).rejects.toMatchObject(refused)
    await expect(child.report({ sides })).rejects.toMatchObject(refused)
    await expect(amendGame({ input: { id: game.id, sides } })).rejects.toMatchObject(refused)
  })

  it('cannot come by a change of settings or parent, or by restoring a game', async () => {
    const game = win('ann', 'bob', 1, { sides })
    const { id } = await leagueWith(server, [game])
    const parent = (await createLeague(server, settings)).id
    await expect(updateVariant({ id, input: { settings } })).rejects.toMatchObject(refused)
    await expect(updateVariant({ id, input: { parent } })).rejects.toMatchObject(refused)
    await voidGame({ id: game.id })
    await updateVariant({ id, input: { settings } })
    await expect(restoreGame({ id: game.id })).rejects.toMatchObject(refused)
  })
})
