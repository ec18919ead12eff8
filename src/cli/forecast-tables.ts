import type { Evaluation } from '../tuning/evaluate.js'
import type { BoardPreview } from '../tuning/preview.js'
import type { CalibrationRow, Scores } from '../tuning/scoring.js'
import { count } from '../wording.js'
import { formatTable, type Column } from './table.js'

type ScoreRow = readonly [title: string, scores: Scores]

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`

export function formatScores(title: string, rows: readonly ScoreRow[]): string {
  return formatTable<ScoreRow>(
    [
      { title, align: 'left', cell: ([name]) => name },
      { title: 'Log loss', align: 'right', cell: ([, { logLoss }]) => logLoss.toFixed(4) },
      { title: 'Brier score', align: 'right', cell: ([, { brier }]) => brier.toFixed(4) },
      {
        title: 'Accuracy',
        align: 'right',
        cell: ([, { accuracy }]) => (accuracy === null ? '' : percent(accuracy)),
      },
    ],
    rows,
  )
}

function formatCalibration({ systems }: Evaluation): string {
  const bands = [
    ...new Map(systems.flatMap(({ calibration }) => calibration.map((row) => [row.from, row]))).values(),
  ]
  const columns = systems.map(({ system, calibration }): Column<CalibrationRow> => ({
    title: system,
    align: 'left',
    cell: ({ from }) => {
      const row = calibration.find((own) => own.from === from)
      return row ? `${row.forecast.toFixed(2)} ${row.actual.toFixed(2)} (${count(row.games)})` : ''
    },
  }))
  const band: Column<CalibrationRow> = {
    title: 'Forecast',
    align: 'left',
    cell: ({ from, to }) => `${from.toFixed(1)} to ${to.toFixed(1)}`,
  }
  return formatTable(
    [band, ...columns],
    bands.sort((a, b) => a.from - b.from),
  )
}

export function formatEvaluation(evaluation: Evaluation): string[] {
  const { games, latestGames, systems } = evaluation
  const rows = (part: 'all' | 'latest'): ScoreRow[] =>
    systems.map((own) => [own.isCurrent ? `${own.system} (current)` : own.system, own[part]])
  return [
    'Each game was forecast before it was rated. A lower log loss or Brier score is better.',
    '',
    formatScores(`All ${count(games, 'game')}`, rows('all')),
    '',
    formatScores(`The latest ${count(latestGames)}`, rows('latest')),
    '',
    "Calibration: the first side's mean forecast, its mean score, and the number of games.",
    formatCalibration(evaluation),
  ]
}

export function formatPreview(before: BoardPreview, after: BoardPreview): string[] {
  const columnsOf = (title: string, { top }: BoardPreview): Column<number>[] => [
    {
      title,
      align: 'left',
      cell: (index) => `${top[index]?.name ?? ''}${top[index]?.isRanked === false ? ' (unranked)' : ''}`,
    },
    { title: 'Rating', align: 'right', cell: (index) => top[index]?.rating.toFixed(0) ?? '' },
  ]
  return [
    formatTable([...columnsOf('Top now', before), ...columnsOf('Top after', after)], [...before.top.keys()]),
    `Ranked players: ${count(before.rankedPlayers)} now, ${count(after.rankedPlayers)} after.`,
  ]
}
