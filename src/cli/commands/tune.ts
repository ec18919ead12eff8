import type { Command } from 'commander'
import { COMMAND_LINE } from '../../access/caller.js'
import type { Settings } from '../../rating/settings.js'
import type { Archive } from '../../tuning/archive.js'
import type { BoardPreview } from '../../tuning/preview.js'
import type { Tuning } from '../../tuning/tune.js'
import { count } from '../../wording.js'
import { addDatabaseFlags, type DatabaseAccess } from '../database.js'
import { formatPreview, formatScores } from '../forecast-tables.js'
import { withProgress } from '../progress.js'
import { print, printJson } from '../terminal.js'

interface Options {
  apply?: boolean
  json?: boolean
}

function describe(
  { games, heldOutGames, verdict, before, after, settings }: Tuning,
  current: Settings,
  fewest: number,
): string[] {
  if (!before || !after)
    return [`There are too few games to tune on: ${count(games)}, and it takes ${count(fewest)}.`]
  const changes = Object.entries(settings).map(
    ([name, value]) => `  ${name}: ${String(current[name as keyof Settings])} -> ${String(value)}`,
  )
  return [
    `Fitted on the first ${count(games - heldOutGames, 'game')}, and judged on the others.`,
    '',
    formatScores(`The latest ${count(heldOutGames)}`, [
      ['Current settings', before],
      ['Fitted settings', after],
    ]),
    '',
    ...(verdict === 'better'
      ? ['Recommended:', ...changes]
      : ['The fitted settings forecast no better. Keep the current ones.']),
  ]
}

async function apply(
  database: DatabaseAccess,
  archive: Archive,
  { settings }: Tuning,
  json: boolean,
): Promise<Record<'before' | 'after', BoardPreview>> {
  const { previewBoard } = await import('../../tuning/preview.js')
  const { Ledger } = await import('../../ledger/ledger.js')
  const { updateVariant } = await import('../../ledger/correct/update-variant.js')
  const { id, settings: current } = archive.variant

  return database.use(async (db) => {
    const before = await previewBoard(db, archive, current)
    const after = await previewBoard(db, archive, { ...current, ...settings })
    if (!json) print('', ...formatPreview(before, after))
    await updateVariant(new Ledger(db), COMMAND_LINE, id, { settings })
    if (!json) print('Saved the settings, and rated every game again.')
    return { before, after }
  })
}

export function addTuneCommand(program: Command): void {
  const command = program
    .command('tune')
    .description("fit a variant's settings to its own games")
    .argument('<variant>')
    .option('--apply', 'save the recommended settings, and rate the games again')
    .option('--json', 'print JSON, whose `settings` is a SettingsInput')
  const database = addDatabaseFlags(command, { mustExist: true })

  command.action(async (variant: string, { apply: shouldApply = false, json = false }: Options) => {
    const { readArchive } = await import('../../tuning/archive.js')
    const { FEWEST_GAMES, tune } = await import('../../tuning/tune.js')
    const archive = await database.use((db) => readArchive(db, COMMAND_LINE, variant))
    const tuning = await withProgress((progress) =>
      Promise.resolve(tune(archive, progress.show.bind(progress, 'Trials'))),
    )
    if (!json) print(...describe(tuning, archive.variant.settings, FEWEST_GAMES))

    const isBetter = tuning.verdict === 'better'
    const board = isBetter && shouldApply ? await apply(database, archive, tuning, json) : undefined
    if (json) printJson({ ...tuning, applied: board !== undefined, board })
    else if (isBetter && !shouldApply) print('Run it again with --apply to save them.')
  })
}
