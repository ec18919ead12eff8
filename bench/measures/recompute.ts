import assert from 'node:assert/strict'
import { history, LAST_GAMES, serveHistory } from '../fixtures/histories.js'
import { withClient, type Client } from '../harness/client.js'
import type { Lab } from '../harness/lab.js'
import { during } from '../harness/load.js'
import { readTop, report, VARIANT, type Entry } from '../harness/operations.js'
import { figure, times, type Row } from '../harness/table.js'

const PROBES_A_SECOND = 4

function isSameBoard(one: readonly Entry[], other: readonly Entry[]): boolean {
  return one.every(({ user, games, rating }, index) => {
    const twin = other[index]
    return twin?.user.id === user.id && twin.games === games && Math.abs(twin.rating - rating) < 1e-6
  })
}

export async function recomputing(lab: Lab): Promise<Row> {
  const imported = await history(lab, lab.scaled(1_000_000))
  const server = await serveHistory(lab, imported)

  // Reported games are between newcomers, who stay off the top. So a consistent top never changes.
  let newcomers = 0
  const reportOne = (client: Client): Promise<unknown> =>
    report(client, [`new${++newcomers}`, `new${++newcomers}`])
  await withClient(server, reportOne)
  const top = await withClient(server, readTop)
  let inconsistent = 0
  const readOne = async (client: Client): Promise<void> => {
    const ranked = top.filter(({ rank }) => rank !== null)
    assert(ranked.length > 0, 'Nobody is ranked, so there is nothing to compare.')
    if (!isSameBoard(ranked, await readTop(client))) inconsistent++
  }

  const running = lab.rungs(imported.database, 'recompute', VARIANT).finished()
  const [{ seconds, output }, reports, reads] = await Promise.all([
    running,
    during(running, server, PROBES_A_SECOND, reportOne),
    during(running, server, PROBES_A_SECOND, readOne),
  ])
  await withClient(server, readOne)
  const rated = Number(/Rated ([\d,]+)/.exec(output)?.[1]?.replaceAll(',', ''))
  assert(rated >= imported.games - LAST_GAMES, `Too few games were rated again: ${output}`)

  const longestReport = Math.max(...reports)
  return {
    measure: `recomputing ${figure(imported.games)} games`,
    figures:
      `${figure(seconds)} s; longest of ${reports.length} reports ${figure(longestReport)} ms; ` +
      `longest of ${reads.length} reads ${figure(Math.max(...reads))} ms, ${inconsistent} inconsistent`,
    ratio: `${times(seconds / imported.importSeconds)} the time of the import`,
    target: 'at most 1 ×; consistent reads; a report waits at most 2 s',
    met: seconds <= imported.importSeconds && inconsistent === 0 && longestReport <= 2000,
  }
}
