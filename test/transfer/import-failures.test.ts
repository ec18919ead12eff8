import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { lockTable } from '../server/faults.js'
import { scratchFolder, startCli } from '../support/cli.js'
import { createLeague, unique } from '../support/league.js'
import { csv, useImports } from './importing.js'

const { server, take, variantsLike } = useImports()

const GOOD = '2024-01-13,ann,bob,1-0'
const FUTURE = ['2999-01-13,ann,bob,1-0', '2999-01-14,bob,ann,1-0']
const NONE = { message: expect.stringMatching(/^No row of \S+ can be read(?!.*--skip-bad)/) }

it.each([true, false])('fails where no row was understood, with skipBad %s', async (skipBad) => {
  const variant = unique('none')
  for (const rows of [FUTURE, FUTURE.slice(1)])
    await expect(take(variant, csv(...rows), { skipBad })).rejects.toMatchObject(NONE)
  expect(await variantsLike(variant)).toEqual([])
})

it('fails for one such file among others, unless that is a single record', async () => {
  const variant = unique('none')
  const withOther = (rows) => take(variant, { 'a.csv': csv(GOOD), 'b.csv': csv(...rows) }, { skipBad: true })
  await expect(withOther(FUTURE)).rejects.toMatchObject(NONE)
  expect(await withOther(FUTURE.slice(1))).toMatchObject({
    imported: 1,
    badRowCount: 1,
    variantCreated: true,
  })
})

it('takes a fixture for understood', async () => {
  const pgn = (date, result) =>
    `[Date "${date}"]\n[White "ann"]\n[Black "bob"]\n[Result "${result}"]\n\n1. e4 e5 ${result}\n\n`
  const files = { 'games.pgn': pgn('2024.01.01', '*') + pgn('2999.01.01', '1-0') }
  expect(await take(unique('fixtures'), files, { skipBad: true })).toMatchObject({
    imported: 0,
    skipped: { unfinished: 1 },
    badRowCount: 1,
  })
})

it('leaves no variant where only the ledger finds the rows bad', async () => {
  const [variant, league] = [unique('late'), await createLeague(server)]
  await league.beats('old', 'x')
  await league.beats('new', 'x')
  await server.ask('mutation { mergeUsers(from: "old", into: "new") { id } }')

  const selfPlay = '2024-01-14,old,new,1-0'
  await expect(take(variant, csv(GOOD, selfPlay))).rejects.toThrow('1 row cannot be read')
  await expect(take(variant, csv(selfPlay), { skipBad: true })).rejects.toMatchObject(NONE)
  expect(await variantsLike(variant)).toEqual([])
})

it('leaves no variant when it is killed, and lets others be created meanwhile', async () => {
  const [variant, cwd] = [unique('killed'), scratchFolder()]
  writeFileSync(join(cwd, 'club.csv'), csv(GOOD))
  const lock = await lockTable(server.databaseUrl, 'RatingSnapshot')
  const killed = startCli(['import', 'club.csv', '--variant', variant], {
    cwd,
    env: { DATABASE_URL: server.databaseUrl },
  })
  await lock.waitForBlocked(1)
  const other = await createLeague(server)
  await killed.stop('SIGKILL')
  await lock.release()

  expect([await variantsLike(variant), await variantsLike(other.id)]).toEqual([[], [other.id]])
  expect(await take(variant, csv(GOOD))).toMatchObject({ imported: 1, variantCreated: true })
})

it('lets two imports race to create one variant', async () => {
  const variant = unique('race')
  const both = await Promise.all([take(variant, csv(GOOD)), take(variant, csv(GOOD))])
  expect(both.map(({ imported }) => imported).sort()).toEqual([0, 1])
})
