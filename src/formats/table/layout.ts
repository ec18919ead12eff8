import type { Finding } from '../format.js'
import type { Column, Row } from './cells.js'
import type { Calendar } from './details.js'

/** One understanding of a table's columns. */
export interface Layout {
  findings: Finding[]
  /** The column whose dates may need an order. */
  date: Column | undefined
  /** `rows` gives the rows below the header, and may be called more than once. */
  read(rows: () => AsyncIterable<Row[]>, calendar: Calendar): AsyncIterable<Finding[]>
}
