import assert from 'node:assert/strict'
import { availableParallelism, cpus, totalmem, type } from 'node:os'
import { Argument, Command } from 'commander'
import { Lab, runSql } from './harness/lab.js'
import { figure, printCells, printHeader, printRow, type Row } from './harness/table.js'
import { importing } from './measures/import.js'
import { ranks } from './measures/ranks.js'
import { recomputing } from './measures/recompute.js'
import { manyReporters, oneReporter } from './measures/reports.js'
import { subscribers } from './measures/subscribers.js'
import { topOfBoard } from './measures/top.js'
import { voiding } from './measures/void.js'

/** They always run in this order, because later ones change the fixtures that they share with earlier ones. */
const MEASURES: Record<string, (lab: Lab) => Promise<Row>> = {
  report: manyReporters,
  single: oneReporter,
  top: topOfBoard,
  rank: ranks,
  import: importing,
  void: voiding,
  recompute: recomputing,
  subscribers,
}

async function describeMachine(lab: Lab): Promise<string> {
  const [postgres] = await runSql<{ version: string; durable: boolean }>(
    lab.postgres.url,
    `SELECT current_setting('server_version') AS version,
            current_setting('fsync') = 'on' AND current_setting('synchronous_commit') = 'on' AS durable`,
  )
  assert(postgres?.durable, 'PostgreSQL must run with fsync and synchronous_commit on.')
  return (
    `${availableParallelism()} cores of ${cpus()[0]?.model}, ${figure(totalmem() / 2 ** 30)} GB, ${type()}, ` +
    `Node.js ${process.versions.node}, PostgreSQL ${postgres.version} with fsync on. Scale ${lab.scale}.`
  )
}

const command = new Command('npm run bench --')
  .description('Measures the built Rungs against a baseline and a ceiling. Run `npm run build` first.')
  .addArgument(new Argument('[measure...]', 'all, if none is named').choices(Object.keys(MEASURES)))
  .option('--scale <n>', 'multiplies the numbers of players, games and subscribers', '1')
  .parse()
const scale = Number(command.opts<{ scale: string }>().scale)
if (!(scale > 0 && scale <= 10)) command.error('--scale must be above 0 and at most 10, such as 0.1.')
const chosen = Object.entries(MEASURES).filter(
  ([name]) => command.args.length === 0 || command.args.includes(name),
)

const lab = await Lab.open(scale)
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => void lab.close().finally(() => process.exit(1)))
}
try {
  console.log(`${await describeMachine(lab)}\n`)
  printHeader()
  for (const [name, measure] of chosen) {
    try {
      printRow(await measure(lab))
    } catch (error) {
      printCells(name, '', '', '', 'failed')
      console.error(error)
      process.exitCode = 1
    }
  }
} finally {
  await lab.close()
}
console.log(`\nThe run took ${figure(performance.now() / 1000)} s.`)
