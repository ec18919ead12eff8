/** A parsed part of a file: a whole document, or one item of a list that is too long to hold. */
export interface Branch {
  /** Undefined for a line that could not be parsed. */
  value: unknown
  line: number
  /** For an item, the keys that lead to its list. */
  under?: readonly string[] | undefined
  /** Where the lists and objects within it start, if that is known. */
  lines?: Map<unknown, number>
}

/** Starts from the top of the file each time that it is called. */
export type Branches = () => AsyncIterable<Branch[]> | Iterable<Branch[]>

/** In characters. A file up to this size is parsed once and kept, and so may have any shape. */
export const LARGEST_HELD = 20_000_000
