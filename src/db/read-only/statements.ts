// The guard's own SQL, in the form that Prisma's engine takes.
import type { Query, RawResult } from './internals.js'

/** Sends a query inside one open transaction. */
export type Send = (query: Query) => Promise<unknown>

export function statement(text: string, ...values: string[]): Query {
  const parameters = JSON.stringify(values)
  return { action: 'executeRaw', query: { arguments: { query: text, parameters }, selection: {} } }
}

export async function rowsOf<Row extends string[]>(query: Query, send: Send): Promise<Row[]> {
  const { data } = (await send({ ...query, action: 'queryRaw' })) as RawResult<Row>
  return data.queryRaw.rows
}

export function textOf({ query }: Query): string {
  return String(query.arguments?.query)
}

/** The parameters, as JSON. */
export function parametersOf({ query }: Query): string {
  return String(query.arguments?.parameters)
}
