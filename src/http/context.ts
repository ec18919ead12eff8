import type { Caller } from '../access/caller.js'
import type { Service } from '../service.js'
import type { Budget } from '../work/budget.js'
import { Loaders } from './loaders/loaders.js'

export interface Context extends Service {
  caller: Caller
  budget: Budget
  /** Remembers what it has read. Whatever changes the data makes a new one. */
  load: Loaders
  /** To be called once a mutation is so far that one which starts now cannot overtake it. */
  onBegun?: (() => void) | undefined
}

/** One for each operation or page. */
export function createContext(service: Service, caller: Caller, budget: Budget): Context {
  return { ...service, caller, budget, load: new Loaders(service.db, caller, budget) }
}
