// Ties code to a scope, though it is called later and from outside.
import { types } from 'node:util'
import type { PrismaPromise } from './internals.js'
import type { Enter } from './scope.js'

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function isPrismaPromise(value: unknown): value is PrismaPromise {
  return isObject(value) && Reflect.get(value, Symbol.toStringTag) === 'PrismaPromise'
}

/** A Prisma promise does nothing until it is awaited or put in a batch. The caller's callbacks stay outside. */
export function startingIn(
  enter: Enter,
  promise: PrismaPromise,
  map = (value: unknown) => value,
): PrismaPromise {
  const start = (): Promise<unknown> => enter(() => promise.then()).then(map)
  return {
    [Symbol.toStringTag]: 'PrismaPromise',
    then: (...callbacks) => start().then(...callbacks),
    catch: (callback) => start().catch(callback),
    finally: (callback) => start().finally(callback),
    requestTransaction: (batch) =>
      enter(() => (promise.requestTransaction?.(batch) ?? promise).then()).then(map),
  }
}

/** Clients, models and rows with computed fields are proxies. Instances of classes count as data. */
function holdsCode(value: unknown, seen = new Set<object>()): boolean {
  if (typeof value === 'function') return true
  if (!isObject(value) || seen.has(value)) return false
  if (types.isProxy(value) || types.isPromise(value) || types.isGeneratorObject(value)) return true
  seen.add(value)
  if (Array.isArray(value)) return value.some((item) => holdsCode(item, seen))
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype !== Object.prototype && prototype !== null) return false
  return Reflect.ownKeys(value).some((key) => {
    const property = Reflect.getOwnPropertyDescriptor(value, key)
    return property?.get !== undefined || holdsCode(property?.value, seen)
  })
}

export class Binder {
  readonly #bound = new WeakMap<object, object>()
  readonly #originals = new WeakMap<object, object>()

  constructor(private readonly enter: Enter) {}

  /** Data as it is. Anything else in a form whose functions run in the scope, as do those that they return. */
  readonly bind = (value: unknown): unknown => {
    if (!holdsCode(value) || this.#originals.has(value as object)) return value
    if (types.isPromise(value)) return value.then(this.bind)
    return Array.isArray(value) ? value.map(this.bind) : this.proxy(value as object)
  }

  /** A stand-in for the object, whatever it holds. */
  proxy(original: object): object {
    const known = this.#bound.get(original)
    if (known) return known
    // A proxy may not replace the properties of a frozen target.
    const target = typeof original === 'object' && Object.isFrozen(original) ? { ...original } : original
    const bound = new Proxy(target, this.#traps(original))
    this.#bound.set(original, bound)
    this.#originals.set(bound, original)
    return bound
  }

  #traps(original: object): ProxyHandler<object> {
    const lazy = isPrismaPromise(original) ? startingIn(this.enter, original, this.bind) : undefined
    return {
      get: (target, key): unknown => {
        if (lazy && Object.hasOwn(lazy, key)) return Reflect.get(lazy, key)
        const value = this.enter((): unknown => Reflect.get(original, key))
        const property = Reflect.getOwnPropertyDescriptor(target, key)
        const isFixed = property?.configurable === false && property.writable === false
        return isFixed || key === 'constructor' || key === 'prototype' ? value : this.bind(value)
      },
      set: (_, key, value) => Reflect.set(original, key, value),
      apply: (_, self: object, args: unknown[]) => {
        // Private fields and built-in methods do not work through a proxy.
        const receiver = this.#originals.get(self) ?? self
        return this.bind(this.enter((): unknown => Reflect.apply(original as () => unknown, receiver, args)))
      },
    }
  }
}
