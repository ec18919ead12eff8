import { posix } from 'node:path'
import type { Parts, XmlHandlers } from './parts.js'

export interface Workbook {
  sheets: { name: string; part: string; hidden: boolean }[]
  strings: string[]
  /** For each cell style, whether it shows a number as a date or time. */
  dateStyles: boolean[]
  from1904: boolean
}

/** Gathers a string or a value from its runs, leaving out formulas and phonetic guides. */
export function textCollector(): Required<XmlHandlers> & { take(): string } {
  let collected = ''
  let isText = false
  let isGuide = false
  return {
    open(name): void {
      if (name === 'rPh') isGuide = true
      isText = !isGuide && (name === 't' || name === 'v')
    },
    text(text): void {
      if (isText) collected += text
    },
    close(name): void {
      if (name === 'rPh') isGuide = false
      isText = false
    },
    take(): string {
      const text = collected
      collected = ''
      return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    },
  }
}

async function readStrings(parts: Parts, part: string): Promise<string[]> {
  const strings: string[] = []
  const collector = textCollector()
  await parts.read(part, {
    ...collector,
    close(name) {
      collector.close(name)
      if (name === 'si') strings.push(collector.take())
    },
  })
  return strings
}

function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)
}

async function readDateStyles(parts: Parts, part: string): Promise<boolean[]> {
  const custom = new Map<string, boolean>()
  const styles: boolean[] = []
  let inCellStyles = false
  await parts.read(part, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt')
        custom.set(
          numFmtId,
          /[dmyhs]/i.test(formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')),
        )
      if (name === 'cellXfs') inCellStyles = true
      if (name === 'xf' && inCellStyles) styles.push(custom.get(numFmtId) ?? isBuiltInDate(+numFmtId))
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false
    },
  })
  return styles
}

export async function readWorkbook(parts: Parts): Promise<Workbook> {
  // Each part is found by the id of its relationship, and by the last word of its type.
  const targets = new Map<string | undefined, string>()
  await parts.read('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Type = '', Target }) {
      if (Target === undefined) return
      const part = posix.resolve('/xl', Target).slice(1)
      targets.set(Id, part).set(posix.basename(Type), part)
    },
  })
  const sheets: Workbook['sheets'] = []
  let from1904 = false
  await parts.read('xl/workbook.xml', {
    open(element, { name = '', state = 'visible', date1904, ...others }) {
      if (element === 'workbookPr' && (date1904 === '1' || date1904 === 'true')) from1904 = true
      const part = targets.get(Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1] ?? '')
      if (element === 'sheet' && part) sheets.push({ name, part, hidden: state !== 'visible' })
    },
  })
  return {
    sheets,
    from1904,
    strings: await readStrings(parts, targets.get('sharedStrings') ?? 'xl/sharedStrings.xml'),
    dateStyles: await readDateStyles(parts, targets.get('styles') ?? 'xl/styles.xml'),
  }
}
