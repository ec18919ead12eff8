import type { ServerResponse } from 'node:http'
import { badInput, quote, RungsError } from '../errors.js'
import type { Budget } from '../work/budget.js'
import { pause } from '../work/pace.js'
import type { Owner } from '../work/room.js'
import { parseWithPauses } from './json/parse.js'
import { bodyTooLarge, maxBodyBytes, type RequestLimits } from './limits.js'
import { arriving, sizeOfPieces } from './rooms.js'

const JSON_TYPE = /^application\/json\s*(;|$)/i
const strictUtf8 = new TextDecoder('utf-8', { fatal: true })

/** Past this many bytes, a body or a message is read with pauses, and takes a place in the lane of large requests. */
export const LARGE_BODY = 64 * 1024
/** About how many bytes of JSON take, once parsed, the memory of a row. */
const BYTES_PER_ROW = 16

/** Gives undefined unless the request is a POST of JSON. Apollo explains what is wrong with any other. */
export async function readJsonBody(
  response: ServerResponse,
  limits: RequestLimits,
  budget: Budget,
): Promise<{ json: unknown; size: number } | undefined> {
  const { method, headers } = response.req
  if (method !== 'POST' || !JSON_TYPE.test(headers['content-type'] ?? '')) return undefined

  const encoding = headers['content-encoding'] ?? 'identity'
  if (encoding !== 'identity') {
    throw badInput('Content-Encoding', `${quote(encoding)} is not supported. Send the body uncompressed.`)
  }
  const bytes = await readBytes(response, budget.sender, maxBodyBytes(limits), () => bodyTooLarge(limits))
  const size = bytes.length
  // Thousands may have come in one turn.
  await pause(budget.sender)
  try {
    return {
      json: size > LARGE_BODY ? await parseLarge(bytes, limits, budget) : JSON.parse(decode(bytes)),
      size,
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const remedy = 'Send {"query": "…", "variables": {…}}.'
    throw badInput('The request body', `is not valid JSON (${quote(error.message)}). ${remedy}`)
  }
}

export async function parseLarge(bytes: Buffer, limits: RequestLimits, budget: Budget): Promise<unknown> {
  await budget.watch(budget.reserve(bytes.length / BYTES_PER_ROW))
  return budget.watch(parseWithPauses(decode(bytes), limits.maxBodyMb, () => budget.proceed()))
}

/** A client that asks before it sends a body is told to go on only here, so one that is refused need not send it. */
export function readBytes(
  response: ServerResponse,
  owner: Owner,
  most: number,
  tooLarge: () => Error,
): Promise<Buffer> {
  const request = response.req
  const announced = Number(request.headers['content-length'])
  if (announced > most) return Promise.reject(tooLarge())
  if (request.httpVersion === '1.1' && request.headers.expect !== undefined) response.writeContinue()
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    const claim = arriving.claim(owner, () => {
      refuse(
        new RungsError('UNAVAILABLE', 'Too many large requests are arriving at once. Try again shortly.'),
      )
    })

    /** The rest flows by unread. Cutting the connection would keep the refusal from the client. */
    function refuse(error: Error): void {
      request.off('data', collect)
      chunks.length = 0
      claim.release()
      reject(error)
    }

    function collect(chunk: Buffer): void {
      chunks.push(chunk)
      size += chunk.length
      const held = sizeOfPieces(size, chunks.length)
      if (size > most) refuse(tooLarge())
      else if (size !== announced) claim.resize(held)
      const paused = held > LARGE_BODY && !request.isPaused() && pause(owner)
      if (!paused) return
      request.pause()
      void paused.then(() => request.resume())
    }

    request.on('data', collect)
    request.on('end', () => {
      claim.release()
      const join = (): Buffer => Buffer.concat(chunks.splice(0))
      resolve((size > LARGE_BODY ? pause()?.then(join) : undefined) ?? join())
    })
    request.on('error', () => {
      refuse(badInput('The request body', 'was cut short. Send it again.'))
    })
  })
}

function decode(bytes: Buffer): string {
  try {
    return strictUtf8.decode(bytes)
  } catch {
    throw badInput('The request body', 'is not valid UTF-8. Encode it as UTF-8.')
  }
}
