// Runs the acceptance scenarios in ../shared against the built server, and then the checks on its files
// and data. Arguments name groups or scenarios, and only those are run.
import { spawn, type ChildProcess } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'

const GROUPS = ['core', 'periods', 'rules', 'corrections', 'systems']
const SCENARIOS = fileURLToPath(new URL('../../../shared/acceptance/run.mjs', import.meta.url))
const RUNGS = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url))

async function exitCode(child: ChildProcess): Promise<number> {
  await once(child, 'exit')
  return child.exitCode ?? 1
}

async function announcedUrl(stdout: Readable): Promise<string | undefined> {
  for await (const line of createInterface(stdout)) {
    const url = /listening on (\S+)/.exec(line)?.[1]
    if (url) return url
  }
}

async function runScenarios(groups: string[], dataDir: string): Promise<number> {
  const key = randomUUID()
  const flags = ['--port', '0', '--host', '127.0.0.1', '--data-dir', dataDir, '--log-level', 'warn']
  const server = spawn(process.execPath, [RUNGS, 'serve', ...flags], {
    env: { ...process.env, DATABASE_URL: '', RUNGS_ADMIN_KEY: key },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const serverExit = exitCode(server)
  // Without its server the run soon ends by itself, and the folder is then removed as usual.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill())

  const url = await announcedUrl(server.stdout)
  const outcome = url
    ? await exitCode(spawn(process.execPath, [SCENARIOS, url, key, ...groups], { stdio: 'inherit' }))
    : 1
  server.kill()
  const serverOutcome = await serverExit
  return outcome || serverOutcome
}

function runChecks(): Promise<number> {
  const args = ['vitest', 'run', '--config', 'test/acceptance/vitest.config.ts']
  return exitCode(spawn('npx', args, { stdio: 'inherit' }))
}

async function main(groups: string[]): Promise<number> {
  if (!existsSync(SCENARIOS)) {
    console.log(`Skipped: the acceptance scenarios are not part of the project, and ${SCENARIOS} is absent.`)
    return 0
  }
  if (!existsSync(RUNGS)) {
    console.error('The server is not built. Run `npm run build` first.')
    return 1
  }
  const dataDir = await mkdtemp(join(tmpdir(), 'rungs-acceptance-'))
  try {
    if (groups.length > 0) return await runScenarios(groups, dataDir)
    return (await runScenarios(GROUPS, dataDir)) || (await runChecks())
  } finally {
    await rm(dataDir, { recursive: true, force: true })
  }
}

process.exitCode = await main(process.argv.slice(2))
