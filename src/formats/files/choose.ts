import { extensionOf, formatNamedBy, FORMATS } from '../detect.js'
import type { InputFile } from '../format.js'
import { headOf } from '../text/text.js'

/** An .h5 file is more often HDF5 data than an EGF table. */
const GENERIC_EXTENSIONS = ['', '.txt', '.dat', '.h5']

/** Hidden files, Office's lock files and the extras that macOS adds to archives. */
export function isClutter(name: string): boolean {
  return /^(\.(?!\.?$)|~\$|__MACOSX$)/.test(name)
}

function isGeneric(name: string): boolean {
  return GENERIC_EXTENSIONS.includes(extensionOf(name))
}

/** Judges a file that was met in a folder or an archive, by its name. */
export function mayHoldGames(name: string): boolean {
  if (isGeneric(name)) return !/^(readme|licen[cs]e|copying)\b/i.test(name)
  return extensionOf(name) === '.zip' || formatNamedBy(name) !== undefined
}

/** Where such a file's name does not tell, its content must. */
export async function holdsGames(file: InputFile): Promise<boolean> {
  if (!isGeneric(file.name) || /\.gz$/i.test(file.name)) return true
  const head = await headOf(file)
  return !head.includes('\0') && FORMATS.some((format) => format.recognises(head))
}

const collator = new Intl.Collator('en', { numeric: true })

/** Puts round 2 before round 10, since undated games are rated in the order they are read. */
export function byName(one: { name: string }, other: { name: string }): number {
  return collator.compare(one.name, other.name) || (one.name < other.name ? -1 : 1)
}
