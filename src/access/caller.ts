import { quote, RungsError } from '../errors.js'

/** Each role may do all that the ones before it may. */
export const ROLES = ['READER', 'REPORTER', 'ADMIN'] as const
export type Role = (typeof ROLES)[number]

export interface KeyHolder {
  keyId: string
  role: Role
  /** The ids of the variants that the key is limited to. Null for all. */
  variants: readonly string[] | null
}

/** Null for someone who has shown no key. */
export type Caller = KeyHolder | null

export function requireRole(caller: Caller, role: Role): asserts caller is KeyHolder {
  if (!caller) {
    throw new RungsError('UNAUTHENTICATED', 'This needs an API key: send it as "Authorization: Bearer KEY".')
  }
  if (ROLES.indexOf(caller.role) < ROLES.indexOf(role)) {
    throw new RungsError('FORBIDDEN', `This needs a key with the role ${role}, and yours is ${caller.role}.`)
  }
}

/** For what reaches across variants: keys, and who a user is. */
export function requireUnlimitedAdmin(caller: Caller): asserts caller is KeyHolder {
  requireRole(caller, 'ADMIN')
  if (caller.variants === null) return
  throw new RungsError('FORBIDDEN', 'This needs an ADMIN key that is not limited to some variants.')
}

export function hasAccessTo(caller: Caller, variantId: string): boolean {
  return caller?.variants?.includes(variantId) ?? true
}

export function requireAccessTo(caller: Caller, variantId: string): void {
  if (hasAccessTo(caller, variantId)) return
  throw new RungsError(
    'FORBIDDEN',
    `Your key does not hold for the variant ${quote(variantId)}: use one that does.`,
  )
}

/** For what callers store beside the public record, such as metadata. */
export function forKeyHolders<Value>(caller: Caller, value: Value): Value | null {
  return caller ? value : null
}

/** Whoever can run commands against the database may do everything anyway. */
export const COMMAND_LINE: KeyHolder = { keyId: 'command line', role: 'ADMIN', variants: null }
