import { text } from 'node:stream/consumers'
import { describe, expect, it, vi } from 'vitest'
import type * as Detect from '../../src/formats/detect.js'
import type { Format } from '../../src/formats/format.js'
import { describeSummary } from '../../src/transfer/import/describe.js'
import { query } from '../support/database.js'
import { createLeague, unique } from '../support/league.js'
import { csv, keyFor, useImports } from './importing.js'

// How a list is laid out is the readers' business, so list.csv is taken at its word here.
vi.mock('../../src/formats/detect.js', async (original) => {
  const real = await original<typeof Detect>()
  const list: Format = {
    name: 'list',
    extensions: [],
    recognises: () => false,
    async *read(file) {
      const rows = (await text(file.bytes()))
        .split('\n')
        .slice(1)
        .map((row) => row.split(','))
      yield rows.map(([user = '', rating], at) => ({
        kind: 'rating',
        line: at + 2,
        user,
        rating: Number(rating),
      }))
    },
  }
  const detectFormat: typeof real.detectFormat = async (file, options) =>
    file.name === 'list.csv' ? list : real.detectFormat(file, options)
  return { ...real, detectFormat }
})

const { server, take, saveUser, variantsLike, expectVerified } = useImports()

const list = (...rows) => ({ 'list.csv': ['name,rating', ...rows].join('\n') })
const pgn = (...games) => ({
  'games.pgn': games
    .map(([date, ...players]) => {
      const tags = ['White', 'Black'].flatMap((colour, side) => {
        const [name, rating] = players[side].split(' ')
        return [`[${colour} "${name}"]`, ...(rating ? [`[${colour}Elo "${rating}"]`] : [])]
      })
      return `[Date "${date}"]\n${tags.join('\n')}\n[Result "1-0"]\n\n1. e4 e5 1-0\n`
    })
    .join('\n'),
})

async function startsIn(variant) {
  const rows = await query(
    server.databaseUrl,
    `SELECT u.id, rating FROM "StartingRating" JOIN "User" u ON u.key = "userKey"
     JOIN "Variant" v ON v.key = "variantKey" WHERE v.id = '${variant}'`,
  )
  return Object.fromEntries(rows.map(({ id, rating }) => [id, rating]))
}

