import { Readable } from 'node:stream'
import { chunksOf } from '../../src/collections.js'
import type { FileGame, Finding, Format, ReadOptions } from '../../src/formats/format.js'

type Options = ReadOptions & { chunkSize?: number }

export async function findingsIn(
  format: Format,
  content: string | Buffer,
  options: Options = {},
): Promise<Finding[]> {
  const bytes = Buffer.from(content)
  const chunks = [...chunksOf(bytes, options.chunkSize ?? 65_536)].map((chunk) => Buffer.from(chunk))
  const file = { path: 'sample', name: 'sample', bytes: () => Readable.from(chunks) }
  const findings: Finding[] = []
  for await (const batch of format.read(file, options)) findings.push(...batch)
  return findings
}

export async function gamesIn(
  format: Format,
  content: string | Buffer,
  options?: Options,
): Promise<FileGame[]> {
  const findings = await findingsIn(format, content, options)
  return findings.flatMap((finding) => (finding.kind === 'game' ? [finding.game] : []))
}

/** One line for each record: "Ann 1, Bob 0" with scores or places, the reason for skipping, or the fault. */
export async function outline(
  format: Format,
  content: string | Buffer,
  options?: Options,
): Promise<string[]> {
  return (await findingsIn(format, content, options)).flatMap((finding) => {
    if (finding.kind === 'skipped') return finding.reason
    if (finding.kind === 'bad') return `line ${String(finding.line)}: ${finding.cause}`
    if (finding.kind !== 'game') return []
    return finding.game.sides
      .map(({ users, score, place }) => `${users.join(' & ')} ${String(score ?? place)}`)
      .join(', ')
  })
}

export function wallClock(time: string): { wallClock: number } {
  return { wallClock: Date.parse(time) }
}
