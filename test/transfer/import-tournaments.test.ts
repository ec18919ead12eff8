import { afterAll, beforeAll, expect, it } from 'vitest'
import { COMMAND_LINE } from '../../src/access/caller.js'
import { Database } from '../../src/db/database.js'
import { Ledger } from '../../src/ledger/ledger.js'
import { importFiles } from '../../src/transfer/import/import.js'
import { chunkedFile } from '../formats/files-support.js'
import { createLeague } from '../support/league.js'
import { useServer } from '../support/server.js'

const server = useServer()
let db: Database
beforeAll(async () => {
  db = await Database.open(server.databaseUrl)
})
afterAll(() => db.close())

const EVENT = `query ($id: ID!) { event(id: $id) { finished standings { users { id } points sonnebornBerger } } }`

async function newLeague(name: string) {
  const league = await createLeague(server, { period: 'EVENT' })
  return async (text: string) => {
    const summary = await importFiles(new Ledger(db), COMMAND_LINE, [chunkedFile(text, name)], {
      variant: league.id,
    })
    const { event } = await server.ask(EVENT, { id: `${league.id}:Open` })
    const standings = event.standings.map(({ users, points, sonnebornBerger }) => [
      users[0].id,
      points,
      sonnebornBerger,
    ])
    return { ...summary, finished: event.finished, standings, rated: (await league.board()).nodes.length }
  }
}

const trf = (...players: string[][]) =>
  `012 Open\nXXR 2\n${players
    .map(
      ([name = '', ...cells], index) =>
        `001    ${String(index + 1)}      ${name}`.padEnd(89) +
        cells.map((cell) => cell.padStart(10)).join(''),
    )
    .join('\n')}`

it('a TRF tournament is finished by the import that completes it, even with no new game', async () => {
  const take = await newLeague('open.trf')
  const after = (ann: string[], bob: string[]) =>
    take(trf(['Ann', '2 w 1', ...ann], ['Bob', '1 b 0', ...bob]))
  expect(await after([], [])).toMatchObject({ imported: 1, finished: false })
  expect(await after(['2 b ?'], ['1 w ?'])).toMatchObject({ imported: 0, finished: false })
  expect(await after(['2 b +'], ['1 w  '])).toMatchObject({ imported: 0, finished: true, rated: 2 })
})

it('an EGF tournament is finished by its last round', async () => {
  const take = await newLeague('open.h9')
  const after = (ann: string, bob: string) =>
    take(`; EV[Open]\n1 Lee Ann 3d 2+/w ${ann}\n2 Ray Bob 2d 1-/b ${bob}`)
  expect(await after('0-', '0-')).toMatchObject({ imported: 1, finished: false })
  expect(await after('2=/b', '1=/w')).toMatchObject({ imported: 1, duplicates: 1, finished: true, rated: 2 })
})

it('½–0 and a played 0–0 score as written, and are not rated', async () => {
  const take = await newLeague('open.trf')
  const text = trf(['Di', '2 w =', '3 b 0'], ['Ed', '1 b 0', '0000 - F'], ['Flo', '0000 - Z', '1 w 0'])
  // Di's half point came against Ed, who has one point.
  expect(await take(text)).toMatchObject({
    imported: 2,
    rated: 0,
    standings: [
      ['Ed', 1, 0],
      ['Di', 0.5, 0.5],
      ['Flo', 0, 0],
    ],
  })
})
