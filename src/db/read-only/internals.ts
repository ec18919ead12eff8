// Prisma's public hooks run before those of later extensions, and cannot add a statement to a transaction.
// The guard therefore sits below them. These are all the private parts of Prisma 7 that it relies on.
import type { DataModel } from './schema.js'

/** A call as the engine receives it, after every query hook has had its say. */
export interface Query {
  modelName?: string
  action: string
  query: { arguments?: Record<string, unknown>; selection: object }
}

export interface RawResult<Row> {
  data: { queryRaw: { rows: Row[] } }
}

export interface PrismaPromise extends Promise<unknown> {
  requestTransaction?: (batch: object) => Promise<unknown>
}

export type QueryHook = (call: { query: (...args: unknown[]) => unknown }) => unknown

/** What `$extends` was given, once any function around it has run. */
export interface Extension {
  name?: string
  client?: object
  model?: object
  query?: object
  result?: object
}

export interface Transaction {
  id: string
}

export interface BatchOptions {
  transaction?: { kind: 'itx'; options: Transaction } | { kind: 'batch'; options: object }
}

export interface Engine {
  request: (query: Query, options: { interactiveTransaction?: Transaction | undefined }) => Promise<unknown>
  requestBatch: (queries: Query[], options: BatchOptions) => Promise<unknown[]>
  /** `start` takes options, and `commit` and `rollback` take what it returned. */
  transaction: (
    action: 'start' | 'commit' | 'rollback',
    headers: object,
    argument: { id?: string; newTxId?: string },
  ) => Promise<Transaction>
}

export interface RequestHandler {
  request: (request: { protocolQuery: Query }) => Promise<unknown>
}

export interface Client {
  _originalClient: Client
  _appliedParent: Client
  /** `head` is the extension that this client adds to its parent. */
  _extensions: { head?: { extension: Extension } }
  _activeProvider: string
  _runtimeDataModel: DataModel
  _engineConfig: { inlineSchema: string }
  _engine: Engine
  _requestHandler: RequestHandler
  $extends: (extension: Extension) => Client
}

/** Fails at once on a client that is built differently, rather than leave it unguarded. */
export function internalsOf(client: object): Client {
  const { _originalClient, _appliedParent, _engine, _engineConfig, _requestHandler } =
    client as Partial<Client>
  const parts = [
    _originalClient?._extensions && 'head' in _originalClient._extensions,
    _appliedParent,
    _engine?.request,
    _engine?.requestBatch,
    _engine?.transaction,
    _engineConfig?.inlineSchema,
    _requestHandler?.request,
  ]
  if (!parts.every(Boolean)) throw new Error('readOnly needs a client of Prisma 7.')
  return client as Client
}

/**
 * A copy of the client whose requests go to `handler`. So do those of every client that can be reached from
 * it, by `$extends`, `$transaction` or `$parent`. Its extensions pass through `adapt`. The client itself
 * is left as it was.
 */
export function withHandler(
  client: Client,
  handler: RequestHandler,
  adapt: (extension: Extension) => Extension,
): Client {
  const original = client._originalClient
  const root = Object.create(Object.getPrototypeOf(original) as object) as Client
  Object.assign(root, original, { _originalClient: root, _requestHandler: handler })

  // Only `$extends` can give a client its models, so the first copy comes from one that adds nothing.
  const first = root.$extends.call(
    { _originalClient: root, _extensions: { append: () => root._extensions } },
    {},
  )
  root._appliedParent = Object.defineProperty(first, '_appliedParent', { value: first })

  function copy({ _extensions: { head }, _appliedParent: parent }: Client): Client {
    return head ? root.$extends.call(copy(parent), adapt(head.extension)) : first
  }
  return copy(client).$extends({ name: 'readOnly' })
}
