import { expect, test } from 'vitest'
import { formatBoard } from '../../src/cli/board.js'

const row = (name, changes = {}) => ({
  ...{ rank: 1, user: { name }, rating: 1500.4, deviation: 60.5, status: 'RANKED' },
  ...{ games: 10, wins: 6, draws: 1, losses: 3 },
  ...changes,
})

test('numbers are rounded and aligned, and what is missing stays blank', () => {
  const newcomer = row('newcomer', { rank: null, rating: -0.4, deviation: null, status: 'PROVISIONAL' })
  expect(formatBoard([row('ada'), newcomer]).split('\n')).toEqual([
    'Rank  Player    Rating  +/-  Games  Won  Drawn  Lost  Status',
    '----  --------  ------  ---  -----  ---  -----  ----  -----------',
    '   1  ada         1500   61     10    6      1     3  ranked',
    '      newcomer       0          10    6      1     3  provisional',
  ])
})

test.each([
  ['囲碁', 4],
  ['e\u0301e\u0301', 2],
  ['👩‍👩‍👧', 2],
])('%s is padded as %i columns wide', (name, columns) => {
  expect(formatBoard([row(name)])).toContain(`   1  ${name}${' '.repeat(6 - columns)}    1500`)
})

test('a name cannot control the terminal', () => {
  const lines = formatBoard([row('a\u001b[2Jb\u009bc\nd\re\u202ef')]).split('\n')
  expect(lines).toHaveLength(3)
  expect(lines[2]).toContain('a�[2Jb�c�d�e�f')
})

test('a long name is cut between characters', () => {
  expect(formatBoard([row('囲'.repeat(200))])).toContain(`  ${'囲'.repeat(19)}…  `)
})
