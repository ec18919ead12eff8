// Where an import cannot tell what is meant, it throws a question. On a terminal, this room puts it to the person.
import { WhichReading } from '../../formats/understanding/question.js'
import { WhichUser } from '../../transfer/import/namesakes.js'
import type { ImportRequest } from '../../transfer/import/request.js'
import { flagsOf, together, type Answer } from './answer.js'
import { Prompt, say } from './prompt.js'
import { askReading } from './reading.js'
import { shellWords } from './shell-words.js'
import { askUsers } from './users.js'

type Asking = (prompt: Prompt) => Promise<Answer>

/** One line for each kind of question. */
function askingFor(error: unknown): Asking | undefined {
  if (error instanceof WhichUser) return (prompt) => askUsers(prompt, error.question)
  if (error instanceof WhichReading) return (prompt) => askReading(prompt, error.question)
  return undefined
}

/** The prompt is open no longer than this, so that Ctrl-C stops the import itself as usual. */
async function answerTo(asking: Asking): Promise<Answer> {
  const prompt = new Prompt()
  try {
    return await asking(prompt)
  } finally {
    prompt.close()
  }
}

/** Tries the import until it has no more questions. A try that ends in one has written nothing. */
export async function withAnswers<Result>(
  first: ImportRequest,
  attempt: (request: ImportRequest) => Promise<Result>,
): Promise<Result> {
  for (let said: Answer = {}; ;) {
    try {
      const result = await attempt({ ...first, ...together(first, said) })
      const flags = flagsOf(said)
      if (flags.length > 0) say(`To say the same next time, add: ${shellWords(flags)}`, '')
      return result
    } catch (error) {
      const asking = askingFor(error)
      if (!asking) throw error
      said = together(said, await answerTo(asking))
    }
  }
}
