import { extname } from 'node:path'
import { badInput, quote } from '../errors.js'
import { firstBytes, hasMark } from './bytes.js'
import { looksBinary } from './text/choose-encoding.js'
import {
  refuseOnly,
  unreadable,
  type Finding,
  type Format,
  type InputFile,
  type ReadOptions,
} from './format.js'
import { pgn } from './pgn/pgn.js'
import { json } from './records/json.js'
import { yaml } from './records/yaml.js'
import { sgf } from './sgf/sgf.js'
import { sol } from './sol/sol.js'
import { csv } from './csv/csv.js'
import { egf } from './egf/egf.js'
import { xlsx } from './xlsx/xlsx.js'
import { headOf } from './text/text.js'
import { trf } from './trf/trf.js'

/** Those that their first lines give away. A SoL dump is also YAML or JSON, so it comes before them. */
const DISTINCTIVE = [sol, json, pgn, sgf, trf, egf, yaml]

const LFS_POINTER = 'version https://git-lfs.'

const TABLES = [csv, xlsx, json, yaml]

export const FORMATS: readonly Format[] = [...TABLES, pgn, sgf, trf, egf, sol]

export interface FileOptions extends ReadOptions {
  /** From --format. */
  format?: string
}

export interface OpenFile {
  /** Its name. */
  format: string
  findings: AsyncIterable<Finding[]>
}

export function extensionOf(name: string): string {
  return extname(name.toLowerCase().replace(/\.gz$/, ''))
}

export function formatNamedBy(fileName: string): Format | undefined {
  return FORMATS.find(({ extensions }) => extensions.includes(extensionOf(fileName)))
}

function formatCalled(name: string): Format {
  const format = formatNamedBy(`file.${name}`)
  if (format) return format
  const names = FORMATS.map((each) => each.name.toLowerCase()).join(', ')
  throw badInput('--format', `${quote(name)} is not a format: choose one of ${names}.`)
}

/** Any text has a format, since CSV is the last resort. Binary data has none, unless its name claims one. */
export async function detectFormat(file: InputFile, options: FileOptions): Promise<Format | undefined> {
  if (options.format !== undefined) return formatCalled(options.format)

  if (hasMark(await firstBytes(file, 4), 'PK\x03\x04')) return xlsx

  const head = await headOf(file)
  const named = formatNamedBy(file.name)
  if (looksBinary(head)) return named ?? (options.encoding === undefined ? undefined : csv)

  const recognised = DISTINCTIVE.filter((format) => format.recognises(head))
  if (named && recognised.includes(named) && !recognised.includes(sol)) return named
  if (recognised[0]) return recognised[0]
  // A damaged file gets a better error from the reader that its name asks for.
  const isTable = /^\s*["\p{L}][^\n:]*[,;\t]/u.test(head) && csv.recognises(head)
  return named && named !== xlsx && !isTable ? named : csv
}

export async function openFile(file: InputFile, options: FileOptions): Promise<OpenFile> {
  if (hasMark(await firstBytes(file, LFS_POINTER.length), LFS_POINTER))
    throw unreadable(file, 'This is only a pointer to a file in Git LFS. Fetch the file with "git lfs pull".')
  const format = await detectFormat(file, options)
  if (!format) throw unreadable(file, 'The format cannot be told. Name it with --format.')
  if (!TABLES.includes(format)) refuseOnly(file, options, format.name.toUpperCase())
  return { format: format.name, findings: format.read(file, options) }
}
