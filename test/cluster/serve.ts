import { startCli } from '../support/cli.js'

/** A real server process on a loopback port of its own choosing, once it is ready. */
export async function serve(env: Record<string, string>) {
  const command = startCli(['serve', '--host', '127.0.0.1', '--port', '0', '--log-level', 'warn'], { env })
  return { ...command, graphqlUrl: await command.waitFor(/listening on (\S+)\n/) }
}
