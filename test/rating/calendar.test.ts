import { expect, it } from 'vitest'
import { periodEnd } from '../../src/rating/calendar.js'
import { DEFAULT_SETTINGS } from '../../src/rating/settings.js'

it.each([
  ['a day of 23 hours', 'DAY', 'Europe/Berlin', '2024-03-31T00:00+01:00', '2024-04-01T00:00+02:00'],
  ['a day of 25 hours', 'DAY', 'Europe/Berlin', '2024-10-27T00:00+02:00', '2024-10-28T00:00+01:00'],
  [
    'a day whose clocks move half an hour',
    'DAY',
    'Australia/Lord_Howe',
    '2024-10-06T00:00+10:30',
    '2024-10-07T00:00+11:00',
  ],
  [
    'the day before a skipped midnight',
    'DAY',
    'America/Sao_Paulo',
    '2018-11-03T00:00-03:00',
    '2018-11-04T01:00-02:00',
  ],
  [
    'a day without a midnight',
    'DAY',
    'America/Sao_Paulo',
    '2018-11-04T01:00-02:00',
    '2018-11-05T00:00-02:00',
  ],
  [
    'a day whose last hour repeats',
    'DAY',
    'America/Sao_Paulo',
    '2019-02-16T00:00-02:00',
    '2019-02-17T00:00-03:00',
  ],
  [
    'the day before a repeated midnight',
    'DAY',
    'America/Havana',
    '2024-11-02T00:00-04:00',
    '2024-11-03T00:00-04:00',
  ],
  ['a day with two midnights', 'DAY', 'America/Havana', '2024-11-03T00:00-04:00', '2024-11-04T00:00-05:00'],
  [
    'the day before a skipped date',
    'DAY',
    'Pacific/Apia',
    '2011-12-29T00:00-10:00',
    '2011-12-31T00:00+14:00',
  ],
  [
    'a week with a change of clocks',
    'WEEK',
    'America/New_York',
    '2024-03-04T00:00-05:00',
    '2024-03-11T00:00-04:00',
  ],
  ['a week across New Year', 'WEEK', 'Asia/Kathmandu', '2024-12-30T00:00+05:45', '2025-01-06T00:00+05:45'],
  ['a leap February', 'MONTH', 'UTC', '2024-02-01T00:00Z', '2024-03-01T00:00Z'],
  [
    'a month with a change of clocks',
    'MONTH',
    'Europe/London',
    '2024-10-01T00:00+01:00',
    '2024-11-01T00:00Z',
  ],
])('finds the bounds of %s', (_, period, timeZone, from, to) => {
  const [start, end] = [Date.parse(from), Date.parse(to)]
  const settings = { ...DEFAULT_SETTINGS, period, timeZone }
  const halfHours = Array.from({ length: (end - start) / 1_800_000 }, (_, index) => start + index * 1_800_000)

  // Answers are remembered for each settings object, so ask both a used one and a new one.
  for (const moment of [...halfHours, end - 1]) {
    expect([periodEnd(moment, settings), periodEnd(moment, { ...settings })]).toEqual([end, end])
  }
  expect(periodEnd(end, settings)).toBeGreaterThan(end)
  expect(periodEnd(start - 1, settings)).toBe(start)
})

it.each(['GAME', 'GAME_COUNT', 'EVENT'])('gives a %s period no end on the calendar', (period) => {
  expect(periodEnd(0, { ...DEFAULT_SETTINGS, period })).toBeNull()
})
