import { onThread } from '../../work/thread.js'
import type { Choices } from '../format.js'
import type { Row } from '../table/cells.js'
import type { Understanding } from '../table/layout.js'
import { questionOn, type TableQuestion } from './question.js'
import { understand } from './understand.js'

/** Comparing columns cannot pause, and for a larger sample than this it would hold up a server. */
const MOST_HERE = { columns: 12, cells: 1000, characters: 30_000 }

interface Task {
  path: string
  sample: readonly Row[]
  choices: Choices
}

export type Study =
  | { understanding: Understanding; isVouched: boolean }
  /** `isNear` where a choice would settle it. A table that has no start has no columns to ask about. */
  | { question: TableQuestion; isNear: boolean; hasStart: boolean }

/** @public The thread finds it by its name. */
export async function studyHere({ path, sample, choices }: Task): Promise<Study> {
  const found = await understand(sample, choices)
  if (!('doubt' in found)) return { understanding: found.understanding, isVouched: found.isVouched }
  return {
    question: await questionOn({ path }, sample, choices, found),
    isNear: !found.doubt.isFaint && found.doubt.choices.length > 0,
    hasStart: found.start !== undefined,
  }
}

const studyOnThread = onThread(import.meta.url, studyHere)

function isSmall(sample: readonly Row[]): boolean {
  const cells = sample.flatMap((row) => row.cells.slice(0, MOST_HERE.columns + 1))
  return (
    sample.every((row) => row.cells.length <= MOST_HERE.columns) &&
    cells.length <= MOST_HERE.cells &&
    cells.join('').length <= MOST_HERE.characters
  )
}

/** What a table's sample comes to: an understanding, or a question. */
export async function study(path: string, sample: readonly Row[], given: Choices): Promise<Study> {
  // Callers pass more than choices, and only plain data goes to a thread.
  const { columns, dateOrder, ignore, team, lowWins, splitBy, partners, bothSides } = given
  const choices = {
    columns,
    dateOrder,
    ignore,
    team,
    lowWins,
    splitBy,
    partners,
    bothSides,
  } satisfies Record<keyof Choices, unknown>
  const task = { path, sample, choices }
  return isSmall(sample) ? studyHere(task) : studyOnThread(task)
}
