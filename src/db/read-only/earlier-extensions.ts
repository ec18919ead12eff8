import { Binder, isObject, isPrismaPromise, startingIn } from './bind.js'
import type { Extension, QueryHook } from './internals.js'
import { currentScope, type Enter } from './scope.js'

function mapValues(object: object | undefined, map: (value: unknown) => unknown): object | undefined {
  if (!object) return undefined
  return Object.fromEntries(Reflect.ownKeys(object).map((key) => [key, map(Reflect.get(object, key))]))
}

/** Calls `work` in the scope, and starts there the Prisma promise that it may return. */
function callIn(enter: Enter, work: () => unknown): unknown {
  const result = enter(work)
  return isPrismaPromise(result) ? startingIn(enter, result) : result
}

/** Hooks are listed by operation, or by model and then operation. */
function scopedHooks(hooks: unknown, enter: Enter): unknown {
  if (isObject(hooks)) return mapValues(hooks, (inner) => scopedHooks(inner, enter))
  if (typeof hooks !== 'function') return hooks
  const scoped: QueryHook = (call) => {
    // `query` leads on to the hooks of later extensions, which are not this one's code.
    const leave = currentScope()
    const query = (...args: unknown[]): unknown => callIn(leave, () => call.query(...args))
    return callIn(enter, () => (hooks as QueryHook)({ ...call, query }))
  }
  return scoped
}

/** The same extension, with all of its code run in the scope. */
export function scopedExtension(extension: Extension, enter: Enter): Extension {
  const binder = new Binder(enter)
  // An instance that hangs on a client is a service. A Map, a Date and their like stay as they are.
  const member = (value: unknown): unknown =>
    isObject(value) &&
    Object.prototype.toString.call(value) === '[object Object]' &&
    value.constructor !== Object
      ? binder.proxy(value)
      : binder.bind(value)
  const byModel = (models: object | undefined, map: (value: unknown) => unknown): object | undefined =>
    mapValues(models, (members) => mapValues(members as object | undefined, map))
  return {
    ...extension,
    client: mapValues(extension.client, member),
    model: byModel(extension.model, member),
    result: byModel(extension.result, binder.bind),
    query: mapValues(extension.query, (hooks) => scopedHooks(hooks, enter)),
  }
}
