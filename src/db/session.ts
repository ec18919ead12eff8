import type { Sql } from './sql.js'

export interface Reader {
  rows<Row>(statement: Sql): Promise<Row[]>
}

/** Statements run in the order in which they are given, so several can be given before any is awaited. */
export interface Writer extends Reader {
  run(statement: Sql): Promise<void>
  /** As `run`, without waiting. If it fails, so does whatever follows it, the commit included. */
  send(statement: Sql): void
}

/** The statements of one transaction. */
export class Session implements Writer {
  #last: Promise<unknown> = Promise.resolve()
  #failure: { error: unknown } | undefined
  #hasEnded = false

  constructor(
    private readonly execute: (statement: Sql) => Promise<unknown>,
    /** Whether a statement may be on its way before the last one is answered. */
    private readonly isPipelined: boolean,
  ) {}

  rows<Row>(statement: Sql): Promise<Row[]> {
    // The connection may be someone else's by now.
    if (this.#hasEnded) return Promise.reject(new Error('The transaction has ended'))
    const sent = this.isPipelined ? this.execute(statement) : this.#last.then(() => this.execute(statement))
    // After a failure, PostgreSQL only says that the transaction is aborted.
    const answer = sent.catch((error: unknown) => {
      throw (this.#failure ??= { error }).error
    })
    this.#last = answer.catch(() => undefined)
    return answer as Promise<Row[]>
  }

  async run(statement: Sql): Promise<void> {
    await this.rows(statement)
  }

  send(statement: Sql): void {
    this.rows(statement).catch(() => undefined)
  }

  /** Gives a last statement, waits for all, and throws the first failure. */
  async end(last?: Sql): Promise<void> {
    if (last) this.send(last)
    this.#hasEnded = true
    await this.#last
    if (this.#failure) throw this.#failure.error
  }
}
