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
  _extensions: object
  _activeProvider: string
  _runtimeDataModel: DataModel
  _engineConfig: { inlineSchema: string }
  _engine: Engine
  _requestHandler: RequestHandler
  $extends: (extension: object) => Client
}

/** Fails at once on a client that is built differently, rather than leave it unguarded. */
export function internalsOf(client: object): Client {
  const { _originalClient, _appliedParent, _engine, _engineConfig, _requestHandler } =
    client as Partial<Client>
  const parts = [
    _originalClient?._extensions,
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
 * it, by `$extends`, `$transaction` or `$parent`. The client itself is left as it was.
 */
export function withHandler(client: Client, handler: RequestHandler): Client {
  const original = client._originalClient
  const root = Object.create(Object.getPrototypeOf(original) as object) as Client
  Object.assign(root, original, { _originalClient: root, _requestHandler: handler })

  function copy(source: Client): Client {
    const extensions = { append: () => source._extensions }
    const copied = root.$extends.call({ _originalClient: root, _extensions: extensions }, {})
    const parent = source._appliedParent
    const isFirst = parent._extensions === source._extensions
    if (isFirst) root._appliedParent = copied
    return Object.defineProperty(copied, '_appliedParent', { value: isFirst ? copied : copy(parent) })
  }
  return copy(client).$extends({ name: 'readOnly' })
}
