/** GraphQL completes a plain value much faster than a promise, so what is at hand is passed as it is. */
export type Eventually<Value> = Value | Promise<Value>

export function when<Value, Result>(
  value: Eventually<Value>,
  use: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return value instanceof Promise ? value.then(use) : use(value)
}
