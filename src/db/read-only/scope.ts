// An extension applied before the guard may keep the client that it was given, and nothing shows whether it has.
// So its code runs in a scope, within which that client is guarded too.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Engine } from './internals.js'
import type { Policy } from './policy.js'

/** Runs the work, and whatever it starts, in a scope. */
export type Enter = <Result>(work: () => Result) => Result

const scopes = new AsyncLocalStorage<{ engine: Engine; policy: Policy }[] | undefined>()

/** Adds a policy to the scope that is current on each entry. */
export function scopeWith(engine: Engine, policy: Policy): Enter {
  return (work) => {
    const guards = scopes.getStore() ?? []
    return guards.some((guard) => guard.policy === policy)
      ? work()
      : scopes.run([...guards, { engine, policy }], work)
  }
}

/** A way back to the scope that is current now. */
export function currentScope(): Enter {
  const guards = scopes.getStore()
  return (work) => scopes.run(guards, work)
}

export function policiesInScope(engine: Engine): Policy[] {
  return (scopes.getStore() ?? []).filter((guard) => guard.engine === engine).map(({ policy }) => policy)
}
