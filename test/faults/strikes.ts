import { crashPostgres } from './crash.js'
import type { Relay } from './relay.js'
import type { Site } from './site.js'
import { pick, type Random, type Traffic } from './traffic.js'

/** PostgreSQL's CommandComplete message for a commit: its type, its length and its tag. */
const COMMITTED = 'C\0\0\0\x0bCOMMIT\0'

/** Each kind of fault, as a function that causes it and answers whether it really happened. */
export function strikesOn(site: Site, traffic: Traffic, random: Random) {
  const fronts = site.servers.map((server) => server.front)
  const backs = site.servers.map((server) => server.back)
  let serial = 0
  const newId = () => `trapped-${++serial}-game`

  async function withholding(relays: Relay[], request: string, answer: string, send: () => Promise<boolean>) {
    for (const relay of relays) relay.setTrap({ request, answer })
    const tookEffect = await send()
    const sprung = relays.some((relay) => relay.hasSprung())
    for (const relay of relays) relay.setTrap(undefined)
    return sprung && tookEffect
  }

  /** Only a game that was stored although its caller never heard so comes back as a duplicate. */
  function loseAnswerToReport(relays: Relay[], answer: string) {
    const id = newId()
    return withholding(relays, id, answer, async () => (await traffic.report(id, random)).duplicate)
  }

  async function loseAnswerToCorrection(relays: Relay[], answer: string) {
    const { game } = await traffic.report(newId(), random)
    return withholding(relays, game.id, answer, () => traffic.correct(game, random).then(() => true))
  }

  return Object.entries<() => Promise<boolean> | boolean>({
    'server killed': () =>
      pick(site.servers, random)
        .killAndRestart()
        .then(() => true),
    'PostgreSQL killed': () => crashPostgres(site.dataDir, site.databaseUrl).then(() => true),
    'database connections cut': () => pick(backs, random).cut(),
    'client connections cut': () => fronts.map((front) => front.cut()).includes(true),
    'report cut after COMMIT': () => loseAnswerToReport(backs, COMMITTED),
    'correction cut after COMMIT': () => loseAnswerToCorrection(backs, COMMITTED),
    'answer to a report lost': () => loseAnswerToReport(fronts, '{"data":{'),
    'answer to a correction lost': () => loseAnswerToCorrection(fronts, '{"data":{'),
  })
}
