import { describe, expect, it } from 'vitest'
import { variantId } from '../../src/input/text.js'
import { describeSummary } from '../../src/transfer/import/describe.js'
import { childId } from '../../src/transfer/import/split-id.js'
import { query } from '../support/database.js'
import { createLeague, leagueOn, unique } from '../support/league.js'
import { keyFor, useImports } from './importing.js'

const { server, take, variantsLike, expectVerified } = useImports()

it('takes the rows that --only chooses for a file of their own', async () => {
  const variant = unique('seasons')
  const file = (score) => `Season,Home,Away,Score\n2023,ann,bob,1-0\n2024,ann,bob,${score}`
  const season = (value) => ({ only: [{ column: 'Season', value }] })
  await take(variant, file('1-0'), season('2023'))
  await take(variant, file('1-0'), season('2024'))
  await take(variant, file('0-1'), { ...season('2024'), onChange: 'replace' })
  const { games } = await server.ask(`{ games(variant: "${variant}") { nodes { status sides { score } } } }`)
  const standing = games.nodes
    .filter(({ status }) => status !== 'VOID')
    .map(({ sides }) => sides.map(({ score }) => score).join('-'))
  expect(standing.sort()).toEqual(['0-1', '1-0'])
})

const TAGS = ['Date', 'Title', 'White', 'Black', 'Result']
const pgnOf = (row: string) => {
  const cells = row.split(',')
  return `${TAGS.map((tag, at) => `[${tag} "${cells[at]}"]`).join('\n')}\n\n1. e4 e5 ${cells.at(-1)}\n`
}
const games = (...rows) => ({ 'games.pgn': rows.map(pgnOf).join('\n') })
const ROWS = [
  '2024.03.01,Catan,ann,bob,1-0',
  '2024.03.01,Azul,ann,bob,1-0',
  '2024.03.02,CATAN ,bob,ann,1-0',
  '2024.03.03,,ann,bob,0-1',
]
const splitBy = 'title'

/** Standing games by what follows the parent's id, and how many of them count for ann in the parent. */
async function gamesIn(parent) {
  const rows = await query(
    server.databaseUrl,
    `SELECT v.id, count(*)::int AS games FROM "Game" g JOIN "Variant" v ON v.key = g."variantKey"
     WHERE v.id ~ '^${parent}($|-)' AND status = 'FINISHED' GROUP BY 1`,
  )
  const own = rows.map((row) => [row.id.slice(parent.length + 1) || 'parent', row.games])
  return { ...Object.fromEntries(own), overall: (await leagueOn(server, parent).ratingOf('ann')).games }
}
const SPLIT = { catan: 2, azul: 1, parent: 1, overall: 4 }

it('puts each value into a child, and knows the games again', async () => {
  const id = unique('split')
  const dry = await take(id, games(...ROWS), { splitBy, dryRun: true })
  const summary = await take(id, games(...ROWS), { splitBy })

  expect(await gamesIn(id)).toEqual(SPLIT)
  expect(summary.variants).toEqual([
    { id, name: id, created: true, games: 1, imported: 1 },
    { id: `${id}-azul`, name: 'Azul', created: true, games: 1, imported: 1 },
    { id: `${id}-catan`, name: 'Catan', created: true, games: 2, imported: 2 },
  ])
  expect(dry.variants).toEqual(summary.variants)
  expect(describeSummary(summary)).toContain(`  ${id}-catan ("Catan", a new variant): 2 games`)
  expect(await take(id, games(...ROWS.toReversed()), { splitBy })).toMatchObject({
    imported: 0,
    duplicates: 4,
  })
  await expectVerified()
})

it("gives new children the parent's settings, but not in a dry run", async () => {
  const { id } = await createLeague(server, { timeZone: 'Asia/Tokyo', feedsParent: false })
  expect(await take(id, games(...ROWS), { splitBy, dryRun: true })).toMatchObject({ imported: 4 })
  expect(await variantsLike(id)).toEqual([id])
  await take(id, games(...ROWS), { splitBy })
  expect(
    await server.ask(`{ variant(id: "${id}-azul") { parent { id } settings { timeZone feedsParent } } }`),
  ).toEqual({
    variant: { parent: { id }, settings: { timeZone: 'Asia/Tokyo', feedsParent: true } },
  })
})

it('makes valid ids that differ for different values, and never change', () => {
  const values = ['go', 'go!', 'gö', '囲碁', '将棋', 'a_b', 'a.b', 'x'.repeat(80), `${'x'.repeat(80)}y`]
  const ids = ['club', 'p'.repeat(64), `${'p'.repeat(63)}q`].flatMap((parent) =>
    values.map((value) => childId(parent, value)),
  )
  expect(new Set(ids.map((id) => variantId.parse(id))).size).toBe(27)
  // From sha256sum of ["club","囲碁"].
  expect(ids.slice(0, 4)).toEqual([
    'club-go',
    expect.stringMatching(/^club-go_/),
    expect.stringMatching(/^club-go_/),
    'club-_dcbeda0717c7',
  ])
})

