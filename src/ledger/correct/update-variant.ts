import { requireAccessTo, requireRole, type Caller } from '../../access/caller.js'
import { distinct } from '../../collections.js'
import { sql } from '../../db/sql.js'
import { parse, type Maybe } from '../../input/parse.js'
import { label } from '../../input/text.js'
import { Family } from '../../rating/family.js'
import { BEGINNING } from '../../rating/position.js'
import type { Settings } from '../../rating/settings.js'
import { requireVariant } from '../../variants/read.js'
import { changeSettings, type SettingsInput } from '../../variants/settings-input.js'
import type { Variant } from '../../variants/variant.js'
import type { Ledger } from '../ledger.js'
import { rebuild } from '../rerate/rerate.js'
import { refuseNegativeHistory } from '../score-share.js'
import type { LedgerTransaction } from '../transaction.js'
import { moveVariant } from './move-variant.js'

/** A field that is left out keeps its value. */
export interface VariantChanges {
  name?: Maybe<string>
  parent?: Maybe<string>
  settings?: Maybe<SettingsInput>
}

/** These decide what a variant's games mean in its ancestors too. */
const FELT_BY_ANCESTORS: readonly (keyof Settings)[] = [
  'feedsParent',
  'firstSideAdvantage',
  'pointsPerHandicap',
]

const NOT_IN_RATINGS: readonly (keyof Settings)[] = [
  'predictionScale',
  'drawRate',
  'queueGap',
  'queueGapPerSecond',
  'queueMaxGap',
  'queueTimeoutSeconds',
]

/** The keys of the variants whose ratings a change to one variant bears on directly. */
function variantsToRate(key: number, before: Family<Variant>, after: Family<Variant>): number[] {
  const [was, is] = [before.get(key), after.get(key)]
  const names = Object.keys(is.settings) as (keyof Settings)[]
  const changed = names.filter(
    (name) => was.settings[name] !== is.settings[name] && !NOT_IN_RATINGS.includes(name),
  )

  if (was.parentKey !== is.parentKey || changed.some((name) => FELT_BY_ANCESTORS.includes(name))) {
    return distinct([...before.countsIn(key), ...after.countsIn(key)].map((variant) => variant.key))
  }
  return changed.length > 0 ? [key] : []
}

async function storeChanges(tx: LedgerTransaction, variant: Variant, changes: VariantChanges): Promise<void> {
  const { key } = variant
  const name = changes.name === undefined ? variant.name : parse(label, changes.name ?? variant.id, 'name')
  const settings = changeSettings(variant.settings, changes.settings ?? {})
  await tx.writer.run(
    sql`UPDATE "Variant" SET name = ${name}, settings = ${JSON.stringify(settings)}::jsonb WHERE key = ${key}`,
  )
  tx.family = new Family(
    tx.family.members.map((member) => (member.key === key ? { ...member, name, settings } : member)),
  )
}

/** Changes a variant, and rates its history again if the change bears on it. */
export async function updateVariant(
  ledger: Ledger,
  caller: Caller,
  id: string,
  changes: VariantChanges,
): Promise<Variant> {
  requireRole(caller, 'ADMIN')
  const { key } = await requireVariant(ledger.db, caller, id, 'id')
  const parent =
    changes.parent == null ? null : await requireVariant(ledger.db, caller, changes.parent, 'parent')

  const work = async (tx: LedgerTransaction): Promise<Variant> => {
    const before = tx.family
    const { parentKey } = before.get(key)
    await storeChanges(tx, before.get(key), changes)
    if (changes.parent !== undefined && (parent?.key ?? null) !== parentKey) {
      if (parentKey !== null) requireAccessTo(caller, before.get(parentKey).id)
      await moveVariant(tx, caller, tx.family.get(key), parent && tx.family.get(parent.key))
    }

    const variants = variantsToRate(key, before, tx.family).map((each) => tx.family.get(each))
    await refuseNegativeHistory(tx, caller, variants)
    await rebuild(tx, variants, BEGINNING)
    return tx.family.get(key)
  }
  return changes.parent === undefined
    ? ledger.correct([key], work)
    : ledger.restructure(parent ? [key, parent.key] : [key], work)
}
