import { onTestFinished } from 'vitest'
import { openEmbedded } from '../../src/db/embedded/open.js'
import { serve } from '../cluster/serve.js'
import { connect } from '../support/client.js'
import { scratchFolder } from '../support/embedded.js'
import { openRelay } from './relay.js'

const ADMIN_KEY = 'fault-round-admin-key'

export type Site = Awaited<ReturnType<typeof openSite>>

/** Two server processes on one PostgreSQL. Each has a relay before it, and one behind it. */
export async function openSite() {
  const dataDir = scratchFolder()
  const { url, close } = await openEmbedded(dataDir)
  onTestFinished(close)
  return { dataDir, databaseUrl: url, servers: await Promise.all([openServer(url), openServer(url)]) }
}

async function openServer(databaseUrl: string) {
  const back = await openRelay(databaseUrl)
  const env = { DATABASE_URL: back.url, RUNGS_ADMIN_KEY: ADMIN_KEY }
  let running = await serve(env)
  const front = await openRelay(running.graphqlUrl)

  return {
    front,
    back,
    client: connect(front.url, ADMIN_KEY),
    async killAndRestart() {
      front.pointAt(undefined)
      const { code, stderr } = await running.stop('SIGKILL')
      if (code !== null) throw new Error(`A server had ended by itself:\n${stderr}`)
      running = await serve(env)
      front.pointAt(running.graphqlUrl)
    },
  }
}
