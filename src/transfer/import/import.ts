// Puts what the readers find into the ledger. All files are staged, names are settled, and only then is anything written.
import { requireRole, type Caller, type KeyHolder } from '../../access/caller.js'
import { badInput, quote } from '../../errors.js'
import type { InputFile } from '../../formats/format.js'
import { parse } from '../../input/parse.js'
import { variantId } from '../../input/text.js'
import type { Ledger } from '../../ledger/ledger.js'
import { mapWithPauses } from '../../work/pace.js'
import { Destinations } from './destinations.js'
import { findUsers } from './find-users.js'
import { writeInto } from './new-variants.js'
import { describePlayers } from './players.js'
import type { ImportRequest } from './request.js'
import { sampleGames } from './samples.js'
import { Staging } from './staging.js'
import { countStart } from './start-counts.js'
import { addBadRow, countImported, emptySummary, refuseBadRows, type Summary } from './summary.js'
import { ImportWrite } from './write.js'

/** Settles and describes all that takes no transaction. */
async function prepare(
  ledger: Ledger | null,
  staging: Staging,
  request: ImportRequest & { caller: KeyHolder },
  summary: Summary,
): Promise<void> {
  const { starts, destinations } = staging
  const reader = ledger?.db ?? null
  if (starts.all.length > 0) requireRole(request.caller, 'ADMIN')
  refuseBadRows(summary, request, staging.length + starts.all.length)

  await findUsers(reader, request.caller, staging.names, request.users ?? [], summary)
  await starts.settleListed(summary)
  refuseBadRows(summary, request)
  if (staging.hasRatings && request.startingRatings) await starts.addFromGames(staging.chunks(), destinations)
  else if (staging.hasRatings)
    summary.notes.push(
      "The games give their players' ratings. Add --starting-ratings to start new players from them.",
    )
  else if (request.startingRatings && staging.length > 0)
    summary.notes.push('No game gives a rating, so --starting-ratings took none from them.')

  await describePlayers(reader, staging, summary)
  summary.sampleGames = await sampleGames(reader, staging, summary.files)
  if (request.splitBy === undefined) return
  summary.variants = [destinations.parent, ...destinations.children]
    .filter(({ games }) => games > 0)
    .map(({ id, name, key, games }) => ({ id, name, created: key === undefined, games, imported: 0 }))
}

/** A dry run into a variant that does not exist. */
async function countAsNew(staging: Staging, request: ImportRequest, summary: Summary): Promise<Summary> {
  const ids = new Set<string>()
  for await (const chunk of staging.chunks()) {
    const fresh = chunk.filter(({ report, file, line, fault }) => {
      if (fault !== undefined) addBadRow(summary, { file: file.path, line, cause: fault })
      else if (ids.has(report.id)) summary.duplicates++
      else return ids.add(report.id)
      return false
    })
    countImported(summary, fresh)
  }
  await mapWithPauses(staging.starts.all, (start) => {
    countStart(summary, start)
  })
  refuseBadRows(summary, request, ids.size + staging.starts.all.length)
  return summary
}

/** A slip in --low-wins-in would turn that title's games upside down. */
function refuseUnknownTitles({ lowWins }: ImportRequest, destinations: Destinations): void {
  const unknown = Array.isArray(lowWins) ? lowWins.find((title) => !destinations.knows(title)) : undefined
  if (unknown !== undefined)
    throw badInput(
      '--low-wins-in',
      `names ${quote(unknown)}, which no game has: correct it, or leave it out.`,
    )
}

/** A dry run ends by rolling back, since it may have made variants to try the games in. */
class DryRunDone extends Error {
  constructor(readonly summary: Summary) {
    super('The dry run is done')
  }
}

async function write(
  ledger: Ledger,
  staging: Staging,
  request: ImportRequest & { caller: KeyHolder },
  before: Summary,
): Promise<Summary> {
  let [done, summary] = [0, before]
  try {
    do {
      ;[done, summary] = await writeInto(
        ledger,
        request.caller,
        staging.destinations,
        async (tx, targets) => {
          const part = new ImportWrite(tx, targets, staging, request, summary)
          const reached = await part.run(done)
          if (request.dryRun) throw new DryRunDone(part.summary)
          return [reached, part.summary]
        },
      )
    } while (done < staging.starts.all.length + staging.length)
  } catch (error) {
    if (error instanceof DryRunDone) return error.summary
    throw error
  }
  return summary
}

/**
 * Reads files into a variant, which is created if it is missing. Importing them again adds only what is
 * new in them. Without a ledger, it is a dry run against an empty one.
 */
export async function importFiles(
  ledger: Ledger | null,
  caller: Caller,
  files: readonly InputFile[],
  request: ImportRequest,
): Promise<Summary> {
  requireRole(caller, request.onChange === 'replace' || request.startingRatings ? 'ADMIN' : 'REPORTER')
  if (Array.isArray(request.lowWins) && request.splitBy === undefined)
    throw badInput('--low-wins-in', 'needs --split-by: add it, or use --low-wins for every game.')
  const id = parse(variantId, request.variant, 'The variant')
  const destinations = await Destinations.of(ledger?.db ?? null, caller, id, request.splitBy)

  const variantCreated = destinations.parent.key === undefined
  const summary = { ...emptySummary(id, request.dryRun ?? false), variantCreated }
  const staging = new Staging(destinations, request, summary)
  try {
    for (const file of files) await staging.read(file)
    refuseUnknownTitles(request, destinations)
    await prepare(ledger, staging, { ...request, caller }, summary)
    if (!ledger || (request.dryRun && variantCreated)) return await countAsNew(staging, request, summary)
    return await write(ledger, staging, { ...request, caller }, summary)
  } finally {
    staging.close()
  }
}
