import assert from 'node:assert/strict'
import { history, LAST_GAMES, serveHistory } from '../fixtures/histories.js'
import { withClient, type Client } from '../harness/client.js'
import type { Lab } from '../harness/lab.js'
import { sideBySide } from '../harness/load.js'
import { VARIANT } from '../harness/operations.js'
import { figure, times, type Row } from '../harness/table.js'

const ROUNDS = { warmUp: 10, measured: LAST_GAMES - 10 }

const LATEST = `{ games(variant: "${VARIANT}", first: ${LAST_GAMES}) { nodes { id } } }`
const VOID = 'mutation ($id: ID!) { voidGame(id: $id) { status } }'

/** Each call voids another of the history's last games. */
async function voider(client: Client): Promise<() => Promise<void>> {
  const { games } = await client.ask<{ games: { nodes: { id: string }[] } }>(LATEST)
  return async () => {
    const { voidGame } = await client.ask<{ voidGame: { status: string } }>(VOID, games.nodes.pop())
    assert.equal(voidGame.status, 'VOID')
  }
}

export async function voiding(lab: Lab): Promise<Row> {
  const small = await history(lab, lab.scaled(10_000))
  const large = await history(lab, lab.scaled(1_000_000))
  const [smallServer, largeServer] = await Promise.all([serveHistory(lab, small), serveHistory(lab, large)])
  const { smallMs, largeMs } = await withClient(smallServer, (toSmall) =>
    withClient(largeServer, async (toLarge) =>
      sideBySide(ROUNDS, await voider(toSmall), await voider(toLarge)),
    ),
  )
  return {
    measure: `voiding a game whose players have not played since, ${figure(large.games)} games against ${figure(small.games)}`,
    figures: `median ${figure(largeMs)} ms against ${figure(smallMs)}`,
    ratio: times(largeMs / smallMs),
    target: 'at most 2 ×',
    met: largeMs <= 2 * smallMs,
  }
}
