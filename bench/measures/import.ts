import { history } from '../fixtures/histories.js'
import type { Lab } from '../harness/lab.js'
import { figure, times, type Row } from '../harness/table.js'
import { createManyRate } from './create-many.js'

/** `createMany` would take too long on a million games, so rates are compared. */
const CREATE_MANY_GAMES = 10_000

export async function importing(lab: Lab): Promise<Row> {
  const small = await history(lab, lab.scaled(100_000))
  const sample = lab.scaled(CREATE_MANY_GAMES)
  const plain = await createManyRate(lab, await history(lab, sample))
  const { games, players, importSeconds, importMegabytes } = await history(lab, lab.scaled(1_000_000))

  // A game is itself, two participants and two snapshots. A player is a user and a rating.
  const ours = (5 * games + 2 * players) / importSeconds
  const growth = importSeconds / small.importSeconds
  return {
    measure: `import of ${figure(games)} games among ${figure(players)} players`,
    figures:
      `${figure(importSeconds)} s, ${figure(ours)} rows a second, peak ${figure(importMegabytes)} MB; ` +
      `\`createMany\` ${figure(plain)} rows a second, timed on ${figure(sample)} games only; ` +
      `${figure(small.games)} games in ${figure(small.importSeconds)} s`,
    ratio: `${times(ours / plain)} the rate of \`createMany\`; ${times(growth)} the time of ${figure(small.games)}`,
    target: 'at least 3 ×; at most 12 ×; under 512 MB',
    met: ours >= 3 * plain && growth <= 12 && importMegabytes < 512,
  }
}
