import { describe, expect, it } from 'vitest'
import { csv } from '../../src/formats/csv/csv.js'
import { json } from '../../src/formats/records/json.js'
import { findingsOf, outlines, rows } from './table-reading.js'
import { toldIn } from './told.js'

const played = (dates, options = {}) =>
  findingsOf(
    csv,
    rows(['date,white,black,result', ...dates.map((date) => `${date},Ann,Bob,1-0`)].join(' / ')),
    options,
  )
const daysOf = (findings) =>
  findings.flatMap(({ game }) => (game ? new Date(game.playedAt.wallClock).toISOString().slice(0, 10) : []))

describe('dates with a year of two digits', () => {
  const days = ['03-02', '03-09', '03-16', '04-01', '04-08', '04-15', '05-06', '05-13']

  it.each(['-', '.', '/'])(
    'have it first where the last number would be a year to come (%s)',
    async (mark) => {
      const season = [...days, '05-31']
      const findings = await played(season.map((day) => `18-${day}`.replaceAll('-', mark)))
      expect(daysOf(findings)).toEqual(season.map((day) => `2018-${day}`))
    },
  )

  it('are asked about where either end may be the year', async () => {
    const dates = days.map((day) => `18-${day}`)
    await expect(played(dates)).rejects.toThrow(/first or last.*--date-order ymd.*--date-order dmy/)
    expect(daysOf(await played(dates, { dateOrder: 'ymd' }))).toEqual(days.map((day) => `2018-${day}`))
    expect(daysOf(await played(dates, { dateOrder: 'dmy' }))[0]).toBe('2002-03-18')
  })

  it('have it last where the first number changes', async () => {
    const dates = days.map((_, at) => `${10 + at}.03.${10 + at}`)
    expect(daysOf(await played(dates))).toEqual(days.map((_, at) => `20${10 + at}-03-${10 + at}`))
  })
})

describe('a list of placements', () => {
  const game = (...seats) => ({
    placements: seats.map(([player, placement]) => ({ placement, team: `${player}'s club`, player })),
  })
  const read = async (...games) => outlines(await findingsOf(json, JSON.stringify(games)))

  it('holds players and not their teams, in the places that it gives', async () => {
    expect(
      await read(
        game(['Ann', 1], ['Bob', 2], ['Cy', 3]),
        game(['Bob', 3], ['Cy', 1], ['Ann', 2]),
        game(['Cy', 1], ['Ann', 1], ['Bob', 3]),
      ),
    ).toEqual(['Ann #1, Bob #2, Cy #3', 'Bob #3, Cy #1, Ann #2', 'Cy #1, Ann #1, Bob #3'])
  })
})

it('takes a column that adds up the others for the score', async () => {
  const pad =
    'number,player,birds,eggs,food, / 1,Ann,9,1,2,12 / 1,Bob,4,8,3,15 / 2,Ann,5,6,7,18 / 2,Cy,8,2,1,11 / 3,Bob,3,3,3,9 / 3,Cy,2,7,5,14'
  expect(outlines(await findingsOf(csv, rows(pad)))).toEqual([
    'Ann 12, Bob 15',
    'Ann 18, Cy 11',
    'Bob 9, Cy 14',
  ])
})

it('does not read standings by name together with games in rows', async () => {
  const table = (...names) => Object.fromEntries(names.map((name, won) => [name, { won, lost: 1 - won }]))
  const file = {
    tables: { 'Group 1': table('Ann', 'Bob'), 'Group 2': table('Cy', 'Dee'), 'Group 3': table('Eve', 'Fay') },
    matches: [
      ['Bob', 'Ann', 2, 1, 'Bob'],
      ['Cy', 'Dee', 0, 2, 'Dee'],
      ['Ann', 'Cy', 2, 0, 'Ann'],
      ['Dee', 'Bob', 1, 2, 'Bob'],
    ],
  }
  const games = toldIn(await findingsOf(json, JSON.stringify(file)))
  expect(games.map((game) => game.replace(/ \d/g, ''))).toEqual([
    'Bob > Ann',
    'Dee > Cy',
    'Ann > Cy',
    'Bob > Dee',
  ])
})

it('leaves out the lengths of bouts, though one is written oddly', async () => {
  const lengths = ['1:44', '0:57', '4:18', '2:13', '3:06', '0:26', '1:52', '4:59', '0:43', '2:31', '36:00:00']
  const text = ['date,winner,loser,time', ...lengths.map((time) => `2024-03-01,Ann,Bob,${time}`)].join(' / ')
  const findings = await findingsOf(csv, rows(text))
  expect(findings.flatMap(({ game }) => game?.playedAt ?? [])).toEqual(
    lengths.map(() => ({ wallClock: Date.UTC(2024, 2, 1) })),
  )
})
