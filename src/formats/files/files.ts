import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { escapeControls, quote } from '../../errors.js'
import { byName, holdsGames, isClutter, mayHoldGames } from './choose.js'
import { inMemory, onDisk, Scratch, type Limits, type Source } from './source.js'
import { unpack, type Gathering } from './unpack.js'
import { unreadable, type InputFile } from '../format.js'

const LIMITS: Limits = { megabytes: 1024, entries: 100_000 }
const MOST_NAMED = 5
const NO_GAMES = 'holds no files of games: give CSV, xlsx, JSON, YAML, PGN, SGF, TRF, EGF or SoL files.'

interface Walk extends Gathering {
  /** Real paths, so that a link cannot lead in circles or to a file a second time. */
  seen: Set<string>
}

/** A pipe has no name of its own, and two pipes are versions of one file only if they are the same. */
async function spool(path: string, chunks: AsyncIterable<Buffer>, scratch: Scratch): Promise<Source> {
  const source = await scratch.keep({ path, name: '' }, chunks)
  if (source.size === 0) throw unreadable(source, 'is empty: check the command that feeds it.')
  const hash = createHash('sha256')
  for await (const chunk of source.bytes()) hash.update(chunk)
  return { ...source, name: `piped-${hash.digest('hex').slice(0, 16)}` }
}

function sourceAt(path: string, size: number): Source {
  return { path: escapeControls(path), name: basename(path), ...onDisk(path, size) }
}

async function isFirstVisit(path: string, { seen }: Walk): Promise<boolean> {
  const real = await realpath(path)
  return !seen.has(real) && Boolean(seen.add(real))
}

async function addFolder(folder: string, walk: Walk): Promise<void> {
  for (const entry of (await readdir(folder, { withFileTypes: true })).sort(byName)) {
    const path = join(folder, entry.name)
    const stats = isClutter(entry.name) ? undefined : await stat(path).catch(() => undefined)
    const source = sourceAt(path, stats?.size ?? 0)
    const wanted =
      stats?.isDirectory() === true ||
      (stats?.isFile() && mayHoldGames(entry.name) && (await holdsGames(source)))

    if (!wanted) walk.passedOver.push(source.path)
    else if (await isFirstVisit(path, walk)) {
      await (stats?.isDirectory() ? addFolder(path, walk) : unpack(source, walk))
    }
  }
}

async function add(path: string, walk: Walk): Promise<void> {
  const stats = path === '-' ? undefined : await stat(path)
  const before = walk.files.length
  if (!stats) {
    if (process.stdin.isTTY) throw unreadable({ path }, 'stands for a pipe: pipe games in, or name a file.')
    await unpack(await spool('standard input', process.stdin, walk.scratch), walk)
  } else if (stats.isFile() || stats.isDirectory()) {
    if (!(await isFirstVisit(path, walk))) return
    await (stats.isFile() ? unpack(sourceAt(path, stats.size), walk) : addFolder(path, walk))
  } else {
    await unpack(await spool(escapeControls(path), createReadStream(path), walk.scratch), walk)
  }
  if (walk.files.length === before) throw unreadable({ path: escapeControls(path) }, NO_GAMES)
}

function explain(error: unknown, given: string): never {
  const { code = '', syscall, path = given } = error as NodeJS.ErrnoException
  if (!syscall) throw error
  const cause = ['ENOENT', 'ENOTDIR'].includes(code)
    ? 'does not exist: check the path.'
    : `cannot be read (${code}): check the path and its permissions.`
  throw unreadable({ path: escapeControls(path) }, cause)
}

function notesOn({ passedOver }: Walk): string[] {
  if (passedOver.length === 0) return []
  const named = passedOver.slice(0, MOST_NAMED).map(quote).join(', ')
  const more = passedOver.length > MOST_NAMED ? ` and ${String(passedOver.length - MOST_NAMED)} more` : ''
  return [`Passed over as hidden or of no known kind: ${named}${more}.`]
}

/** Finds and unpacks what the paths hold. The files can be read until `use` ends. */
export async function withInputFiles<Result>(
  paths: readonly string[],
  use: (files: InputFile[], notes: string[]) => Promise<Result>,
): Promise<Result> {
  const walk: Walk = { scratch: new Scratch(LIMITS), files: [], passedOver: [], seen: new Set() }
  try {
    for (const path of new Set(paths)) await add(path, walk).catch((error: unknown) => explain(error, path))
    return await use(walk.files, notesOn(walk))
  } finally {
    await walk.scratch.close()
  }
}

/** As `withInputFiles`, for one file that is in memory. */
export async function withUploadedFile<Result>(
  name: string,
  bytes: Buffer,
  limits: Limits,
  use: (files: InputFile[]) => Promise<Result>,
): Promise<Result> {
  const into: Gathering = { scratch: new Scratch(limits), files: [], passedOver: [] }
  const source = { path: escapeControls(name), name, ...inMemory(bytes) }
  try {
    await unpack(source, into)
    if (into.files.length === 0) throw unreadable(source, NO_GAMES)
    return await use(into.files)
  } finally {
    await into.scratch.close()
  }
}
