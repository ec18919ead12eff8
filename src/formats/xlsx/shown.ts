import { fromSerial } from '../dates.js'
import { DIGIT } from './styles.js'
import type { Workbook } from './workbook.js'

export interface Cell {
  type: string
  style: number
  isFormula: boolean
}

const LAST_SERIAL = 2_958_465
/** A spreadsheet shows about ten digits of a number with a fraction. */
const NOISE_SHARE = 1e-10
const LARGEST_NOISE = 0.01
const LEAST_COMPUTED_ID = 1000

/** 1.0E7 is 10000000. It works on the digits, since a long id has more of them than a float holds. */
function wholeDigits(value: string): string | undefined {
  const [, whole, fraction = '', exponent = '0'] = /^(\d+)(?:\.(\d*))?(?:e\+?(\d\d?))?$/i.exec(value) ?? []
  if (whole === undefined || /[1-9]/.test(fraction.slice(+exponent))) return undefined
  return (whole + fraction.slice(0, +exponent).padEnd(+exponent, '0')).replace(/^0+(?=\d)/, '')
}

function plainNumber(value: string, { isFormula }: Cell): string {
  if (/^\d+$/.test(value)) return value
  const number = Number(value)
  if (!Number.isFinite(number)) return value
  const rounded = Math.round(number)
  const error = Math.abs(number - rounded)
  const isNoise = error > 0 && error < Math.min(LARGEST_NOISE, Math.abs(number) * NOISE_SHARE)
  // A small sum is a score, and a game's id is made of its exact scores.
  if (isNoise && !(isFormula && number < LEAST_COMPUTED_ID)) return String(rounded)
  return wholeDigits(value) ?? String(number)
}

function masked(digits: string, mask: readonly string[]): string {
  const places = mask.filter((token) => token === DIGIT).length
  const padded = digits.padStart(places, '0')
  let [from, to] = [0, padded.length - places]
  return mask.map((token) => (token === DIGIT ? padded.slice(from, (from = ++to)) : token)).join('')
}

function dateOf(serial: number, from1904: boolean): string {
  const [date = '', time = ''] = new Date(fromSerial(serial, from1904)).toISOString().split(/[T.]/)
  return serial < 1 ? time : time === '00:00:00' ? date : `${date} ${time}`
}

function durationOf(days: number): string {
  const seconds = Math.round(days * 86_400)
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':')
}

/** A sheet shows no zone, whatever is stored. A time alone is stored on the day before its first. */
function isoDateOf(value: string): string {
  return value
    .replace(/(?:\.0+)?Z?$/, '')
    .replace(/^(?:1899-12-3[01])?T/, '')
    .replace(/T00:00(?::00)?$/, '')
    .replace(/(?<=\d)T/, ' ')
}

/** A cell as a person sees it, except that dates are in ISO form and amounts are not rounded. */
export function shown(value: string, cell: Cell, workbook: Workbook): string {
  if (value === '') return ''
  if (cell.type === 's') return workbook.strings[+value] ?? ''
  if (cell.type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE'
  if (cell.type === 'd') return isoDateOf(value)
  if (cell.type !== 'n' || value.trim() === '') return value

  const style = workbook.styles[cell.style] ?? 'plain'
  if ((style === 'date' || style === 'duration') && +value >= 0 && +value <= LAST_SERIAL)
    return style === 'date' ? dateOf(+value, workbook.from1904) : durationOf(+value)
  const number = plainNumber(value, cell)
  return typeof style === 'object' && /^\d+$/.test(number) ? masked(number, style.mask) : number
}
