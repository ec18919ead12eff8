import Papa from 'papaparse'
import { stringify } from 'yaml'
import { escapeControls } from '../../errors.js'
import type { ExportFormat } from './choices.js'
import type { Cell, Subject } from './subject.js'

type Encoder = <Item>(batches: AsyncIterable<Item[]>, subject: Subject<Item>) => AsyncIterable<string>

/** What a spreadsheet would run, and the apostrophe that prevents it, so that a reader can always take one off. */
const NEEDS_APOSTROPHE = /^[=+\-@\t']/

/** `compat` also quotes what older readers would not take for text, such as `no` and dates. */
const YAML_STYLE = { aliasDuplicateObjects: false, lineWidth: 0, compat: 'yaml-1.1' }

function csvLines(rows: Cell[][]): string {
  return `${Papa.unparse(rows, { escapeFormulae: NEEDS_APOSTROPHE })}\r\n`
}

export const ENCODERS: Record<ExportFormat, Encoder> = {
  async *csv(batches, subject) {
    yield csvLines([[...subject.header]])
    for await (const items of batches) yield csvLines(items.flatMap((item) => subject.rowsOf(item)))
  },

  async *jsonl(batches) {
    for await (const items of batches) {
      yield items.map((item) => `${escapeControls(JSON.stringify(item))}\n`).join('')
    }
  },

  async *yaml(batches) {
    let isEmpty = true
    for await (const items of batches) {
      isEmpty = false
      yield stringify(items, YAML_STYLE)
    }
    if (isEmpty) yield '[]\n'
  },
}
