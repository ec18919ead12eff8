/**
 * The first halves of Rungs' advisory locks. They spell "Run" and a number, to stay clear of other
 * programs' locks. Number 0 guards migrations.
 */
export const LOCKS = {
  /** Held by whatever changes which variants there are, or how they are related. */
  catalogue: 0x52756e01,
  /** With a family's key, orders that family's writes across all servers. */
  family: 0x52756e02,
} as const
