import { isUtf8 } from 'node:buffer'
import { RungsError } from '../errors.js'

const BEARER = /^Bearer +/i

export function keyFromHeader(header: string | undefined): string | undefined {
  if (!header) return undefined
  if (!BEARER.test(header)) {
    throw new RungsError('UNAUTHENTICATED', 'Send the key in the form "Authorization: Bearer KEY".')
  }
  // Node reads headers as Latin-1, but curl and most other clients write them as UTF-8.
  const bytes = Buffer.from(header.replace(BEARER, ''), 'latin1')
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1')
}

export function keyFromConnection(params: Readonly<Record<string, unknown>> = {}): string | undefined {
  const authorization = params.authorization ?? params.Authorization ?? ''
  if (typeof authorization !== 'string') {
    throw new RungsError('UNAUTHENTICATED', 'Send the key as a string in connectionParams.authorization.')
  }
  return authorization === '' ? undefined : authorization.replace(BEARER, '')
}
