/**
 * The first halves of Rungs' advisory locks. They spell "Run" and a number, to stay clear of other
 * programs' locks. Number 0 guards migrations.
 */
export const LOCKS = {
  /** Held by whatever changes which variants there are, or how they are related. */
  catalogue: 0x52756e01,
  /** These two go with a family's key. */
  present: 0x52756e02,
  history: 0x52756e03,
} as const
