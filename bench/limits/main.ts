import { Argument, Command } from 'commander'
import { withClient } from '../harness/client.js'
import { Lab, settle, type Server } from '../harness/lab.js'
import { figure, printCells } from '../harness/table.js'
import { chosenTrials } from './chosen.js'
import { crowdTrials } from './crowds.js'
import { shapesOfData } from './data.js'
import { derivedTrials } from './derived.js'
import { HealthWatch } from './health.js'
import { pageTrials } from './pages.js'
import type { Outcome, Trial } from './trial.js'
import { heavyWrites } from './writes.js'

const HEAP_MB = 512
const LONGEST_WAIT_MS = 250
/** A crowd keeps the server, the database and the senders busy, all on one machine. */
const LONGEST_WAIT_IN_A_CROWD_MS = 1000
const GROUPS = ['chosen', 'crowds', 'pages', 'lists', 'cycles', 'writes'] as const

const command = new Command('npm run bench:limits --')
  .description(
    `Sends the heaviest requests to the built Rungs, in a heap of ${HEAP_MB} MB. Run \`npm run build\` first.`,
  )
  .addArgument(new Argument('[group...]', 'all, if none is named').choices(GROUPS))
  .option('--quick', 'less data and fewer requests, and no judging of time')
  .option('--each', 'print a line for each request')
  .parse()
const { quick = false, each = false } = command.opts<{ quick?: boolean; each?: boolean }>()
const scale = quick ? 0.1 : 1

function verdictOn({ status, codes }: Outcome): Trial['expected'] | 'failed' {
  if (status === 200 && codes.length === 0) return 'answered'
  const isClear = codes.every((code) => code === 'LIMIT_EXCEEDED' || code === 'BAD_USER_INPUT')
  return isClear && [200, 400, 403, 413].includes(status) ? 'refused' : 'failed'
}

/** A derived request is valid and passes the estimate, so only its count as it runs may stop it. */
function isAsExpected({ expected }: Trial, outcome: Outcome): boolean {
  if (expected !== 'either') return verdictOn(outcome) === expected
  return outcome.status === 200 && outcome.codes.every((code) => code === 'LIMIT_EXCEEDED')
}

async function runGroup(
  group: string,
  trials: readonly Trial[],
  server: Server,
  health: HealthWatch,
): Promise<void> {
  let [answered, longest] = [0, { ms: 0, name: '' }]
  const mostMs = group === 'crowds' ? LONGEST_WAIT_IN_A_CROWD_MS : LONGEST_WAIT_MS
  for (const trial of trials) {
    await health.longestWait()
    const start = performance.now()
    const outcome = await trial
      .send(server.url, server.key)
      .catch((error: unknown) => ({ status: 0, codes: [String(error)] }))
    const [seconds, waitMs] = [(performance.now() - start) / 1000, await health.longestWait()]
    const isFaulty = !isAsExpected(trial, outcome) || waitMs > (quick ? Number.MAX_VALUE : mostMs)
    const how = `${[outcome.status, ...outcome.codes].join(' ')} in ${figure(seconds)} s, /healthz ${figure(waitMs)} ms`
    if (isFaulty || each) console.error(`${isFaulty ? 'FAULT' : '     '} ${trial.name}: ${how}`)
    if (isFaulty) process.exitCode = 1
    if (server.program.lastWords !== undefined)
      throw new Error(`The server died: ${server.program.lastWords}`)
    if (verdictOn(outcome) === 'answered') answered++
    if (waitMs > longest.ms) longest = { ms: waitMs, name: trial.name }
  }
  printCells(
    group,
    figure(trials.length),
    figure(answered),
    `${figure(longest.ms)} ms, during ${longest.name}`,
  )
}

const lab = await Lab.open(scale)
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => void lab.close().finally(() => process.exit(1)))
const database = await lab.rungsDatabase()
const server = await lab.serveRungsInHeap(database, HEAP_MB)
const health = new HealthWatch(server.url)
try {
  const trials = {
    chosen: chosenTrials(scale),
    crowds: crowdTrials(scale),
    pages: pageTrials(),
    ...derivedTrials(quick ? 1 : 6),
    writes: heavyWrites(scale),
  }
  const data = Object.entries(shapesOfData(scale)).map(([name, build]): Trial => ({
    name,
    send: () => withClient(server, build).then(() => ({ status: 200, codes: [] })),
    expected: 'answered',
  }))
  printCells('group', 'requests', 'answered', 'longest wait of /healthz')
  printCells('---', '---', '---', '---')
  if (command.args.join() !== 'writes') await runGroup('building the data', data, server, health)
  await settle(database)
  for (const group of GROUPS.filter((name) => command.args.length === 0 || command.args.includes(name)))
    await runGroup(group, trials[group], server, health)
  console.log(
    `\nThe server lived, in ${figure(server.program.megabytes('VmHWM'))} MB at most. The run took ${figure(performance.now() / 1000)} s.`,
  )
} finally {
  await health.stop()
  await lab.close()
}
