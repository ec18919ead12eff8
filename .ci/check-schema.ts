// Fails if schema.graphql would break a client of the released schema. With --record, it then becomes that schema.
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import { buildSchema, findBreakingChanges } from 'graphql'

const CURRENT = 'schema.graphql'
const RELEASED = '.ci/released/schema.graphql'

function git(...args: string[]): string {
  return execFileSync('git', args, { encoding: 'utf8' })
}

/** Every committed version counts, so editing the released schema by hand excuses nothing. */
function releases(): string[] {
  const log = existsSync('.git') ? git('log', '--format=%H', '--diff-filter=AM', '--', RELEASED) : ''
  const commits = log.split('\n').filter(Boolean)
  return [readFileSync(RELEASED, 'utf8'), ...commits.map((commit) => git('show', `${commit}:${RELEASED}`))]
}

const current = buildSchema(readFileSync(CURRENT, 'utf8'))
const changes = releases().flatMap((release) => findBreakingChanges(buildSchema(release), current))

if (changes.length > 0) {
  console.error(`${CURRENT} breaks clients of a released schema. Keep what it had, and mark it @deprecated.`)
  for (const change of new Set(changes.map(({ description }) => description))) console.error(`  ${change}`)
  process.exitCode = 1
} else if (process.argv.includes('--record')) {
  copyFileSync(CURRENT, RELEASED)
  console.log(`Recorded the schema. Commit ${RELEASED}.`)
} else {
  console.log(`${CURRENT} has no breaking change.`)
}
