import { requireAccessTo, requireRole, type Caller, type KeyHolder } from '../../access/caller.js'
import { parse } from '../../input/parse.js'
import { variantId } from '../../input/text.js'
import { createVariant } from '../../ledger/create-variant.js'
import type { Ledger } from '../../ledger/ledger.js'
import { DEFAULT_SETTINGS } from '../../rating/settings.js'
import { findVariant } from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import { badInput, RungsError } from '../../errors.js'
import type { InputFile } from '../../formats/format.js'
import { findUsers } from './find-users.js'
import { describePlayers } from './players.js'
import type { ImportRequest } from './request.js'
import { Staging } from './staging.js'
import { emptySummary, refuseBadRows, type Summary } from './summary.js'
import { ImportWrite } from './write.js'

async function ensureVariant(ledger: Ledger, caller: KeyHolder, id: string): Promise<Variant> {
  try {
    return await createVariant(ledger.db, caller, { id })
  } catch (error) {
    // Another import may have made it while this one was reading.
    const made =
      error instanceof RungsError && error.code === 'CONFLICT' && (await findVariant(ledger.db, caller, id))
    if (made) return made
    throw error
  }
}

async function countAsNew(staging: Staging, summary: Summary): Promise<Summary> {
  const ids = new Set<string>()
  for await (const chunk of staging.chunks()) for (const { report } of chunk) ids.add(report.id)
  return { ...summary, imported: ids.size, duplicates: staging.length - ids.size }
}

async function write(
  ledger: Ledger,
  { key }: Variant,
  staging: Staging,
  request: ImportRequest & { caller: KeyHolder },
  before: Summary,
): Promise<Summary> {
  let [done, summary] = [0, before]
  do {
    ;[done, summary] = await ledger.write([key], async (tx) => {
      const part = new ImportWrite(tx, key, staging, request, summary)
      return [await part.run(done), part.summary]
    })
  } while (done < staging.length)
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
  requireRole(caller, request.onChange === 'replace' ? 'ADMIN' : 'REPORTER')
  if (Array.isArray(request.lowWins) && request.splitBy === undefined)
    throw badInput('--low-wins-in', 'needs --split-by: add it, or use --low-wins for every game.')
  const id = parse(variantId, request.variant, 'The variant')
  requireAccessTo(caller, id)
  const existing = ledger && (await findVariant(ledger.db, caller, id))
  if (!existing) requireRole(caller, 'ADMIN')

  const summary = { ...emptySummary(id, request.dryRun ?? false), variantCreated: !existing }
  const staging = new Staging(
    { variantId: id, timeZone: (existing?.settings ?? DEFAULT_SETTINGS).timeZone },
    summary,
  )
  try {
    for (const file of files)
      await staging.read(file, request, () => request.onProgress?.('Reading', staging.length))
    if (!request.skipBad) refuseBadRows(summary)
    await findUsers(ledger?.db ?? null, caller, staging.names, request.users ?? [], summary)
    await describePlayers(ledger?.db ?? null, staging, summary)

    if (!ledger || (request.dryRun && !existing)) return await countAsNew(staging, summary)
    const variant = existing ?? (await ensureVariant(ledger, caller, id))
    return await write(ledger, variant, staging, { ...request, caller }, summary)
  } finally {
    staging.close()
  }
}
