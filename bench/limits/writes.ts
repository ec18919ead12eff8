// The heaviest writes that a key holder can send, and some that must be refused.
import { createHash, randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { listOf, type Outcome, type Send, type Trial } from './trial.js'
import { AWKWARD_FILES, FILES, zipOf } from './write-files.js'

interface Answer {
  data?: { reportResults?: { error: { code: string } | null }[] } | null
  errors?: { extensions?: { code?: string } }[]
}

const MEGABYTE = 1024 * 1024

const LARGE_GAME_SETTINGS: Record<string, object> = {
  glicko2: {},
  glicko: { system: 'GLICKO' },
  elo: { system: 'ELO' },
  'weng-lin': { system: 'WENG_LIN' },
  composite: { teamMethod: 'COMPOSITE_OPPONENT' },
  game_count: { period: 'GAME_COUNT' },
  month: { period: 'MONTH' },
  event: { period: 'EVENT' },
}

/** The variables are made when they are sent, so that the cases are not all in memory at once. */
function mutation(query: string, variables: () => object = () => ({})): Send {
  return async (base, adminKey) => {
    const response = await fetch(new URL('/graphql', base), {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${adminKey}` },
      body: JSON.stringify({ query: `mutation ${query}`, variables: variables() }),
    })
    const { data, errors = [] } = (await response.json()) as Answer
    const codes = [
      ...errors.map((error) => error.extensions?.code ?? 'UNKNOWN'),
      ...(data?.reportResults ?? []).flatMap(({ error }) => error?.code ?? []),
    ]
    return { status: response.status, codes: [...new Set(codes)] }
  }
}

function report(inputs: () => object[]): Send {
  const query = '($inputs: [ResultInput!]!) { reportResults(inputs: $inputs) { error { code } } }'
  return mutation(query, () => ({ inputs: inputs() }))
}

function createVariant(id: string, settings: object = {}, parent?: string): Send {
  const query = '($input: CreateVariantInput!) { createVariant(input: $input) { id } }'
  return mutation(query, () => ({ input: { id, settings, parent } }))
}

/** A page has no error codes, only a status. The redirect that follows an import counts as 200. */
function upload(
  action: 'upload' | 'import',
  variant: string,
  name: string,
  content: () => string | Buffer,
): Send {
  return async (base, adminKey) => {
    const bytes = Buffer.from(content())
    const body = new FormData()
    body.set('token', createHash('sha256').update(`form ${adminKey}`).digest('base64url'))
    body.set('variant', variant)
    body.set('name', name)
    if (action === 'upload') body.set('file', new Blob([bytes]), name)
    else body.set('bytes', bytes.toString('base64'))

    const signIn = new FormData()
    signIn.set('key', adminKey)
    const post = { method: 'POST', redirect: 'manual' } as const
    const signedIn = await fetch(new URL('/organiser/sign-in', base), { ...post, body: signIn })
    const cookie = signedIn.headers.get('set-cookie')?.split(';')[0] ?? ''
    const response = await fetch(new URL(`/organiser/${action}`, base), {
      ...post,
      headers: { cookie },
      body,
    })
    await response.arrayBuffer()
    return { status: response.status === 303 ? 200 : response.status, codes: [] }
  }
}

function hasFailed({ status, codes }: Outcome): boolean {
  return status !== 200 || codes.length > 0
}

function inOrder(...steps: Send[]): Send {
  return async (base, adminKey) => {
    for (const step of steps) {
      const outcome = await step(base, adminKey)
      if (hasFailed(outcome)) return outcome
    }
    return { status: 200, codes: [] }
  }
}

/** Each is sent again while the server has no room for it, as the refusal asks, for ten minutes at most. */
function atOnce(sends: Send[]): Send {
  return async (base, adminKey) => {
    const deadline = Date.now() + 600_000
    const outcomes = await Promise.all(
      sends.map(async (send) => {
        for (let waitMs = 500; ; waitMs = Math.min(2 * waitMs, 8000)) {
          const outcome = await send(base, adminKey)
          const isBusy = outcome.status === 503 || outcome.codes.includes('UNAVAILABLE')
          if (!isBusy || Date.now() > deadline) return outcome
          await sleep(waitMs)
        }
      }),
    )
    return outcomes.find(hasFailed) ?? { status: 200, codes: [] }
  }
}

/** In running order: later cases correct what earlier ones wrote. */
export function heavyWrites(scale: number): Trial[] {
  const prefix = `writes-${randomUUID().slice(0, 4)}`
  const id = (name: string): string => `${prefix}-${name}`
  const scaled = (size: number, least = 2): number => Math.max(least, Math.round(size * scale))
  // Where two sizes multiply, a small run shrinks both.
  const fileBytes = Math.round(7 * MEGABYTE * scale ** 2)
  const timeOf = (index: number): string => new Date(Date.UTC(2024, 0, 1, 0, 0, index)).toISOString()
  const racer = (index: number): string => `writes-${index}`

  const races = (variant: string, players: number, fields = {}, tag = '', count = scaled(1000)): object[] =>
    listOf(count, (race) => ({
      id: id(`${variant}${tag}-${race}`),
      variant: id(variant),
      playedAt: timeOf(race),
      sides: listOf(scaled(players, 4), (seat) => ({
        users: [racer((race + seat) % scaled(players, 4))],
        place: seat + 1,
      })),
      ...fields,
    }))
  const largeGame = (variant: string, index = 0, [sides, size] = [scaled(200), scaled(100)]): object => ({
    id: id(`${variant}-${index}`),
    variant: id(variant),
    playedAt: timeOf(index),
    event: id(variant),
    sides: listOf(sides, (side) => ({
      users: listOf(size, (seat) => `writes-${index}-${side}-${seat}`),
      place: side + 1,
    })),
  })
  const metadata = { moves: listOf(470, (move) => ({ n: move, to: 1 })) }
  const duel = (...users: string[]): object[] =>
    users.map((user, seat) => ({ users: [user], place: seat + 1 }))
  const withMetadata = (): object[] => races('notes', 2, { metadata, sides: duel(racer(0), racer(1)) })
  const create = (name: string, settings?: object, parent?: string): Send =>
    createVariant(id(name), settings, parent && id(parent))
  const call = (field: string): Send => mutation(`{ ${field} }`)
  const answered = (name: string, ...steps: Send[]): Trial => ({
    name,
    send: inOrder(...steps),
    expected: 'answered',
  })
  const refused = (name: string, send: Send): Trial => ({ name, send, expected: 'refused' })
  const leaver = id('leaver')
  const bomb = (): string => 'white,black,result\n'.padEnd(Math.max(17, 200 * scale) * MEGABYTE, 'a,b,1-0\n')

  return [
    answered(
      '1,000 races of 100',
      create('races'),
      report(() => races('races', 100)),
    ),
    answered(
      '1,000 races of 200',
      create('wide'),
      report(() => races('wide', 200)),
    ),
    answered(
      'those races again',
      report(() => races('wide', 200)),
    ),
    answered('1,000 results with 8 KB of metadata', create('notes'), report(withMetadata)),
    answered('that metadata again', report(withMetadata)),
    answered(
      'five batches of the bulkiest metadata at once',
      atOnce(
        listOf(5, (index) =>
          report(() =>
            races(
              'notes',
              2,
              { metadata: listOf(1300, () => ({})), sides: duel(racer(0), racer(1)) },
              `-bulk${index}`,
            ),
          ),
        ),
      ),
    ),
    ...Object.entries(LARGE_GAME_SETTINGS).map(([name, settings]) =>
      answered(
        `a game of 20,000, ${name}`,
        create(name, settings),
        report(() => [largeGame(name)]),
      ),
    ),
    answered(
      'that game again',
      report(() => [largeGame('glicko2')]),
    ),
    answered('finishEvent of that game', call(`finishEvent(id: "${id('event')}") { id }`)),
    answered(
      '200,000 different players, with a parent',
      create('parent'),
      create('child', {}, 'parent'),
      report(() => listOf(10, (index) => largeGame('child', index))),
    ),
    answered(
      'updateVariant of those players',
      call(`updateVariant(id: "${id('child')}", input: { settings: { firstSideAdvantage: 30 } }) { id }`),
    ),
    refused(
      'a batch of 220,000 players',
      report(() => listOf(11, (index) => largeGame('child', index, [200, 100]))),
    ),
    answered(
      'four batches of races at once',
      ...listOf(4, (index) => create(`busy${index}`)),
      atOnce(listOf(4, (index) => report(() => races(`busy${index}`, 100)))),
    ),
    answered('voidGame of the first race', call(`voidGame(id: "${id('races-0')}") { id }`)),
    answered(
      'amendGame of the second',
      call(`amendGame(input: { id: "${id('races-1')}", weight: 2 }) { id }`),
    ),
    answered(
      'a late race',
      report(() => races('races', 100, {}, '-late', 1)),
    ),
    answered(
      'updateVariant of the races',
      call(`updateVariant(id: "${id('races')}", input: { settings: { tau: 0.4 } }) { id }`),
    ),
    answered(
      'setStartingRating of a racer',
      call(
        `setStartingRating(input: { user: "${racer(0)}", variant: "${id('races')}", rating: 1800 }) { rating }`,
      ),
    ),
    answered(
      'mergeUsers of a racer',
      report(() => races('races', 2, { sides: duel(leaver, id('rival')) }, '-duel', 1)),
      call(`mergeUsers(from: "${leaver}", into: "${racer(1)}") { id }`),
    ),
    answered('voidGamesOf a racer', call(`voidGamesOf(user: "${racer(2)}", variant: "${id('wide')}")`)),
    answered('eraseUser of a racer', call(`eraseUser(id: "${racer(3)}")`)),
    answered(
      '1,000 races in a period that has ended',
      create('daily', { period: 'DAY' }),
      report(() => races('daily', 100)),
    ),
    answered(
      '1,000 races in an event, and finishEvent',
      create('series', { period: 'EVENT' }),
      report(() => races('series', 100, { event: id('series') })),
      call(`finishEvent(id: "${id('series')}") { id }`),
    ),
    ...Object.entries(FILES).map(([format, fileOf]) =>
      answered(
        `an upload of ${format}`,
        create(format),
        upload(format === 'csv' ? 'import' : 'upload', id(format), `games.${format}`, () =>
          fileOf(fileBytes),
        ),
      ),
    ),
    ...Object.entries(AWKWARD_FILES).map(([name, fileOf]) =>
      refused(
        `an upload of ${name}`,
        upload('upload', id('csv'), name, () => fileOf(7_400_000 * scale)),
      ),
    ),
    answered(
      'six uploads at once',
      atOnce(listOf(6, (index) => upload('upload', id('pgn'), `${index}.pgn`, () => FILES.pgn(fileBytes)))),
    ),
    answered(
      'a NUL in a name in a zip',
      upload('import', id('json'), 'names.zip', () => zipOf({ 'a\0b.csv': FILES.csv(100) })),
    ),
    refused(
      'a gzip that unpacks to far more',
      upload('upload', id('csv'), 'games.csv.gz', () => gzipSync(bomb(), { level: 1 })),
    ),
    refused(
      'a zip that unpacks to far more',
      upload('upload', id('csv'), 'games.zip', () => zipOf({ 'games.csv': bomb() })),
    ),
  ]
}
