import { count } from '../wording.js'

const BAR_WIDTH = 30
const REDRAW_MS = 100
const LOG_LINE_MS = 5000

/** Shows on stderr how far a long task is: as a bar in a terminal, and as a line now and then in a log. */
class Progress {
  #shownAt = -Infinity

  show(label: string, done: number, total?: number): void {
    const { isTTY } = process.stderr
    if (performance.now() - this.#shownAt < (isTTY ? REDRAW_MS : LOG_LINE_MS)) return
    this.#shownAt = performance.now()

    const share = total ? Math.min(1, done / total) : 0
    const bar = `[${'#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.')}] ${String(Math.floor(share * 100))}%`
    const line = total ? `${label} ${bar}  ${count(done)} of ${count(total)}` : `${label} ${count(done)}`
    process.stderr.write(isTTY ? `\r\x1b[K${line}` : `${line}\n`)
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  }
}

export async function withProgress<Result>(work: (progress: Progress) => Promise<Result>): Promise<Result> {
  const progress = new Progress()
  try {
    return await work(progress)
  } finally {
    progress.clear()
  }
}
