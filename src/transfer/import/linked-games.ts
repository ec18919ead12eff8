// A site exports one game in several forms, which share its link but do not all tell as much. Chess.com's PGN
// does not mark a casual game, and a form may give the game's start, its end or only its day.
import { groupBy } from '../../collections.js'
import type { GameContent } from '../../games/game.js'
import { differences } from '../../ledger/report/retries.js'
import { DAY } from '../../rating/ageing.js'
import type { StagedGame } from './staged-game.js'

/** A day in an unknown time zone is no further than this from any of its moments. */
const FURTHEST_APART = 2 * DAY

function isSameTime(one: unknown, other: unknown): boolean {
  return typeof one === 'number' && typeof other === 'number' && Math.abs(one - other) <= FURTHEST_APART
}

/** Makes the forms of each game agree in what some of them leave open. */
export function alignForms(chunk: readonly StagedGame[]): void {
  const linked = chunk.filter(({ origin }) => origin === 'link').map(({ report }) => report)
  for (const forms of groupBy(linked, ({ id }) => id).values()) {
    if (forms.length === 1) continue
    const rated = forms.find((form) => form.rated != null)?.rated
    const playedAt = forms[0]?.playedAt
    for (const form of forms) {
      form.rated ??= rated
      if (isSameTime(form.playedAt, playedAt)) form.playedAt = playedAt
    }
  }
}

/** The version of a stored game that this form tells, if there is one, or else the form's own content. */
export function alignedWith(
  versions: readonly GameContent[],
  { origin, report }: StagedGame,
  content: GameContent,
): GameContent {
  if (origin !== 'link') return content
  const isOpen = (version: GameContent, field: string): boolean =>
    field === 'rated'
      ? report.rated == null
      : field === 'playedAt' && isSameTime(version.playedAt, content.playedAt)
  return (
    versions.find((version) => differences(version, content).every((field) => isOpen(version, field))) ??
    content
  )
}