it('replaces a row that moved to another title, and one whose title is gone', async () => {
  const id = unique('moved')
  const edited = games(ROWS[0].replace('Catan', 'Go'), ...ROWS.slice(2))
  await take(id, games(...ROWS), { splitBy })
  await expect(take(id, edited, { splitBy })).rejects.toThrow('2 games from an earlier import changed')
  expect(await variantsLike(id)).not.toContain(`${id}-go`)

  expect(await take(id, edited, { splitBy, onChange: 'replace' })).toMatchObject({ imported: 1, voided: 2 })
  expect(await gamesIn(id)).toEqual({ go: 1, catan: 1, parent: 1, overall: 3 })
  expect(await take(id, games(...ROWS), { splitBy, onChange: 'replace' })).toMatchObject({
    restored: 2,
    voided: 1,
  })
  expect(await gamesIn(id)).toEqual(SPLIT)
})

describe('a file that was imported whole', () => {
  it.each(['games.pgn', 'renamed.pgn'])('is never counted twice when it is split as %s', async (name) => {
    const [id, files] = [unique('whole'), { [name]: games(...ROWS)['games.pgn'] }]
    await take(id, games(...ROWS))
    await expect(take(id, files, { splitBy })).rejects.toThrow('3 games from an earlier import changed')
    expect(await take(id, files, { splitBy, onChange: 'add' })).toMatchObject({ imported: 0, duplicates: 4 })
    expect([await gamesIn(id), await variantsLike(id)]).toEqual([{ parent: 4, overall: 4 }, [id]])

    expect(await take(id, files, { splitBy, onChange: 'replace' })).toMatchObject({ imported: 3, voided: 3 })
    expect(await take(id, files, { splitBy })).toMatchObject({ imported: 0, duplicates: 4 })
    expect(await gamesIn(id)).toEqual(SPLIT)

    await expect(take(id, files)).rejects.toThrow('3 games from an earlier import changed')
    await take(id, files, { onChange: 'replace' })
    expect(await gamesIn(id)).toEqual({ parent: 4, overall: 4 })
    await expectVerified()
  })

  it('keeps void what an admin voided', async () => {
    const id = unique('voided')
    await take(id, games(...ROWS))
    await server.ask('mutation ($id: ID!) { voidGamesOf(user: "bob", variant: $id) }', { id })
    expect(await take(id, games(...ROWS), { splitBy, onChange: 'replace' })).toMatchObject({
      imported: 0,
      restored: 0,
    })
  })
})

describe('refuses, and creates nothing', () => {
  it("where a value's id is another variant's", async () => {
    const id = unique('taken')
    await server.ask(`mutation { createVariant(input: { id: "${id}-azul" }) { id } }`)
    await expect(take(id, games(...ROWS), { splitBy, skipBad: true })).rejects.toThrow('is not a child of')
    expect(await variantsLike(id)).toEqual([`${id}-azul`])
  })

  it('for too many values, or for a format that has none', async () => {
    const id = unique('many')
    const rows = Array.from({ length: 501 }, (_, at) => `2024.03.01,title ${at},ann,bob,1-0`)
    await expect(take(id, games(...rows), { splitBy })).rejects.toThrow('more than 500 variants')
    const sgf = { 'game.sgf': '(;GM[1]PB[ann]PW[bob]RE[B+R];B[aa])' }
    await expect(take(id, sgf, { splitBy })).rejects.toThrow(/"title"/)
    expect(await variantsLike(id)).toEqual([])
  })

  it('what the key may not do', async () => {
    const { id } = await createLeague(server)
    const [files, forbidden] = [games(...ROWS), { code: 'FORBIDDEN' }]
    await expect(take(id, files, { splitBy, caller: keyFor('REPORTER') })).rejects.toMatchObject(forbidden)
    await expect(
      take(id, files, { splitBy, caller: keyFor('ADMIN', [id, `${id}-catan`]) }),
    ).rejects.toMatchObject(forbidden)
    expect(await variantsLike(id)).toEqual([id])

    await take(id, files, { splitBy, caller: keyFor('ADMIN', [id, `${id}-catan`, `${id}-azul`]) })
    expect(await take(id, files, { splitBy, caller: keyFor('REPORTER') })).toMatchObject({ duplicates: 4 })
    await expect(
      take(id, files, { onChange: 'replace', caller: keyFor('ADMIN', [id]) }),
    ).rejects.toMatchObject(forbidden)
    expect(await gamesIn(id)).toEqual(SPLIT)
  })
})

it('refuses a title in --low-wins-in that no game has', async () => {
  await expect(take('slip', games(...ROWS), { splitBy, lowWins: ['Skijo'] })).rejects.toThrow(
    '--low-wins-in names "Skijo", which no game has',
  )
})
