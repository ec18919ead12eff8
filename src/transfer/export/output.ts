import { randomBytes } from 'node:crypto'
import { constants, createWriteStream, openSync } from 'node:fs'
import { open, realpath, rename, rm, stat } from 'node:fs/promises'
import { Socket } from 'node:net'
import { dirname, join } from 'node:path'
import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { createGzip } from 'node:zlib'
import { codeOf } from '../../db/error-code.js'
import { quote, SetupError } from '../../errors.js'

export interface StreamOptions {
  gzip: boolean
  signal?: AbortSignal
}

interface FileOptions extends StreamOptions {
  mode?: number
  /** Asked once all is written. False leaves no file. */
  keep?: () => boolean
}

const LOOK_FOR_READER_MS = 50

const REMEDIES: Partial<Record<string, string>> = {
  ENOENT: 'its folder does not exist. Make it first',
  ENOTDIR: 'a part of its path is not a folder. Choose another',
  EISDIR: 'it is a folder. Name a file in it',
  EACCES: 'this user may not write there. Choose another place',
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: 'the disk is full. Make room, or choose another place',
}

export function explainWriteFailure(path: string, error: unknown): unknown {
  if (!(error instanceof Error)) return error
  if (error.name === 'AbortError') return new SetupError(`Stopped before ${quote(path)} was written.`)
  if (!('syscall' in error)) return error
  const code = codeOf(error) ?? error.message
  const remedy = REMEDIES[code] ?? `the system answered ${code}. Choose another place`
  return new SetupError(`Cannot write ${quote(path)}: ${remedy}.`, { cause: error })
}

/** A reader that leaves early, as `head` does, ends this quietly. */
export async function writeStream(
  destination: Writable,
  text: AsyncIterable<string>,
  { gzip, signal }: StreamOptions,
): Promise<void> {
  try {
    await (gzip
      ? pipeline(text, createGzip(), destination, { signal })
      : pipeline(text, destination, { signal }))
  } catch (error) {
    if (codeOf(error) !== 'EPIPE') throw error
  }
}

/** Makes a rename outlast a power cut, on the systems that can. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined)
  await handle?.sync().catch(() => undefined)
  await handle?.close()
}

async function replace(path: string, text: AsyncIterable<string>, options: FileOptions): Promise<void> {
  const temporary = join(dirname(path), `.rungs-${randomBytes(6).toString('hex')}.partial`)
  const file = await open(temporary, 'wx', options.mode)
  try {
    await writeStream(file.createWriteStream({ flush: true }), text, options)
    if (options.keep?.() === false) return
    await rename(temporary, path)
    await syncFolder(dirname(path))
  } finally {
    await rm(temporary, { force: true })
  }
}

/** The usual way to open and write a named pipe waits for its reader where no signal reaches. */
async function openPipe(path: string, signal: AbortSignal | undefined): Promise<Writable> {
  for (;;) {
    try {
      return new Socket({ fd: openSync(path, constants.O_WRONLY | constants.O_NONBLOCK), readable: false })
    } catch (error) {
      if (codeOf(error) !== 'ENXIO') throw error
    }
    await sleep(LOOK_FOR_READER_MS, undefined, { signal })
  }
}

/** The file appears whole, or what was there stays. */
export async function writeWhole(
  path: string,
  text: AsyncIterable<string>,
  options: FileOptions,
): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined)
    if (!existing) await replace(path, text, options)
    else if (existing.isFile()) await replace(await realpath(path), text, { mode: existing.mode, ...options })
    // A device or a named pipe must not be replaced by a file.
    else
      await writeStream(
        existing.isFIFO() ? await openPipe(path, options.signal) : createWriteStream(path),
        text,
        options,
      )
  } catch (error) {
    throw explainWriteFailure(path, error)
  }
}
