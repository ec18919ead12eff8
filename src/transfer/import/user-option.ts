import { badInput, quote } from '../../errors.js'

/** A name in the files, and the id of the user that it means. */
export interface NamedUser {
  name: string
  id: string
}

/** Reads "Ann Lee=u17". An id may hold equals signs, so one in the name is written twice. */
export function parseUserOption(text: string): NamedUser {
  const [, name, id] = /^((?:[^=]|==)+)=(.+)$/s.exec(text) ?? []
  if (name?.trim() && id?.trim()) return { name: name.replaceAll('==', '=').trim(), id: id.trim() }
  throw badInput('--user', `cannot use ${quote(text)}: write it like --user "Ann Lee=u17".`)
}

export function writeUserOption({ name, id }: NamedUser): string {
  return `${name.replaceAll('=', '==')}=${id.startsWith('=') ? ' ' : ''}${id}`
}
