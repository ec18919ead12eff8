import { hash } from 'node:crypto'

// A later import finds a value's variant by this id, so the way that it is made must never change.

const LONGEST_ID = 64
const HASH_LENGTH = 12

/**
 * The id of the child for a folded value. Where the value cannot be spelled out, a hash follows an
 * underscore, which no value that is spelled out has.
 */
export function childId(parentId: string, folded: string): string {
  const whole = `${parentId}-${folded}`
  if (/^[a-z0-9-]+$/.test(folded) && whole.length <= LONGEST_ID) return whole

  const letters = folded.normalize('NFKD').replace(/[^a-z0-9-]/g, '')
  const digest = hash('sha256', JSON.stringify([parentId, folded])).slice(0, HASH_LENGTH)
  return `${`${parentId}-${letters}`.slice(0, LONGEST_ID - HASH_LENGTH - 1)}_${digest}`
}
