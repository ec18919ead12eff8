/** Work that stops now and then, so that whoever drives it can let other work in. */
export type Steps<Result = void> = Generator<void, Result>

export function toTheEnd<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}
