import type { Choices } from '../format.js'
import type { Row } from '../table/cells.js'
import type { Understanding } from '../table/layout.js'
import { questionOn, type TableQuestion } from './question.js'
import { understand } from './understand.js'

export type Study =
  | { understanding: Understanding; isVouched: boolean }
  /** `isNear` where a choice would settle it. A table that has no start has no columns to ask about. */
  | { question: TableQuestion; isNear: boolean; hasStart: boolean }

/** What a table's sample comes to: an understanding, or a question. */
export async function study(path: string, sample: readonly Row[], choices: Choices): Promise<Study> {
  const found = await understand(sample, choices)
  if (!('doubt' in found)) return { understanding: found.understanding, isVouched: found.isVouched }
  return {
    question: await questionOn({ path }, sample, choices, found),
    isNear: !found.doubt.isFaint && found.doubt.choices.length > 0,
    hasStart: found.start !== undefined,
  }
}
