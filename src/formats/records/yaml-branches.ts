import { isMap, isScalar, isSeq, visit, type Document } from 'yaml'
import type { InputFile } from '../format.js'
import type { Text } from '../text/text.js'
import { LARGEST_HELD, type Branch, type Branches } from './branch.js'
import { isList, isObject } from './values.js'
import { MOST_ALIASES, readDocuments, type LineOf } from './yaml-documents.js'
import { partsOf } from './yaml-parts.js'

const MOST_VALUES = 2_000_000
const DEEPEST = 100

/** A name such as 007 is not the number 7. */
function keepSpellings(document: Document): void {
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source
    },
  })
}

function branchesIn(document: Document, lineOf: LineOf): Branch[] {
  keepSpellings(document)
  const whole: unknown = document.toJS({ maxAliasCount: MOST_ALIASES })
  const lines = new Map<unknown, number>()
  let values = 0
  // It follows aliases too, since they can make a few lines endless.
  function findLines(value: unknown, node: unknown, depth: number): void {
    if (++values > MOST_VALUES || depth > DEEPEST) throw new RangeError('A record is too large or too deep')
    if (!isList(value) && !isObject(value)) return
    if (isMap(node) || isSeq(node)) lines.set(value, lineOf(node))
    const nodes = new Map<string, unknown>(
      isMap(node)
        ? node.items.map((pair) => [isScalar(pair.key) ? String(pair.key.value) : '', pair.value])
        : [],
    )
    for (const [key, item] of Object.entries(value)) {
      findLines(item, isSeq(node) ? node.items[+key] : nodes.get(key), depth + 1)
    }
  }
  findLines(whole, document.contents, 0)
  return whole === null ? [] : [{ value: whole, line: lineOf(document.contents), lines }]
}

/** Parsing YAML is slow, so a file that is small enough is parsed only once. */
export function yamlBranches(file: InputFile, text: Text): Branches {
  let held: Branch[][] | undefined
  async function* parse(): AsyncGenerator<Branch[]> {
    let kept: Branch[][] | undefined = []
    let size = 0
    for await (const part of partsOf(file, text.lines(), true)) {
      const branches = readDocuments({ ...part, path: file.path }, branchesIn)
      if ((size += part.text.length) > LARGEST_HELD) kept = undefined
      kept?.push(branches)
      yield branches
    }
    held = kept
  }
  return () => held ?? parse()
}
