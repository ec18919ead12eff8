import type { IncomingMessage } from 'node:http'
import { badInput, quote } from '../errors.js'
import { bodyTooLarge, maxBodyBytes, type RequestLimits } from './limits.js'

const JSON_TYPE = /^application\/json\s*(;|$)/i
const strictUtf8 = new TextDecoder('utf-8', { fatal: true })

/** Gives undefined unless the request is a POST of JSON. Apollo explains what is wrong with any other. */
export async function readJsonBody(request: IncomingMessage, limits: RequestLimits): Promise<unknown> {
  const { method, headers } = request
  if (method !== 'POST' || !JSON_TYPE.test(headers['content-type'] ?? '')) return undefined
  if (Number(headers['content-length']) > maxBodyBytes(limits)) throw bodyTooLarge(limits)

  const encoding = headers['content-encoding'] ?? 'identity'
  if (encoding !== 'identity') {
    throw badInput('Content-Encoding', `${quote(encoding)} is not supported. Send the body uncompressed.`)
  }
  return parseJson(decode(await readBytes(request, limits)))
}

export function readBytes(request: IncomingMessage, limits: RequestLimits): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    request.on('data', function collect(chunk: Buffer): void {
      chunks.push(chunk)
      size += chunk.length
      if (size <= maxBodyBytes(limits)) return
      // The rest flows by unread. Cutting the connection would keep the refusal from the client.
      request.off('data', collect)
      chunks.length = 0
      reject(bodyTooLarge(limits))
    })
    request.on('end', () => {
      resolve(Buffer.concat(chunks))
    })
    request.on('error', () => {
      reject(badInput('The request body', 'was cut short. Send it again.'))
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

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const detail = quote((error as SyntaxError).message)
    throw badInput(
      'The request body',
      `is not valid JSON (${detail}). Send {"query": "…", "variables": {…}}.`,
    )
  }
}
