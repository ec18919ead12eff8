import fc from 'fast-check'
import { DateTime } from 'luxon'
import { expect, it } from 'vitest'
import { parseDate } from '../../src/formats/dates.js'

const FORMATS = [
  'yyyy-MM-dd',
  'yyyyMMdd',
  'yyyy.MM.dd',
  'dd.MM.yyyy',
  'd/M/yy',
  'MMM d, yyyy',
  'd MMMM yyyy',
  'EEE, MMM d, yyyy',
  'dd-MMM-yy',
]

it('reads back any day in each form', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 30_000 }), fc.constantFrom(...FORMATS), (days, format) => {
      const day = DateTime.utc(1970, { locale: 'en-US' }).plus({ days })
      expect(parseDate(day.toFormat(format), 'dmy')).toEqual({ wallClock: day.toMillis() })
    }),
    { seed: 5, numRuns: 500 },
  )
})

it.each(['de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'da', 'pl', 'ja', 'ko'])(
  'reads a day of each month as it is written out in %s',
  (locale) => {
    for (let month = 1; month <= 12; month++) {
      const day = DateTime.utc(2024, month, 2 * month, { locale })
      const text = day.toLocaleString(DateTime.DATE_FULL)
      expect(parseDate(text), text).toEqual({ wallClock: day.toMillis() })
    }
  },
)

it.each([
  ['19:00 - 31 JAN 2024', { wallClock: Date.UTC(2024, 0, 31, 19) }],
  ['7:30 pm, 31/01/2024', { wallClock: Date.UTC(2024, 0, 31, 19, 30) }],
  ['Mittwoch, 31.01.2024 19.30 Uhr', { wallClock: Date.UTC(2024, 0, 31, 19, 30) }],
  ['2024-01-31_19-30-05', { wallClock: Date.UTC(2024, 0, 31, 19, 30, 5) }],
  ['Wed Jan 31 19:30:05 +0100 2024', { instant: Date.UTC(2024, 0, 31, 18, 30, 5) }],
  ['Jan 31 2024, Wed - Feb 04 2024, Sun', { wallClock: Date.UTC(2024, 0, 31) }],
  ['Jan 29-31, 2024', { wallClock: Date.UTC(2024, 0, 29) }],
  ['29–31 January 2024', { wallClock: Date.UTC(2024, 0, 29) }],
  ['January 31, 2024, noon', { wallClock: Date.UTC(2024, 0, 31, 12) }],
  ['31/01/2024 • 19:30', { wallClock: Date.UTC(2024, 0, 31, 19, 30) }],
  ['2024-Jan-31', { wallClock: Date.UTC(2024, 0, 31) }],
  ['31 января 2024', { wallClock: Date.UTC(2024, 0, 31) }],
  ['2024-01-31T10:00:00.25+02:00', { instant: Date.UTC(2024, 0, 31, 8, 0, 0, 250) }],
  ['1/31/2024 7:30 PM', { wallClock: Date.UTC(2024, 0, 31, 19, 30) }],
  ['03.04.2024', { wallClock: Date.UTC(2024, 3, 3) }],
  ['45322,5', { wallClock: Date.UTC(2024, 0, 31, 12) }],
  ['1706659200', { instant: Date.UTC(2024, 0, 31) }],
  ['1.7066592E+12', { instant: Date.UTC(2024, 0, 31) }],
  ['1928.??.??', { wallClock: Date.UTC(1928, 0, 1) }],
])('reads %s', (text, expected) => {
  expect(parseDate(text)).toEqual(expected)
})

it.each(['03/04/2024', '2023-02-29', '2024-13-01', '2024-01-31 25:00', '31 Foo 2024', '12', ''])(
  'does not guess at %j',
  (text) => {
    expect(parseDate(text)).toBeUndefined()
  },
)
