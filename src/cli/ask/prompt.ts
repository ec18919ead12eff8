import { createInterface } from 'node:readline/promises'
import { SetupError } from '../../errors.js'
import { printable } from '../terminal.js'

export interface Choice<Value> {
  label: string
  value: Value
}

export function canAsk(): boolean {
  return process.stdin.isTTY && process.stderr.isTTY
}

/** Talks on stderr, so that stdout holds only the result. */
export function say(...lines: string[]): void {
  process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(''))
}

/** Asks on the terminal until it is closed. Ctrl-C and the end of input make it throw. */
export class Prompt {
  readonly #terminal = createInterface({ input: process.stdin, output: process.stderr })
  /** Unlike `question`, this keeps lines that are typed or pasted ahead. */
  readonly #lines = this.#terminal[Symbol.asyncIterator]()
  #isOpen = true

  constructor() {
    this.#terminal.on('close', () => (this.#isOpen = false))
    this.#terminal.on('SIGINT', () => {
      this.close()
    })
  }

  /** An empty answer gives `fallback`. Without one, it asks again. */
  async text(question: string, fallback?: string): Promise<string> {
    for (;;) {
      const answer = await this.#line(fallback ? `${question} [${fallback}]: ` : `${question}: `)
      if (answer !== '') return answer
      if (fallback !== undefined) return fallback
    }
  }

  /** `suggested` is the index of the choice that an empty answer takes. */
  async choose<Value>(
    question: string,
    choices: readonly Choice<Value>[],
    suggested?: number,
  ): Promise<Value> {
    const last = String(choices.length)
    say(question, ...choices.map(({ label }, at) => `  ${String(at + 1).padStart(last.length)}. ${label}`))
    for (;;) {
      const answer = await this.text('Number', suggested === undefined ? undefined : String(suggested + 1))
      const choice = /^\d+$/.test(answer) ? choices[Number(answer) - 1] : undefined
      if (choice) return choice.value
      say(`Type a number from 1 to ${last}, or press Ctrl-C to stop.`)
    }
  }

  close(): void {
    this.#terminal.close()
  }

  async #line(lead: string): Promise<string> {
    if (this.#isOpen) {
      this.#terminal.setPrompt(printable(lead))
      this.#terminal.prompt()
    }
    const line = await this.#lines.next()
    if (!line.done) return line.value.trim()
    say('')
    throw new SetupError('Stopped without an answer, so nothing was imported.')
  }
}
