import { hash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'

const FOLDER = new URL('../../public/', import.meta.url)
const TYPES: Partial<Record<string, string>> = {
  js: 'text/javascript',
  css: 'text/css',
  svg: 'image/svg+xml',
}

const files = new Map<string, { bytes: Buffer; etag: string }>()

/** False if there is no such file. */
export async function sendAsset(
  request: IncomingMessage,
  response: ServerResponse,
  name: string,
): Promise<boolean> {
  const type = TYPES[/^(?:vendor\/)?[\w-]+\.(\w+)$/.exec(name)?.[1] ?? '']
  const bytes =
    typeof type === 'string' &&
    (files.get(name)?.bytes ?? (await readFile(new URL(name, FOLDER)).catch(() => undefined)))
  if (!bytes) return false
  const file = files.get(name) ?? { bytes, etag: `"${hash('sha1', bytes)}"` }
  files.set(name, file)

  const isKnown = request.headers['if-none-match'] === file.etag
  response.writeHead(isKnown ? 304 : 200, {
    'content-type': `${type}; charset=utf-8`,
    etag: file.etag,
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
  })
  response.end(isKnown ? undefined : bytes)
  return true
}
