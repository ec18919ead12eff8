import type { Data } from '../support/client.js'

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null

/** Every place where two values differ, numbers by more than the tolerance. */
export function differences(found: Data, expected: Data, tolerance: number, path = ''): string[] {
  if (isObject(found) && isObject(expected))
    return Object.keys({ ...found, ...expected }).flatMap((key) =>
      differences(found[key], expected[key], tolerance, `${path}/${key}`),
    )
  const numbers = typeof found === 'number' && typeof expected === 'number'
  if (numbers ? Math.abs(found - expected) <= tolerance : found === expected) return []
  return [`${path} is ${JSON.stringify(found)}, but should be ${JSON.stringify(expected)}`]
}
