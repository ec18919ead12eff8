import { posix } from 'node:path'
import type { Parts, XmlHandlers } from './parts.js'
import { readStyles, type NumberStyle } from './styles.js'

export interface Workbook {
  sheets: { name: string; part: string; hidden: boolean }[]
  strings: string[]
  styles: NumberStyle[]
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
      // Some programs write a number before the text that stands for it.
      if (name === 'is') collected = ''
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

/** The parts that a part refers to, by the id of each relationship and by the last word of its type. */
async function targetsOf(parts: Parts, source: string): Promise<Map<string | undefined, string>> {
  const { dir, base } = posix.parse(`/${source}`)
  const targets = new Map<string | undefined, string>()
  await parts.read(posix.join(dir, '_rels', `${base}.rels`).slice(1), {
    open(_, { Id, Type = '', Target }) {
      if (Target === undefined) return
      const part = posix.resolve(dir, Target.replaceAll('\\', '/')).slice(1)
      targets.set(Id, part).set(posix.basename(Type), part)
    },
  })
  return targets
}

export async function readWorkbook(parts: Parts): Promise<Workbook> {
  const main = (await targetsOf(parts, '')).get('officeDocument') ?? 'xl/workbook.xml'
  const targets = await targetsOf(parts, main)
  const partFor = (type: string): string =>
    targets.get(type) ?? posix.join(posix.dirname(main), `${type}.xml`)
  const sheets: Workbook['sheets'] = []
  let from1904 = false
  await parts.read(main, {
    open(element, { name = '', state = 'visible', date1904, ...others }) {
      if (element === 'workbookPr' && (date1904 === '1' || date1904 === 'true')) from1904 = true
      const part = targets.get(Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1] ?? '')
      if (element === 'sheet' && part) sheets.push({ name, part, hidden: state !== 'visible' })
    },
  })
  return {
    sheets,
    from1904,
    strings: await readStrings(parts, partFor('sharedStrings')),
    styles: await readStyles(parts, partFor('styles')),
  }
}
