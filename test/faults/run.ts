// Runs one round of faults. See docs/faults.md.
import { Command, InvalidArgumentError } from 'commander'
import { startVitest } from 'vitest/node'

const wholeNumberUpTo = (most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text)
  throw new InvalidArgumentError(`Give a whole number from 0 to ${most}.`)
}

const round = new Command('npm run faults --')
  .option('--seed <n>', 'chooses the games and the faults', wholeNumberUpTo(2 ** 32), 1)
  .option('--seconds <n>', 'how long the faults go on', wholeNumberUpTo(1800), 20)
  .parse()
  .opts<{ seed: number; seconds: number }>()

await startVitest('test', [], { config: 'test/faults/vitest.config.ts', run: true, provide: { round } })
