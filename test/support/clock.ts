import { beforeEach } from 'vitest'
import { query } from './database.js'
import { useServer, type TestServer } from './server.js'

/** Holds time still at `moment` for every server on this database, since they all ask it for the time. */
export async function setClock(databaseUrl: string, moment: string): Promise<void> {
  await query(
    databaseUrl,
    `CREATE OR REPLACE FUNCTION clock_ms() RETURNS double precision
       LANGUAGE sql STABLE PARALLEL SAFE RETURN ${Date.parse(moment)}`,
  )
}

/** As `useServer`, with the clock held at `moment` when each test begins. */
export function useServerAt(moment: string): TestServer {
  const server = useServer()
  beforeEach(() => setClock(server.databaseUrl, moment))
  return server
}
