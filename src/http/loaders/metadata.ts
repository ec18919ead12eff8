import type { StoredMetadata } from '../../input/metadata.js'
import type { Budget } from '../../work/budget.js'
import { JsonText } from '../json/write.js'
import { inOrderOf, type Batches, type BatchRead } from './batches.js'

/** JSON counts as one field of an answer for this many characters, and as one row read for four times as many. */
export const CHARACTERS_PER_FIELD = 64
const KEYS_PER_READ = 200

/** Call it each time that the text goes into an answer. */
export function countedJson(budget: Budget, text: string): JsonText {
  budget.countFields(text.length / CHARACTERS_PER_FIELD)
  return new JsonText(text)
}

export async function loadMetadata(
  batches: Batches,
  budget: Budget,
  name: string,
  key: number,
  read: BatchRead<number, StoredMetadata>,
): Promise<JsonText | null> {
  const readCounted: BatchRead<number, StoredMetadata | null> = async (reader, keys) => {
    const rows = await read(reader, keys)
    budget.countWork(rows.reduce((sum, { json }) => sum + json.length, 0) / (4 * CHARACTERS_PER_FIELD))
    return inOrderOf(keys, rows, (row) => row.key)
  }
  const stored = await batches.load(name, key, readCounted, { keysPerRead: KEYS_PER_READ })
  return stored && countedJson(budget, stored.json)
}
