// Apart from the exporters, so that the command line can list these without loading them.

export const EXPORT_SUBJECTS = ['games', 'leaderboard', 'history'] as const
export type ExportSubject = (typeof EXPORT_SUBJECTS)[number]

export const EXPORT_FORMATS = ['csv', 'jsonl', 'yaml'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]
