import { randomUUID } from 'node:crypto'
import { open, unlink, type FileHandle } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pause } from '../../work/pace.js'
import { unreadable, type InputFile } from '../format.js'

/** A file that can be read from any point. */
export interface Source extends InputFile {
  size: number
  bytes(start?: number, end?: number): AsyncIterable<Buffer>
}

const CHUNK_BYTES = 64 * 1024

async function* range(handle: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let at = start; at < end;) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - at))
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, at)
    if (bytesRead === 0) return
    yield buffer.subarray(0, bytesRead)
    at += bytesRead
  }
}

export function onDisk(location: string, size: number): Pick<Source, 'size' | 'bytes'> {
  return {
    size,
    async *bytes(start = 0, end = size) {
      const handle = await open(location)
      try {
        yield* range(handle, start, end)
      } finally {
        await handle.close()
      }
    },
  }
}

export function inMemory(whole: Buffer): Pick<Source, 'size' | 'bytes'> {
  return {
    size: whole.length,
    async *bytes(start = 0, end = whole.length) {
      const part = whole.subarray(start, end)
      for (let at = 0; at < part.length; at += CHUNK_BYTES) {
        await pause()
        yield part.subarray(at, at + CHUNK_BYTES)
      }
    },
  }
}

export interface Limits {
  megabytes: number
  entries: number
  /** For what workbooks hold. Without it, only their reader's own limits apply. */
  workbookMegabytes?: number
  refusal?: (file: Pick<InputFile, 'path'>, limit: string) => Error
}

/**
 * Holds all that one import unpacks, end to end in one temporary file. The file loses its name as soon
 * as it is open, so not even a killed process leaves it behind.
 */
export class Scratch {
  readonly #limits: Limits
  #handle: FileHandle | undefined
  #size = 0
  #entries = 0
  #workbookSize = 0

  constructor(limits: Limits) {
    this.#limits = limits
  }

  checkRoom(file: Pick<InputFile, 'path'>, bytes: number): void {
    if (this.#size + bytes <= this.#limits.megabytes * 1024 * 1024) return
    this.#refuseAsTold(file, `${String(this.#limits.megabytes)} MB`)
    const limit = `${String(this.#limits.megabytes)} MB that an import may take from archives and pipes`
    throw unreadable(file, `goes past the ${limit}: import it as plain files, which have no such limit.`)
  }

  countEntries(file: Pick<InputFile, 'path'>, entries: number): void {
    this.#entries += entries
    if (this.#entries <= this.#limits.entries) return
    this.#refuseAsTold(file, `${String(this.#limits.entries)} files`)
    const limit = `${String(this.#limits.entries)} entries that an import may take from archives`
    throw unreadable(file, `goes past the ${limit}: unpack it and import the folder.`)
  }

  countWorkbook(file: Pick<InputFile, 'path'>, bytes: number): void {
    const { workbookMegabytes = Infinity } = this.#limits
    this.#workbookSize += bytes
    if (this.#workbookSize > workbookMegabytes * 1024 * 1024)
      this.#refuseAsTold(file, `${String(workbookMegabytes)} MB of sheets`)
  }

  async keep(file: Pick<InputFile, 'path' | 'name'>, chunks: AsyncIterable<Buffer>): Promise<Source> {
    const handle = (this.#handle ??= await openNameless().catch(refuseFor(file)))
    const offset = this.#size
    for await (const chunk of chunks) {
      this.checkRoom(file, chunk.length)
      await handle.appendFile(chunk).catch(refuseFor(file))
      this.#size += chunk.length
    }
    const size = this.#size - offset
    const bytes: Source['bytes'] = (start = 0, end = size) =>
      range(handle, offset + start, offset + Math.min(end, size))
    return { path: file.path, name: file.name, size, bytes }
  }

  async close(): Promise<void> {
    await this.#handle?.close()
  }

  #refuseAsTold(file: Pick<InputFile, 'path'>, limit: string): void {
    if (this.#limits.refusal) throw this.#limits.refusal(file, limit)
  }
}

async function openNameless(): Promise<FileHandle> {
  const path = join(tmpdir(), `rungs-import-${randomUUID()}`)
  const handle = await open(path, 'ax+', 0o600)
  await unlink(path)
  return handle
}

function refuseFor(file: Pick<InputFile, 'path'>): (error: NodeJS.ErrnoException) => never {
  return ({ code = 'error' }) => {
    throw unreadable(file, `cannot be unpacked into ${tmpdir()} (${code}): set TMPDIR to a folder with room.`)
  }
}
