import type { Caller } from '../access/caller.js'
import type { Service } from '../service.js'
import { Loaders } from './loaders/loaders.js'

export interface Context extends Service {
  caller: Caller
  load: Loaders
}

/** One for each operation. */
export function createContext(service: Service, caller: Caller): Context {
  return { ...service, caller, load: new Loaders(service.db, caller) }
}
