import type { Caller } from '../access/caller.js'
import type { Context } from '../http/context.js'
import type { Html } from './html.js'

/** One request for a page. */
export interface Visit extends Context {
  query: (name: string) => string | undefined
  /** What a form must send back to show that it is ours. Empty unless signed in. */
  formToken: string
  /** Aborted once the visitor has left without a whole answer. */
  hungUp: AbortSignal
}

export interface Page {
  title: string
  body: Html
  status?: number
  /** Further files of public/, in order. */
  assets?: readonly string[]
}

export function mayReport(caller: Caller): boolean {
  return caller !== null && caller.role !== 'READER'
}
