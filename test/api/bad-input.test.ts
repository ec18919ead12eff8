import { beforeAll, describe, expect, it } from 'vitest'
import { query } from '../support/database.js'
import { createLeague, twoSides, type League } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()
let league: League
beforeAll(async () => {
  league = await createLeague(server)
  await league.reportAll([{ sides: twoSides('ann', 'bob') }, { sides: twoSides('ann', 'cy') }])
})

const census = () =>
  query(
    server.databaseUrl,
    `SELECT (SELECT count(*) FROM "User") users, (SELECT count(*) FROM "Game") games,
                                    (SELECT count(*) FROM "Variant") variants, (SELECT sum(updates) FROM "Tally") updates`,
  )

async function expectRefusal(call, message) {
  const before = await census()
  await expect(call()).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    message: expect.stringMatching(message),
  })
  expect(await census()).toEqual(before)
}

const side = (user, fields) => ({ users: [user], ...fields })
const nested = (depth) => (depth === 0 ? 0 : [nested(depth - 1)])

describe('a result is refused, and changes nothing', () => {
  it.each([
    [{ sides: twoSides('new', ' new') }, /^sides\[1\]\.users names "new".*once/],
    [{ sides: [side('new', { score: 1 })] }, /^sides needs at least two/],
    [{ sides: [side('new'), side('other')] }, /^sides has no result/],
    [{ sides: [side('new', { score: 1 }), side('other', { place: 2 })] }, /^sides\[1\]\.score is missing/],
    [
      { sides: [side('new', { place: 0 }), side('other', { place: 1 })] },
      /^sides\[0\]\.place must be a whole number from 1/,
    ],
    [{ sides: [{ score: 1 }, side('other', { score: 0 })] }, /^sides\[0\]\.users is missing/],
    [{ sides: [{ users: [], score: 1 }, side('other', { score: 0 })] }, /^sides\[0\]\.users is empty/],
    [{ sides: twoSides('new', 'a\u0000b') }, /^sides\[1\]\.users\[0\] holds a control character/],
    [{ sides: twoSides('new', 'a\ud800') }, /half of a Unicode character/],
    [{ sides: twoSides('new', 'x'.repeat(201)) }, /longer than 200/],
    [{ id: '  ' }, /^id is empty/],
    [{ playedAt: '2023-02-29' }, /^playedAt "2023-02-29" is not a date/],
    [{ playedAt: '2023-01-01T24:30:00Z' }, /^playedAt .* not a time/],
    [{ playedAt: '2023-01-01T10:00:00' }, /^playedAt .* has no offset/],
    [{ playedAt: '0001-01-01T00:00:00Z' }, /^playedAt .* check the year/],
    [{ playedAt: '01/02/2023' }, /^playedAt .* ISO 8601/],
    [{ playedAt: 1700000000 }, /^playedAt must be text/],
    [{ playedAt: new Date(Date.now() + 3_600_000).toISOString() }, /^playedAt is more than 5 minutes ahead/],
    [{ weight: 11 }, /^weight must be a whole number from 1 to 10/],
    [{ metadata: 'é'.repeat(4100) }, /^metadata is larger than 8 KB/],
    [{ metadata: { text: '\u0000' } }, /^metadata holds a NUL/],
    [{ metadata: nested(100) }, /^metadata is nested/],
  ])('case %#', (fields, message) => expectRefusal(() => league.beats('new', 'other', fields), message))
})

describe('other calls are refused', () => {
  const create = (input) =>
    server.ask('mutation ($input: CreateVariantInput!) { createVariant(input: $input) { id } }', { input })

  it.each([
    [{ id: 'Blitz' }, /^id must be .* lower-case/],
    [{ id: 'x'.repeat(65) }, /^id must be 1 to 64/],
    [{ id: 'v', settings: { tau: 0 } }, /^settings\.tau must be a number from/],
    [{ id: 'v', settings: { initialDeviation: -1 } }, /^settings\.initialDeviation/],
    [{ id: 'v', settings: { minGames: -1 } }, /^settings\.minGames/],
    [{ id: 'v', settings: { timeZone: 'Mars/Olympus' } }, /^settings\.timeZone must name a zone/],
  ])('createVariant %j', (input, message) => expectRefusal(() => create(input), message))

  it('a starting rating with no deviation at all', () =>
    expectRefusal(() => league.start('new', 1500, { deviation: 0 }), /^deviation must be/))

  it.each([
    [{ first: 501 }, /^first must be from 0 to 500/],
    [{ last: -1 }, /^last must be/],
    [{ first: 1, last: 1 }, /^last cannot go with `first`/],
    [{ around: 'ann', after: 'x' }, /^around cannot go with/],
    [{ at: '2023-13-01' }, /^at "2023-13-01"/],
    [{ after: 'forged' }, /^after is not a cursor/],
    [{ before: '' }, /^before is not a cursor/],
  ])('leaderboard %j', (args, message) => expectRefusal(() => league.board(args), message))

  it('a cursor that was altered, or is from another list', async () => {
    const { pageInfo, updateCursor } = await league.board({ first: 1 })
    const altered = Buffer.from(
      Buffer.from(pageInfo.endCursor, 'base64url').toString('latin1').replace('ann', 'bob'),
      'latin1',
    )
    const other = await createLeague(server)

    await expectRefusal(
      () => league.board({ after: altered.toString('base64url') }),
      /^after is not a cursor/,
    )
    await expectRefusal(() => league.board({ after: updateCursor }), /^after is not a cursor/)
    await expectRefusal(() => other.board({ after: pageInfo.endCursor }), /^after is not a cursor/)
  })

  it('a second variant with one id is a CONFLICT', () =>
    expect(create({ id: league.id })).rejects.toMatchObject({ code: 'CONFLICT' }))

  it('an unknown variant is NOT_FOUND, with near matches', async () => {
    await create({ id: 'blitz' })
    const refusal = { code: 'NOT_FOUND', message: expect.stringContaining('Did you mean "blitz"?') }
    await expect(league.beats('new', 'other', { variant: 'bltiz' })).rejects.toMatchObject(refusal)
    await expect(league.board({ variant: 'Blitz' })).rejects.toMatchObject(refusal)
  })
})

it('accepts an id of 200 characters, however many bytes they take', async () => {
  const id = '🐎'.repeat(200)
  await league.beats(id, 'ann', { id })
  expect((await league.ratingOf(id)).games).toBe(1)
})
