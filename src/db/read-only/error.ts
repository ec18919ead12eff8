export type WriteAction = 'create' | 'update' | 'delete'

/** What a call tried to do. Raw SQL has no model, and a write to whole rows may have no field. */
export interface RefusedWrite {
  action: WriteAction | 'raw'
  model?: string | undefined
  field?: string | undefined
}

function describe({ action, model, field }: RefusedWrite): string {
  if (!model) return 'Raw SQL is read-only: it must be one statement that changes nothing.'
  if (field) return `${model}.${field} is read-only.`
  return `${model} is read-only: its rows cannot be ${action}d.`
}

/** A write to protected data was refused, and changed nothing. */
export class ReadOnlyError extends Error {
  override readonly name = 'ReadOnlyError'
  readonly code = 'READ_ONLY'
  readonly model: string | undefined
  readonly field: string | undefined

  constructor(write: RefusedWrite, remedy?: string, options?: ErrorOptions) {
    super(remedy ? `${describe(write)} ${remedy}` : describe(write), options)
    this.model = write.model
    this.field = write.field
  }
}
