import { randomBytes } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { PortInUseError } from '../../server/listen.js'
import type { ServerOptions } from '../../server/settings.js'
import { startServer, type RunningServer } from '../../server/start.js'
import { formatBoard } from '../board.js'
import { print, printProblem } from '../terminal.js'
import { DemoClient } from './client.js'
import { League, VARIANT } from './league.js'

const PAST_GAMES = 600
const PAUSE_MS = 1_000

export async function runDemo(options: ServerOptions, stop: AbortSignal): Promise<void> {
  print('Starting Rungs on a throwaway database…')
  const adminKey = `demo_${randomBytes(16).toString('hex')}`
  const dataDir = await mkdtemp(join(tmpdir(), 'rungs-demo-'))
  let server: RunningServer | undefined
  try {
    server = await startOnSomePort({ ...options, dataDir, adminKey, logLevel: 'error' })
    if (!stop.aborted) await playLeague(server.graphqlUrl, adminKey, stop)
  } finally {
    await server?.stop()
    await rm(dataDir, { recursive: true, force: true })
  }
}

async function startOnSomePort(options: ServerOptions): Promise<RunningServer> {
  try {
    return await startServer(options)
  } catch (error) {
    if (!(error instanceof PortInUseError) || options.port !== undefined) throw error
    return startServer({ ...options, port: 0 })
  }
}

async function playLeague(graphqlUrl: string, adminKey: string, stop: AbortSignal): Promise<void> {
  const client = new DemoClient(graphqlUrl, adminKey)
  const league = new League()
  await client.createVariant()
  await client.report(league.pastGames(PAST_GAMES))
  print('', `A simulated league, after ${PAST_GAMES} games:`, '', formatBoard(await client.readBoard()), '')
  printThingsToTry(graphqlUrl, adminKey)

  while (await sleep(PAUSE_MS, true, { signal: stop }).catch(() => false)) {
    // The visitor holds the key too, and a game of theirs can get one of ours refused.
    await client.report([league.nextGame()]).catch((error: unknown) => {
      printProblem(String(error))
    })
  }
}

function printThingsToTry(graphqlUrl: string, adminKey: string): void {
  const query = `{ leaderboard(variant: "${VARIANT}", first: 3) { nodes { rank user { name } rating } } }`
  print(
    `Watch the live leaderboard at ${new URL(`/v/${VARIANT}`, graphqlUrl).href}`,
    '',
    'Ask for the top three:',
    '',
    `  curl ${graphqlUrl} -H 'content-type: application/json' \\`,
    `    -d '${JSON.stringify({ query })}'`,
    '',
    `Watch the ratings move, with any graphql-ws client at ${graphqlUrl.replace(/^http/, 'ws')}`,
    '',
    `  subscription { ratingUpdated(variant: "${VARIANT}") { user { name } after { rating } } }`,
    '',
    'For mutations, send this admin key as "Authorization: Bearer KEY".',
    '',
    `  Admin key: ${adminKey}`,
    '',
    'The league plays on, about a game a second. Ctrl-C stops it and removes its data.',
  )
}
