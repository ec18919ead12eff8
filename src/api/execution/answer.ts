import type { ExecutionResult, FormattedExecutionResult } from 'graphql'
import type { Logger } from 'pino'
import { formatError } from '../../http/errors.js'
import { stringifyWithPauses } from '../../http/json/write.js'
import { mapWithPauses } from '../../work/pace.js'

/** What is sent for an operation, or for an update of a subscription. */
export type Answer = FormattedExecutionResult

/** Apollo and graphql-ws pass on `data` unread, so a large answer travels through them as a stand-in for its text. */
const texts = new WeakMap<object, string>()

export async function answerFrom(
  { data, errors }: ExecutionResult,
  isLarge: boolean,
  log: Logger,
): Promise<Answer> {
  const answer = errors
    ? { errors: await mapWithPauses(errors, (error) => formatError(error, log)), data }
    : { data }
  if (!isLarge) return answer
  const standIn = {}
  texts.set(standIn, await stringifyWithPauses(answer))
  return { data: standIn }
}

export function textOfLarge({ data }: Answer): string | undefined {
  return data ? texts.get(data) : undefined
}
