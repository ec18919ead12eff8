import { expect, it } from 'vitest'
import { useServerAt } from '../support/clock.js'
import { createLeague } from '../support/league.js'
import {
  correctionsOn,
  leagueWith,
  NOW,
  refusal,
  reportInto,
  season,
  standingsAfter,
  standingsOf,
} from './support.js'

const server = useServerAt(NOW)
const { updateVariant, removeStartingRating } = correctionsOn(server)

it('rates history again when a starting rating is set or removed', async () => {
  const league = await leagueWith(server, season())
  const without = await standingsOf(league)
  const expected = await createLeague(server)
  await expected.start('bob', 1900, { deviation: 60 })
  await reportInto(expected, season())

  await league.start('bob', 1900, { deviation: 60 })
  expect(await standingsOf(league)).toEqual(await standingsOf(expected))
  expect(await removeStartingRating({ user: 'bob', variant: league.id })).toBe(true)
  expect(await standingsOf(league)).toEqual(without)
  expect(await removeStartingRating({ user: 'bob', variant: league.id })).toBe(false)
})

it.each([
  { initialRating: 1000 },
  { provisionalDeviation: 300 },
  { period: 'WEEK' },
  { period: 'GAME_COUNT' },
])('rates history again under %o, keeping the other settings, and back', async (settings) => {
  const league = await leagueWith(server, season(), { maxChange: 150 })
  const original = await standingsOf(league)
  await updateVariant({ id: league.id, input: { settings } })
  expect(await standingsOf(league)).toEqual(
    await standingsAfter(server, season(), { maxChange: 150, ...settings }),
  )
  await updateVariant({
    id: league.id,
    input: { settings: { initialRating: 1500, provisionalDeviation: 110, period: 'GAME' } },
  })
  expect(await standingsOf(league)).toEqual(original)
})

it("takes a variant's games from the old parent to the new one", async () => {
  const [oldParent, newParent] = [await createLeague(server), await createLeague(server)]
  const league = await leagueWith(server, season(), {}, oldParent.id)
  const expected = await standingsOf(league)

  await updateVariant({ id: league.id, input: { parent: newParent.id } })
  expect(await updateVariant({ id: league.id, input: { name: 'Blitz' } })).toEqual({
    name: 'Blitz',
    parent: { id: newParent.id },
  })
  expect(await standingsOf(oldParent)).toEqual({ nodes: [], totalCount: 0 })
  expect(await standingsOf(newParent)).toEqual(expected)

  await updateVariant({ id: league.id, input: { parent: null } })
  expect(await standingsOf(newParent)).toEqual({ nodes: [], totalCount: 0 })
  expect(await standingsOf(league)).toEqual(expected)
})

it('refuses a cycle of parents, and the rest of that change with it', async () => {
  const top = await createLeague(server)
  const middle = await createLeague(server, {}, top.id)
  const bottom = await createLeague(server, {}, middle.id)
  for (const { id: parent } of [top, middle, bottom]) {
    await expect(updateVariant({ id: top.id, input: { parent, name: 'Loop' } })).rejects.toMatchObject(
      refusal('BAD_USER_INPUT', /parent/),
    )
  }
  expect(await updateVariant({ id: top.id, input: {} })).toEqual({ name: top.id, parent: null })
})
