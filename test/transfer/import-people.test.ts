import { expect, it } from 'vitest'
import { describeSummary } from '../../src/transfer/import/describe.js'
import { parseUserOption, writeUserOption } from '../../src/transfer/import/user-option.js'
import { upload } from '../support/forms.js'
import { createLeague, idsOf, leagueOn, unique } from '../support/league.js'
import { csv, keyFor, useImports } from './importing.js'

const { server, take, saveUser, variantsLike } = useImports()

const playersOf = async (variant) => idsOf(await leagueOn(server, variant).board()).sort()
const beats = (winner, loser) => csv(`2024-03-01,${winner},${loser},1-0`)

it('finds a user by id before one by name, in any case and spacing', async () => {
  const variant = unique('found')
  await saveUser({ id: 'u1', name: 'Ann Lee' })
  await saveUser({ id: 'u2', name: 'Bob' })
  await saveUser({ id: 'bob' })
  const summary = await take(variant, beats('ANN  LEE', 'Bob'))

  expect(await playersOf(variant)).toEqual(['bob', 'u1'])
  expect(summary.foundUsers).toEqual([{ name: 'ANN LEE', id: 'u1' }])
  expect(describeSummary(summary)).toEqual(
    expect.arrayContaining(['  "ANN LEE" is "u1"', '  Ann Lee (u1) beat bob 1–0 on 1 March 2024 (line 2)']),
  )
})

it('follows a merge, though not for a limited key, which cannot read the old name', async () => {
  const [open, limited] = [await createLeague(server), await createLeague(server)]
  await saveUser({ id: 'm1', name: 'Cy Old' })
  await saveUser({ id: 'm2', name: 'Cy New' })
  await saveUser({ id: 'm3', name: 'Cy New' })
  await server.ask(
    'mutation { a: mergeUsers(from: "m1", into: "m2") { id } b: mergeUsers(from: "m3", into: "m2") { id } }',
  )

  await take(open.id, csv('2024-03-01,Cy Old,x,1-0', '2024-03-02,Cy New,x,1-0'))
  expect(await open.ratingOf('m2')).toMatchObject({ games: 2 })
  const caller = keyFor('REPORTER', [limited.id])
  expect(await take(limited.id, beats('Cy Old', 'x'), { caller, dryRun: true })).toMatchObject({
    foundUsers: [],
  })
})

it('finds no erased user, and takes the users of records as exact ids', async () => {
  const variant = unique('exact')
  await saveUser({ id: 'e1', name: 'Dee Gone' })
  await saveUser({ id: 'e2', name: 'Eve Here' })
  await server.ask('mutation { eraseUser(id: "e1") }')
  const sides = [
    { users: ['Eve Here'], score: 1 },
    { users: ['x'], score: 0 },
  ]
  await take(variant, { 'a.csv': beats('Dee Gone', 'x'), 'b.jsonl': JSON.stringify({ sides }) })
  expect(await playersOf(variant)).toEqual(['Dee Gone', 'Eve Here', 'x'])
})

it('asks where two have the name, and takes the answer', async () => {
  const variant = unique('asked')
  await saveUser({ id: 'k1', name: 'Kim Park', club: 'North' })
  await saveUser({ id: 'k2', name: 'kim park' })
  const text = beats('Kim Park', 'x')
  const users = [
    { id: 'k1', name: 'Kim Park', club: 'North', country: null },
    { id: 'k2', name: 'kim park', club: null, country: null },
  ]
  await expect(take(variant, text, { skipBad: true })).rejects.toMatchObject({
    message: expect.stringMatching(/"k1", "k2".*--user "Kim Park=k1"/),
    question: { kind: 'users', names: [{ name: 'Kim Park', users, total: 2 }] },
  })
  expect(await upload(server, server.adminKey, variant, 'games.csv', text)).toMatchObject({
    status: 409,
    text: expect.stringContaining('North'),
  })
  expect(await variantsLike(variant)).toEqual([])

  const { notes } = await take(variant, text, {
    users: [
      { name: 'kimpark', id: 'k2' },
      { name: 'Typo', id: 'k1' },
    ],
  })
  expect(await playersOf(variant)).toEqual(['k2', 'x'])
  expect(notes).toEqual(['--user names "Typo", who is not in the files.'])
})

it('knows a file again after users have been given names', async () => {
  const variant = unique('again')
  const files = {
    'a.csv': beats('Fay', 'Gus'),
    'b.pgn':
      '[Site "https://lichess.org/abcd1234"]\n[White "Fay"]\n[Black "Gus"]\n[Result "1-0"]\n\n1. e4 e5 1-0\n',
  }
  await take(variant, files)
  for (const [id, name] of [
    ['Fay', 'Gus'],
    ['Gus', 'Fay'],
    ['f2', 'Fay'],
  ])
    await saveUser({ id, name })
  expect(await take(variant, files)).toMatchObject({ imported: 0, duplicates: 2, foundUsers: [] })
})

it.each([true, false])('takes one user on both sides for a bad row, with dryRun %s', async (dryRun) => {
  await saveUser({ id: 'h1', name: 'Hal Roe' })
  const text = csv('2024-03-01,Hal Roe,h1,1-0', '2024-03-02,Hal Roe,x,1-0')
  expect(await take(unique('twice'), text, { dryRun, skipBad: true })).toMatchObject({
    imported: 1,
    badRows: [{ line: 2, cause: expect.stringContaining('"Hal Roe" and "h1" are both the user "h1"') }],
  })
})

it.each([
  ['Ann Lee', 'u17'],
  ['E=mc2', 'YWI=='],
  ['ends=', '=starts'],
])('reads back the --user that it writes for %s', (name, id) => {
  expect(parseUserOption(writeUserOption({ name, id }))).toEqual({ name, id })
})
