import { hash } from 'node:crypto'
import { player } from './data.js'
import { listOf, type Send, type Trial } from './trial.js'

const PATHS = [
  '/',
  '/organiser',
  '/graphiql',
  '/names?search=nobody',
  ...['careers', 'strangers', 'details'].flatMap((id) => [
    `/v/${id}`,
    `/v/${id}?at=2999-01-01&search=p`,
    `/v/${id}/csv`,
  ]),
  '/u/p0',
  ...['races', 'crowds', 'careers'].map((id) => `/u/p0?variant=${id}&vs=p100`),
  '/g/crowd-2',
  '/g/races-0',
  ...['swiss', 'races', 'strangers', 'crowds'].map((id) => `/e/${id}`),
]

function visit(path: string, isSignedIn: boolean, form?: () => Record<string, string>): Send {
  return async (base, adminKey) => {
    const headers = isSignedIn
      ? { cookie: `rungs_key=${Buffer.from(adminKey).toString('base64url')}` }
      : undefined
    const body =
      form && new URLSearchParams({ token: hash('sha256', `form ${adminKey}`, 'base64url'), ...form() })
    const response = await fetch(new URL(path, base), { method: form ? 'POST' : 'GET', headers, body })
    await response.arrayBuffer()
    return { status: response.status, codes: [] }
  }
}

export function pageTrials(): Trial[] {
  const names = listOf(20_000, player)
  const refused = (name: string, send: Send): Trial => ({ name, send, expected: 'refused' })
  return [
    ...PATHS.flatMap((path) =>
      [false, true].map((isSignedIn): Trial => ({
        name: `${path}${isSignedIn ? ', signed in' : ''}`,
        send: visit(path, isSignedIn),
        expected: 'answered',
      })),
    ),
    refused(
      'a form of 9 MB, with no key',
      visit('/organiser/result', false, () => ({ first: 'a'.repeat(9e6) })),
    ),
    refused(
      'a sign-in of 9 MB',
      visit('/organiser/sign-in', false, () => ({ key: 'a'.repeat(9e6) })),
    ),
    refused(
      'a name of 9 MB',
      visit('/organiser/withdraw', true, () => ({ id: 'swiss', user: 'a'.repeat(9e6) })),
    ),
    refused(
      'a form of 500,000 fields',
      visit('/organiser/result', true, () =>
        Object.fromEntries(listOf(500_000, (index) => [`f${index}`, ''])),
      ),
    ),
    refused(
      'a team of 20,000',
      visit('/organiser/result', true, () => ({
        variant: 'races',
        first: names.join(' + '),
        second: 'a',
        firstScore: '1',
        secondScore: '0',
      })),
    ),
    refused(
      '20,000 entrants',
      visit('/organiser/enter', true, () => ({ id: 'swiss', players: names.join('\n') })),
    ),
  ]
}
