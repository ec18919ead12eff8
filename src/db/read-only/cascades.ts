import type { Policy } from './policy.js'

const CHANGES_ROWS = ['Cascade', 'SetNull', 'SetDefault']

/** Throws unless the fields may be changed, and so may every foreign key that would follow them. */
export function demandUpdate(
  policy: Policy,
  model: string,
  fields: string[],
  seen = new Set<object>(),
): void {
  policy.demand('update', model, fields)
  for (const relation of policy.schema.referencesTo(model)) {
    const follows = relation.references.some((field) => fields.includes(field))
    if (!follows || !CHANGES_ROWS.includes(relation.onUpdate) || seen.has(relation)) continue
    demandUpdate(policy, relation.model, relation.foreignKey, seen.add(relation))
  }
}

/** Throws unless rows may be deleted, with all that the database would then delete or change. */
export function demandDelete(policy: Policy, model: string, seen = new Set<string>()): void {
  if (seen.has(model)) return
  policy.demand('delete', model)
  seen.add(model)
  for (const relation of policy.schema.model(model).relations.values()) {
    const { model: other, name, isList, foreignKey, onDelete } = policy.schema.opposite(relation)
    if (relation.isList && isList) policy.demand('update', other, [name])
    if (foreignKey.length === 0) continue
    if (onDelete === 'Cascade') demandDelete(policy, other, seen)
    else if (CHANGES_ROWS.includes(onDelete)) demandUpdate(policy, other, foreignKey)
  }
}
