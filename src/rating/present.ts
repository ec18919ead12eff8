/** For a value that an earlier step, or a constraint in the database, guarantees. */
export function present<Value>(value: Value | null | undefined): Value {
  if (value == null) throw new Error('A value that must exist is missing')
  return value
}
