import type { Command } from 'commander'
import { SETTING_NAMES, type ServerOptions } from '../../server/settings.js'
import { addSettingFlags } from '../flags.js'
import { runUntilStopped, stopped } from '../signals.js'
import { print } from '../terminal.js'

export function addServeCommand(program: Command): void {
  const command = program.command('serve').description('run the server until it is stopped')
  const readSettings = addSettingFlags(command, SETTING_NAMES)
  command.action(() => runUntilStopped((stop) => serve(readSettings(), stop)))
}

async function serve(options: ServerOptions, stop: AbortSignal): Promise<void> {
  const { startServer } = await import('../../server/start.js')
  if (stop.aborted) return

  // A start that has begun runs to its end even after a signal, so that a new key is never lost.
  const server = await startServer(options)
  if (server.createdAdminKey) {
    print(`Admin key: ${server.createdAdminKey}`, 'Keep it safe. It is shown only this once.', '')
  }
  print(`Rungs is listening on ${server.graphqlUrl}`)
  await stopped(stop)
  await server.stop()
}
