import { z } from 'zod'
import { badInput, quote } from '../errors.js'

function describe(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type') {
    return issue.input == null ? 'is missing: give it a value.' : `must be of type ${issue.expected}.`
  }
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}.`
  if (issue.code === 'unrecognized_keys')
    return `has no field ${issue.keys.map(quote).join(' or ')}: remove it.`
  return undefined
}

/** Checks a caller's input. The first fault becomes BAD_USER_INPUT, naming the field by its path. */
export function parse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  field = '',
): z.output<Schema> {
  // Zod is several times faster without an error map, so a fault is parsed twice instead.
  const parsed = schema.safeParse(input)
  if (parsed.success) return parsed.data

  const [issue] = schema.safeParse(input, { error: describe }).error?.issues ?? []
  const within = z.core.toDotPath(issue?.path ?? [])
  const path = field && /^\w/.test(within) ? `${field}.${within}` : field + within
  throw badInput(path || 'input', issue?.message ?? 'is not valid.')
}

export function numberBetween(least: number, most: number): z.ZodNumber {
  const error = `must be a number from ${String(least)} to ${String(most)}.`
  return z.number({ error }).min(least, error).max(most, error)
}

export function wholeNumberBetween(least: number, most: number): z.ZodNumber {
  const error = `must be a whole number from ${String(least)} to ${String(most)}.`
  return z.number({ error }).int(error).min(least, error).max(most, error)
}

/** GraphQL tells a field that was left out from one that is null. Most inputs treat both alike. */
export type Maybe<Value> = Value | null | undefined
