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
