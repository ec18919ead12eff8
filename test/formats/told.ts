import type { FileGame, Finding } from '../../src/formats/format.js'

function told({ sides, playedAt }: FileGame) {
  const merit = ({ place, score = 0 }: FileGame['sides'][number]) => (place === undefined ? score : -place)
  const ordered = sides.toSorted((a, b) => merit(b) - merit(a))
  const words = ordered.flatMap((side, at) => {
    const above = ordered[at - 1]
    return [above && (merit(above) === merit(side) ? '=' : '>'), side.users.join('+'), side.score]
  })
  const time = playedAt && ('instant' in playedAt ? playedAt.instant : playedAt.wallClock)
  const date = time && new Date(time).toISOString().slice(0, 10)
  return [date, ...words].filter((word) => word !== undefined).join(' ')
}

/** Each game with its best side first, as in "2024-03-01 Ann 2 > Bob 0", and why each other record is none. */
export function toldIn(findings: readonly Finding[]) {
  return findings.flatMap((finding) => {
    if (finding.kind === 'game') return told(finding.game)
    return finding.kind === 'skipped' ? finding.reason : finding.kind === 'bad' ? finding.cause : []
  })
}
