import { DEFAULT_SETTINGS, type Settings } from '../rating/settings.js'

export interface Variant {
  key: number
  id: string
  name: string
  parentKey: number | null
  familyKey: number
  settings: Settings
}

export type VariantRow = Omit<Variant, 'settings'> & { settings: unknown }

/** A setting that is newer than the stored variant takes its default. */
export function variantFrom({ key, id, name, parentKey, familyKey, settings }: VariantRow): Variant {
  return { key, id, name, parentKey, familyKey, settings: { ...DEFAULT_SETTINGS, ...(settings as Settings) } }
}
