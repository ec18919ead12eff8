import { randomBytes } from 'node:crypto'
import { sqlState } from '../failures.js'
import type { Query } from './internals.js'
import type { Policy } from './policy.js'

/** Sends a query inside one open transaction. */
export type Send = (query: Query) => Promise<unknown>

const SAVEPOINT = `read_only_${randomBytes(8).toString('hex')}`

const WRONG_PARAMETER_COUNT = '08P01'
/** A write, a change to the transaction's mode, or an attempt to end it. */
const REFUSED_STATES = ['25006', '25001', '25P01', '2D000', '3B001']

export function isRaw({ action }: Query): boolean {
  return action === 'queryRaw' || action === 'executeRaw'
}

function statement(text: string, parameters = '[]'): Query {
  return { action: 'executeRaw', query: { arguments: { query: text, parameters }, selection: {} } }
}

/**
 * Without parameters the driver lets one string hold several statements, and `COMMIT; UPDATE …` would leave
 * the read-only transaction. Given a spare parameter, PostgreSQL parses the string and runs none of it: it
 * objects to a second statement if there is one, and otherwise to the parameter.
 */
async function demandOneStatement({ query: { arguments: args } }: Query, send: Send): Promise<void> {
  const text = String(args?.query)
  if (!text.trimEnd().slice(0, -1).includes(';') || args?.parameters !== '[]') return
  try {
    await send(statement(text, '[0]'))
  } catch (error) {
    if (sqlState(error) !== WRONG_PARAMETER_COUNT) throw error
  }
  await send(statement(`ROLLBACK TO SAVEPOINT ${SAVEPOINT}`))
  await send(statement('SET TRANSACTION READ ONLY'))
}

function wasRefused(error: unknown): boolean {
  const state = sqlState(error) ?? ''
  // A second statement shares its code with syntax errors. The wording only picks the error to throw.
  return REFUSED_STATES.includes(state) || (state === '42601' && String(error).includes('multiple commands'))
}

/** Rolling the savepoint back makes the transaction writable again, and undoes any SET. */
export async function runReadOnly(query: Query, send: Send, policy: Policy): Promise<unknown> {
  try {
    await send(statement(`SAVEPOINT ${SAVEPOINT}`))
    try {
      await send(statement('SET TRANSACTION READ ONLY'))
      await demandOneStatement(query, send)
      return await send(query)
    } finally {
      await send(statement(`ROLLBACK TO SAVEPOINT ${SAVEPOINT}`))
      await send(statement(`RELEASE SAVEPOINT ${SAVEPOINT}`))
    }
  } catch (cause) {
    throw wasRefused(cause) ? policy.refusal({ action: 'raw' }, { cause }) : cause
  }
}
