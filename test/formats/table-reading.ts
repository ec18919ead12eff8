import { Readable } from 'node:stream'
import { expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import type { Finding, Format, ReadOptions } from '../../src/formats/format.js'
import { toldIn } from './told.js'

export async function findingsOf(
  format: Format,
  content: string | Uint8Array,
  options: ReadOptions = {},
): Promise<Finding[]> {
  const file = { path: 'club', name: 'club', bytes: (): Readable => Readable.from([Buffer.from(content)]) }
  const findings: Finding[] = []
  for await (const batch of format.read(file, options)) findings.push(...batch)
  return findings
}

/** A game as "Ann 2, Bob 1" for scores or "Ann #1, Bob #2" for places, a skip as its reason. */
export function outlines(findings: Finding[]): string[] {
  return findings.flatMap((finding) => {
    if (finding.kind === 'skipped') return finding.reason
    if (finding.kind === 'bad') return `line ${String(finding.line)}: ${finding.cause}`
    if (finding.kind !== 'game') return []
    return finding.game.sides
      .map(({ users, score, place }) => `${users.join('+')} ${String(score ?? `#${String(place)}`)}`)
      .join(', ')
  })
}

/** A file from its lines, written with " / " between them. */
export function rows(text: string): string {
  return text.replaceAll(' / ', '\n')
}

export function notesOf(findings: Finding[]): string[] {
  return findings.flatMap((finding) => (finding.kind === 'note' ? finding.text : []))
}

/** A test for each case of a name, the rows of a CSV file, its games in words, and any options. */
export function readsEach(cases) {
  it.each(cases)('reads %s', async (_, text, expected, options) => {
    expect(toldIn(await findingsOf(csv, rows(text), options))).toEqual(expected)
  })
}
