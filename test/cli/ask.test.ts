import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { shellWords } from '../../src/cli/ask/shell-words.js'
import { runCli, scratchFolder } from '../support/cli.js'
import { idsOf, leagueOn, unique } from '../support/league.js'
import { startInTerminal } from '../support/terminal.js'
import { csv, useImports } from '../transfer/importing.js'

const { server, saveUser, variantsLike } = useImports()

beforeAll(async () => {
  for (const id of ['a1', 'a2']) await saveUser({ id, name: 'Ann Lee' })
  for (const id of ['b1', 'b2']) await saveUser({ id, name: "Bo O'Day" })
})

function importing() {
  const [variant, cwd] = [unique('asked'), scratchFolder()]
  writeFileSync(join(cwd, 'club.csv'), csv("2024-03-01,Ann Lee,Bo O'Day,1-0"))
  const options = { cwd, env: { DATABASE_URL: server.databaseUrl } }
  return { variant, args: ['import', 'club.csv', '--variant', variant], options }
}

it('asks who is meant, goes on, and prints flags that say the same', async () => {
  const { variant, args, options } = importing()
  const terminal = startInTerminal(args, options)
  await terminal.answer('3. someone else\nNumber', '7\r')
  await terminal.answer('Type a number from 1 to 3', '2\r')
  await terminal.answer(`"Bo O'Day". Who is meant?`, '3\rb3\r')
  const { code, screen } = await terminal.exited

  expect(code).toBe(0)
  expect(screen).toContain(`add: --user "Ann Lee=a2" --user "Bo O'Day=b3"\n`)
  expect(idsOf(await leagueOn(server, variant).board())).toEqual(['a2', 'b3'])
  const again = await runCli([...args, '--user', 'Ann Lee=a2', '--user', "Bo O'Day=b3", '--json'], options)
  expect(JSON.parse(again.stdout)).toMatchObject({
    duplicates: 1,
    sampleGames: [{ file: 'club.csv', line: 2, text: 'Ann Lee (a2) beat b3 1–0 on 1 March 2024' }],
  })
})

it.each([
  ['Ctrl-C', '\x03'],
  ['the end of input', '\x04'],
])('stops at %s with nothing written', async (_, key) => {
  const { variant, args, options } = importing()
  const terminal = startInTerminal(args, options)
  await terminal.answer('Number', key)
  expect(await terminal.exited).toEqual({
    code: 1,
    screen: expect.stringMatching(/nothing was imported\.\n$/),
  })
  expect(await variantsLike(variant)).toEqual([])
})

it('refuses with the flag where it cannot ask: without a terminal, or with --json', async () => {
  const { args, options } = importing()
  const [piped, json] = await Promise.all([
    runCli(args, options),
    startInTerminal([...args, '--json'], options).exited,
  ])
  expect(piped).toMatchObject({ code: 1, stderr: expect.stringContaining('--user "Ann Lee=a2"') })
  expect(json).toMatchObject({ code: 1, screen: expect.stringContaining('--user "Ann Lee=a2"') })
})

it('quotes words so that a shell gives them back', () => {
  const words = [
    '--team',
    'plain',
    'two words',
    "O'Day",
    'say "hi"',
    "it's $5!",
    'a\\b',
    '*',
    '~',
    '',
    'Zoë',
    '#1',
  ]
  const echoed = execFileSync('sh', ['-c', `printf '%s\\n' ${shellWords(words)}`], { encoding: 'utf8' })
  expect(echoed).toBe(`${words.join('\n')}\n`)
})

function importingTable(text) {
  const asked = importing()
  writeFileSync(join(asked.options.cwd, 'club.csv'), text)
  return asked
}

it('shows the first rows, offers the readings, and asks for the team', async () => {
  const { variant, args, options } = importingTable('Date,Opponent,GF,GA\n2024-03-01,Herons,2,1\n')
  const terminal = startInTerminal(args, options)
  await terminal.answer('Which is right?', '1\r')
  await terminal.answer('The name of the team', 'River Otters\r')
  const { code, screen } = await terminal.exited

  expect(code).toBe(0)
  expect(screen).toMatch(/2 +Opponent +Herons\n/)
  expect(screen).toContain('add: --team "River Otters"\n')
  expect(idsOf(await leagueOn(server, variant).board())).toEqual(['River Otters', 'Herons'])
})

it('asks for each part where no reading is right, and then for the order of dates', async () => {
  const { args, options } = importingTable(
    'Us,Them,Foo,Bar,Baz,On\nKit,Lou,70,3,68,03/04/2024\nLou,Max,71,9,75,04/04/2024\n',
  )
  const terminal = startInTerminal(args, options)
  await terminal.answer('3. none of these', '3\r')
  await terminal.answer('What does each row hold?', '1\r')
  await terminal.answer('Column of the first side', '9\r')
  await terminal.answer("Type a column's number, from 1 to 6", '1\r2\r3\r5\r\r6\r')
  await terminal.answer('Which score wins?', '2\r')
  await terminal.answer('the month comes first', '1\r')
  const { code, screen } = await terminal.exited

  expect(code).toBe(0)
  expect(screen).toContain(
    'add: --columns first=Us,second=Them,score1=Foo,score2=Baz,date=On --date-order dmy --low-wins\n',
  )
  expect(screen).toMatch(/Lou beat Kit.* on 3 April 2024/)
})

it('prints only the flags of the answers that worked', async () => {
  const { args, options } = importingTable('Us,Them,Foo\nKit,Lou,x1\nLou,Max,x2\n')
  const terminal = startInTerminal(args, options)
  await terminal.answer('3. none of these', '3\r1\r1\r2\r\r\r\r\r')
  await terminal.answer('no column that says who won', '2\r2\r1\r\r')
  const { code, screen } = await terminal.exited

  expect(code).toBe(0)
  expect(screen.match(/add: .*/g)).toEqual(['add: --columns winner=Them,loser=Us'])
})
