import { quote } from '../../errors.js'
import { parseTimeOfDay } from '../dates.js'
import { cell, filledIn, mostly, parseFlag, parseNumber, type Column } from '../table/cells.js'
import type { Details } from '../table/layout.js'
import { claimsTo, plain, type Claim } from './claims.js'
import { holdsDurations, isDayOfEntry } from './false-times.js'
import type { PlainPart } from './headers.js'
import { anyDate, shareOf, type Profile, type Sheet } from './sheet.js'

const HEAVIEST_GAME = 10
const NOT_OF_THE_GAME =
  /birth|born|dob|geb|naci|updat|modif|edited|scrap|export|join|regist|season|saison|temporada|found/

function datesByValues({ free }: Sheet): Profile[] {
  const dates = free.filter(({ kind, filled, topics, key }) => {
    const isDay =
      shareOf(filled.slice(0, 100), (text) => anyDate(text) && !/^\d{4}(?:[-/.]\d\d)?$/.test(text)) > 0.8
    // 20240131 is plainly a date, but 45322 is one only under a header that says so.
    const isNumber =
      kind === 'number' &&
      (topics.has('date')
        ? filled.every((text) => +text > 20_000)
        : !topics.has('id') && filled.every((text) => /^(?:19|20)\d{6}$/.test(text)))
    return (
      isDay &&
      (kind === 'date' || isNumber) &&
      !NOT_OF_THE_GAME.test(key) &&
      (topics.has('date') || !(topics.has('score') || topics.has('sets')))
    )
  })
  return dates.sort((one, other) => Number(other.topics.has('date')) - Number(one.topics.has('date')))
}

/** Such as 7 March or 3/7, or a matchday's number. */
function lacksYear(text: string): boolean {
  const day = text.replace(/,? (?:at )?\d\d?(?::\d\d| ?[ap]m).*$/i, '')
  return /^\d{1,4}$|^(?:\d\d?[./]\d\d?\.? )?\d\d?:\d\d/.test(text) || anyDate(`${day} 2024`)
}

function findDate(
  sheet: Sheet,
  holding: (part: PlainPart, reads: (text: string) => unknown) => Claim | undefined,
): { found: Details; notes: string[] } {
  const { rows, claims, free } = sheet
  const headed = holding('date', anyDate)
  const played =
    headed?.given === false &&
    datesByValues(sheet).find((other) => isDayOfEntry(sheet.profileOf(headed), other))
  if (played)
    return {
      found: { date: plain(played) },
      notes: [
        `Column ${quote(headed.header)} was taken for the day of entry, and ${quote(played.header)} for that of the game. If not, name it in --columns as date.`,
      ],
    }
  if (headed && (!headed.given || mostly(filledIn(rows, headed), anyDate)))
    return { found: { date: plain(headed) }, notes: [] }
  const year =
    holding('year', parseNumber) ??
    free.find(
      ({ filled, key }) =>
        /^(?:|jahr|an[no]*e*|jaar|ar|rok|год|年)$/.test(key) &&
        filled.length > 0 &&
        filled.every((text) => /^(?:18|19|20)\d\d$/.test(text)),
    )
  const parts = [
    year,
    holding('month', (text) => anyDate(`1 ${text} 2024`) || parseNumber(text)),
    holding('day', parseNumber),
  ].flatMap((part) => (part ? plain(part) : []))
  if (parts.length === 3 && !headed) return { found: { dayParts: parts }, notes: [] }
  const plainlyMeant =
    headed ?? claimsTo(claims, 'date').find(({ header }) => /dat[eu]|played.?at/i.test(header))
  const byValues = headed ? undefined : datesByValues(sheet)[0]
  if (byValues) return { found: { date: plain(byValues) }, notes: [] }

  const isDayAndMonth = (column: Column): boolean =>
    mostly(filledIn(rows, column), (text) => /\D/.test(text) && anyDate(`${text} 2024`))
  const yearless =
    plainlyMeant ??
    free.find((column) => column.topics.has('date') && isDayAndMonth(column)) ??
    free.find((column) => !sheet.hasHeader && column.kind === 'text' && isDayAndMonth(column))
  // A season runs into the next year.
  if (yearless && year && isDayAndMonth(yearless) && !/season/i.test(year.header))
    return { found: { date: plain(yearless), dayParts: [plain(year)] }, notes: [] }
  if (!plainlyMeant) return { found: {}, notes: [] }
  const [row] = rows.filter((each) => cell(each, plainlyMeant) !== '')
  // Other dates that cannot be read stay in, so that they are reported.
  if (headed || !row || !mostly(filledIn(rows, plainlyMeant), lacksYear))
    return { found: { date: plain(plainlyMeant) }, notes: [] }
  return {
    found: {},
    notes: [
      `Column ${quote(plainlyMeant.header)} was left out, since ${quote(cell(row, plainlyMeant))} has no year.`,
    ],
  }
}

/** `hasTimes` is false where a column of times may be the players' own, as in a race. */
export function findDetails(sheet: Sheet, hasTimes: boolean): { details: Details; notes: string[] } {
  const holding = (part: PlainPart, reads: (text: string) => unknown): Claim | undefined =>
    claimsTo(sheet.claims, part).find(
      (claim) =>
        claim.given ||
        mostly(
          filledIn(sheet.rows, claim),
          (text) => reads(text) !== undefined && (reads !== anyDate || reads(text) !== false),
        ),
    )
  const { found, notes } = findDate(sheet, holding)
  const clock = (found.date ?? found.dayParts) && holding('time', parseTimeOfDay)
  const isLength = clock && found.date && holdsDurations(sheet.profileOf(clock), sheet.profileOf(found.date))
  const others = {
    time: (hasTimes && !isLength) || clock?.given ? clock : undefined,
    event: claimsTo(sheet.claims, 'event')[0],
    group: sheet.group,
    neutral: holding('neutral', parseFlag),
    rated: holding('rated', parseFlag),
    handicap: holding('handicap', parseNumber),
    // A fighter's weight is not the game's.
    weight: holding('weight', (text) => (parseNumber(text) ?? Infinity) <= HEAVIEST_GAME || undefined),
  }
  const columns = Object.entries(others).flatMap(([part, column]) =>
    column ? [[part, plain(column)] as const] : [],
  )
  return { details: { ...found, ...Object.fromEntries(columns) }, notes }
}
