import { requireAccessTo, requireRole, type Caller } from '../access/caller.js'
import { present } from '../collections.js'
import type { Database, Writer } from '../db/database.js'
import { sql } from '../db/sql.js'
import { quote, RungsError } from '../errors.js'
import { parse, type Maybe } from '../input/parse.js'
import { label, variantId } from '../input/text.js'
import { DEFAULT_SETTINGS } from '../rating/settings.js'
import { findVariant, requireVariant } from '../variants/read.js'
import { changeSettings, type SettingsInput } from '../variants/settings-input.js'
import { variantFrom, type Variant, type VariantRow } from '../variants/variant.js'
import { lockCatalogue, shareCatalogue } from './locks.js'

export interface CreateVariantInput {
  id: string
  name?: Maybe<string>
  parent?: Maybe<string>
  settings?: Maybe<SettingsInput>
}

/** For a holder of the catalogue's lock, who has checked all that it is given. */
export async function insertVariant(
  writer: Writer,
  { id, name, settings }: Pick<Variant, 'id' | 'name' | 'settings'>,
  parent: Variant | null,
): Promise<Variant> {
  const [row] = await writer.rows<VariantRow>(sql`
    INSERT INTO "Variant" (key, id, name, settings, "parentKey", "familyKey")
    SELECT key, ${id}, ${name}, ${JSON.stringify(settings)}::jsonb, ${parent?.key ?? null}::int,
           coalesce(${parent?.familyKey ?? null}::int, key)
    FROM nextval('"Variant_key_seq"') AS key
    RETURNING *`)
  const variant = variantFrom(present(row))
  await writer.run(sql`INSERT INTO "Tally" ("variantKey") VALUES (${variant.key})`)
  return variant
}

export async function createVariant(
  db: Database,
  caller: Caller,
  input: CreateVariantInput,
): Promise<Variant> {
  requireRole(caller, 'ADMIN')
  const id = parse(variantId, input.id, 'id')
  requireAccessTo(caller, id)
  const name = parse(label, input.name ?? id, 'name')
  const settings = changeSettings(DEFAULT_SETTINGS, input.settings ?? {})

  return db.write(async (writer) => {
    // A larger transaction may need the whole lock next, and two that shared it would wait for each other.
    await (db.canStartOver ? shareCatalogue(writer) : lockCatalogue(writer))
    if (await findVariant(writer, caller, id)) {
      throw new RungsError(
        'CONFLICT',
        `The variant ${quote(id)} exists already: use it, or choose another id.`,
      )
    }
    const parent = input.parent == null ? null : await requireVariant(writer, caller, input.parent, 'parent')
    return insertVariant(writer, { id, name, settings }, parent)
  })
}
