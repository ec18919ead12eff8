import { RungsError } from '../errors.js'
import { onThread } from '../work/thread.js'

/** In characters. The YAML parser cannot pause, and takes a few milliseconds for each thousand. */
const LONG_TEXT = 12_000

/** A refusal would not cross from a thread as what it is. */
export type Parsed<Result> = { result: Result } | { refusal: string }

export function parsedBy<Result>(parse: () => Result): Parsed<Result> {
  try {
    return { result: parse() }
  } catch (error) {
    if (error instanceof RungsError) return { refusal: error.message }
    throw error
  }
}

/** Runs `task` on a thread if its text is long. See `onThread` for what `task` must be. */
export function longOnThread<Input extends { text: string }, Result>(
  moduleUrl: string,
  task: (input: Input) => Parsed<Result>,
): (input: Input) => Promise<Result> {
  const elsewhere = onThread(moduleUrl, task)
  return async (input) => {
    const parsed = input.text.length > LONG_TEXT ? await elsewhere(input) : task(input)
    if ('refusal' in parsed) throw new RungsError('BAD_USER_INPUT', parsed.refusal)
    return parsed.result
  }
}
