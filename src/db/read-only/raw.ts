import { randomBytes } from 'node:crypto'
import { sqlState } from '../failures.js'
import { locksToRestore } from './advisory-locks.js'
import type { Query } from './internals.js'
import type { Policy } from './policy.js'
import { settingsToRestore } from './settings.js'
import { withFunctions } from './sql-text.js'
import { parametersOf, statement, textOf, type Send } from './statements.js'

const SAVEPOINT = `read_only_${randomBytes(8).toString('hex')}`

const WRONG_PARAMETER_COUNT = '08P01'
/** A write, a change to the transaction's mode, or an attempt to end it. */
const REFUSED_STATES = ['25006', '25001', '25P01', '2D000', '3B001']

/** Comments that nest are left in place, so that what follows is what PostgreSQL sees first. */
const LEADING_COMMENTS = /^(?:\s|--[^\n\r]*|\/\*(?:(?!\/\*|\*\/)[^])*\*\/)*/
/** Statements that act only on the transaction itself. */
const REPEATABLE = /^(LOCK|SET\s+(LOCAL\s+)?(CONSTRAINTS|TRANSACTION|transaction_read_only))[\s"=]/i

export function isRaw({ action }: Query): boolean {
  return action === 'queryRaw' || action === 'executeRaw'
}

/**
 * Without parameters the driver lets one string hold several statements, and `COMMIT; UPDATE …` would leave
 * the read-only transaction. Given a spare parameter, PostgreSQL parses the string and runs none of it: it
 * objects to a second statement if there is one, and otherwise to the parameter.
 */
async function demandOneStatement(query: Query, send: Send): Promise<void> {
  const text = textOf(query)
  if (!text.trimEnd().slice(0, -1).includes(';') || parametersOf(query) !== '[]') return
  try {
    await send(statement(text, 'spare'))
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

/** Statements that bring back the settings and locks that the query has left, once it is rolled back. */
async function effectsToRestore(query: Query, send: Send): Promise<Query[]> {
  const text = textOf(query)
  if (REPEATABLE.test(text.replace(LEADING_COMMENTS, ''))) return [query]
  const sources = await withFunctions(text, send)
  return [
    ...(await settingsToRestore(sources, parametersOf(query), send)),
    ...(await locksToRestore(sources, send)),
  ]
}

/**
 * Releasing the savepoint would keep settings by itself, but would also leave a plain SET on the connection,
 * and keep what a read-only transaction may write. So it is rolled back, and unless the query is alone in its
 * transaction, its settings and locks are restored.
 */
export async function runReadOnly(
  query: Query,
  send: Send,
  policy: Policy,
  isAlone: boolean,
): Promise<unknown> {
  try {
    let result: unknown
    let effects: Query[] = []
    await send(statement(`SAVEPOINT ${SAVEPOINT}`))
    try {
      await send(statement('SET TRANSACTION READ ONLY'))
      await demandOneStatement(query, send)
      result = await send(query)
      if (!isAlone) effects = await effectsToRestore(query, send)
    } finally {
      await send(statement(`ROLLBACK TO SAVEPOINT ${SAVEPOINT}`))
      await send(statement(`RELEASE SAVEPOINT ${SAVEPOINT}`))
    }
    for (const effect of effects) await send(effect)
    return result
  } catch (cause) {
    throw wasRefused(cause) ? policy.refusal({ action: 'raw' }, { cause }) : cause
  }
}