describe('a list of names and ratings', () => {
  it('is set once, is updated, and is heard of', async () => {
    const league = await createLeague(server)
    await saveUser({ id: 'u1', name: 'Ann Lee' })
    const feed = await league.watch()
    const first = list('Ann Lee,1800', 'Bob,1400')

    expect(describeSummary(await take(league.id, first, { dryRun: true })).join('\n')).toMatch(
      /Would set 2 starting ratings[^]*Ann Lee \(u1\) starts at 1800 \(line 2\)/,
    )
    expect(await startsIn(league.id)).toEqual({})
    expect((await take(league.id, first)).startingRatings).toMatchObject({ added: 2 })
    expect((await take(league.id, first)).startingRatings).toMatchObject({
      added: 0,
      changed: 0,
      unchanged: 2,
    })
    expect((await take(league.id, list('Ann Lee,1800', 'Bob,1450'))).startingRatings).toMatchObject({
      changed: 1,
      samples: [{ text: 'Bob starts at 1450 instead of 1400' }],
    })

    expect(await startsIn(league.id)).toEqual({ u1: 1800, Bob: 1450 })
    await expect
      .poll(() =>
        feed.received.map(({ update }) => `${update.reason} ${update.user.id} ${update.after.rating}`).sort(),
      )
      .toEqual(['Bob 1400', 'Bob 1450', 'u1 1800'].map((each) => `STARTING_RATING ${each}`))
    feed.close()
  })

  it('rates old and new games as setStartingRating does', async () => {
    const [imported, byHand] = [await createLeague(server), await createLeague(server)]
    for (const league of [imported, byHand]) await league.beats('cy', 'dee', { playedAt: '2024-01-01' })
    await take(imported.id, { 'games.csv': csv('2024-02-01,eve,cy,1-0'), ...list('cy,1900', 'eve,1300') })
    await byHand.start('cy', 1900)
    await byHand.start('eve', 1300)
    await byHand.beats('eve', 'cy', { playedAt: '2024-02-01' })

    const boardOf = async (league) => (await league.board({}, 'user { id } rating games')).nodes
    expect(await boardOf(imported)).toEqual(await boardOf(byHand))
    await expectVerified()
  })

  it('has bad rows where a rating is out of range, or a name comes again with another', async () => {
    const variant = unique('bad')
    const files = list('fay,1500', 'gus,2000000', 'FAY,1600', 'hal,1700', 'hal,1700')
    await expect(take(variant, files)).rejects.toThrow('cannot be read')
    expect(await variantsLike(variant)).toEqual([])
    expect((await take(variant, files, { skipBad: true })).badRows).toMatchObject([
      { line: 3 },
      { line: 4, cause: expect.stringContaining('in line 2') },
    ])
    expect(await startsIn(variant)).toEqual({ fay: 1500, hal: 1700 })
  })

  it('needs an admin, as does the flag', async () => {
    const [league, caller] = [await createLeague(server), keyFor('REPORTER')]
    const refusal = { code: 'FORBIDDEN' }
    await expect(take(league.id, list('ann,1500', 'bob,1600'), { caller })).rejects.toMatchObject(refusal)
    await expect(
      take(league.id, pgn(['2024.01.01', 'a 1500', 'b']), { caller, startingRatings: true }),
    ).rejects.toMatchObject(refusal)
  })
})

describe('ratings in games', () => {
  const startingRatings = true

  it("come from the player's earliest game that has one, for those with no start and no earlier game", async () => {
    const league = await createLeague(server)
    await league.start('started', 1111)
    await league.beats('veteran', 'x', { playedAt: '2023-01-01' })
    await league.beats('later', 'x', { playedAt: '2025-01-01' })
    const files = pgn(
      ['2024.03.01', 'ida 2100', 'jon 1720'],
      ['2024.01.01', 'ida 2000', 'jon'],
      ['2024.02.01', 'jon 1700', 'started 1900'],
      ['2024.04.01', 'veteran 1950', 'later 1600'],
    )
    expect((await take(league.id, files, { startingRatings })).startingRatings).toMatchObject({
      added: 3,
      passedOver: 2,
    })
    expect(await startsIn(league.id)).toEqual({ ida: 2000, jon: 1700, later: 1600, started: 1111 })
    expect((await take(league.id, files, { startingRatings })).startingRatings).toMatchObject({
      added: 0,
      changed: 0,
    })
    await expectVerified()
  })

  it.each(['2024.01.01', '????.??.??'])(
    'are only noted without the flag, and can be taken afterwards: %s',
    async (date) => {
      const variant = unique('noted')
      const files = pgn([date, 'kay 2000', 'lou 1800'], [date, 'lou 1800', 'kay 2000'])
      expect((await take(variant, files)).notes).toEqual([expect.stringContaining('--starting-ratings')])
      expect(await startsIn(variant)).toEqual({})
      expect(await take(variant, files, { startingRatings })).toMatchObject({ duplicates: 2, notes: [] })
      expect(await startsIn(variant)).toEqual({ kay: 2000, lou: 1800 })
    },
  )

  it('give way to a list, and do not bring back someone who was erased', async () => {
    const variant = unique('erased')
    const files = pgn(['2024.01.01', 'max 2000', 'ned 1800'])
    await take(variant, files)
    await server.ask('mutation { eraseUser(id: "ned") }')
    await take(variant, { ...files, ...list('max,1234', 'oda,1400') }, { startingRatings })
    expect(await startsIn(variant)).toEqual({ max: 1234, oda: 1400 })
  })
})
