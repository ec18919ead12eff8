// An upload is read on a thread with a heap of its own, so that no file, in any format, can hold up the server or kill it.
import { buffer } from 'node:stream/consumers'
import { chunksOf, present } from '../../collections.js'
import { codeOf } from '../../db/error-code.js'
import { RungsError, type ErrorCode } from '../../errors.js'
import { openFile, type FileOptions, type OpenFile } from '../../formats/detect.js'
import { inMemory } from '../../formats/files/source.js'
import type { Finding, InputFile } from '../../formats/format.js'
import { onThread } from '../../work/thread.js'
import { checkUploadSize, tooLarge } from './uploads.js'

const HEAP_MB = 512
const MOST_MINUTES = 5
/** The server takes in a batch without a pause. */
const BATCH_CHARACTERS = 200_000

type Order =
  { open: Pick<InputFile, 'path' | 'name'>; bytes: Uint8Array; options: FileOptions } | 'next' | 'close'

interface Reply {
  format?: string
  findings?: Finding[] | undefined
  /** It would not cross from the thread as what it is. */
  refusal?: { code: ErrorCode; message: string; details: readonly string[] }
}

/** On the thread. Uploads take turns, so one file is open at a time. */
let batches: AsyncGenerator<Finding[], undefined> | undefined

async function* inSmallBatches({ findings }: OpenFile): AsyncGenerator<Finding[], undefined> {
  for await (const batch of findings)
    yield* chunksOf(batch, BATCH_CHARACTERS, (each) => JSON.stringify(each).length)
}

/** @public The thread finds it by its name. */
export async function readHere(order: Order): Promise<Reply> {
  try {
    if (order === 'next') return { findings: (await present(batches).next()).value }
    await batches?.return(undefined)
    batches = undefined
    if (order === 'close') return {}

    const whole = Buffer.from(order.bytes.buffer, order.bytes.byteOffset, order.bytes.length)
    const file = await openFile(
      { ...order.open, ...inMemory(whole) },
      { ...order.options, checkSize: checkUploadSize },
    )
    batches = inSmallBatches(file)
    return { format: file.format }
  } catch (error) {
    if (!(error instanceof RungsError)) throw error
    return { refusal: { code: error.code, message: error.message, details: error.details } }
  }
}

const readOnThread = onThread(import.meta.url, readHere, HEAP_MB)

/** For the files of one upload, in its turn. */
export function uploadReader(
  options: FileOptions,
  unwanted?: AbortSignal,
): (file: InputFile) => Promise<OpenFile> {
  const deadline = AbortSignal.timeout(MOST_MINUTES * 60_000)

  const signal = unwanted ? AbortSignal.any([deadline, unwanted]) : deadline

  async function ask(order: Order): Promise<Reply> {
    const { refusal, ...reply } = await readOnThread(order, signal).catch((error: unknown) => {
      unwanted?.throwIfAborted()
      if (deadline.aborted)
        throw tooLarge(`An upload may take ${String(MOST_MINUTES)} minutes to read, and this takes longer`)
      if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error
      throw tooLarge('This file takes more memory to read than an upload may have')
    })
    if (refusal) throw new RungsError(refusal.code, refusal.message, refusal)
    return reply
  }

  async function* findings(): AsyncGenerator<Finding[]> {
    try {
      for (let batch; (batch = (await ask('next')).findings);) yield batch
    } finally {
      await readOnThread('close')
    }
  }

  return async (file) => {
    const { format } = await ask({
      open: { path: file.path, name: file.name },
      bytes: await buffer(file.bytes()),
      options,
    })
    return { format: present(format), findings: findings() }
  }
}
