import type { Command } from 'commander'
import { addSettingFlags } from '../flags.js'
import { runUntilStopped } from '../signals.js'

export function addDemoCommand(program: Command): void {
  const command = program.command('demo').description('play a simulated league on a throwaway database')
  const readSettings = addSettingFlags(command, ['port', 'host'])
  command.action(() =>
    runUntilStopped(async (stop) => {
      const options = readSettings()
      const { runDemo } = await import('../demo/run.js')
      if (!stop.aborted) await runDemo(options, stop)
    }),
  )
}
