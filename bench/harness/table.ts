export interface Row {
  measure: string
  figures: string
  ratio: string
  target: string
  met: boolean
}

export function figure(value: number): string {
  return value.toLocaleString(
    'en-US',
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  )
}

export const times = (ratio: number): string => `${figure(ratio)} ×`

export function printCells(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`)
}

export function printHeader(): void {
  printCells('measure', 'figures', 'ratio', 'target', 'result')
  printCells('---', '---', '---', '---', '---')
}

export function printRow({ measure, figures, ratio, target, met }: Row): void {
  printCells(measure, figures, ratio, target, met ? 'met' : 'missed')
}
