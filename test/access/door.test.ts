import { getNamedType, isNonNullType, isObjectType } from 'graphql'
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { schema } from '../../src/api/schema.js'
import { readPage, upload } from '../support/forms.js'
import { createKey } from '../support/keys.js'
import { leagueOn, REPORT, REPORT_ALL, twoSides } from '../support/league.js'
import { useServer } from '../support/server.js'

// Whatever belongs to blitz has "secret" in its id, its name or its metadata.
const server = useServer()
const keys = {}
const SECRET = /secret/i
const blitz = () => leagueOn(server, 'blitz')
const bullet = () => leagueOn(server, 'bullet')
const secret = { metadata: { secret: true } }

beforeAll(async () => {
  const settings = '{ period: GAME_COUNT, gamesPerPeriod: 4, provisionalDeviation: 400 }'
  await server.ask(`mutation {
    overall: createVariant(input: { id: "overall", settings: ${settings} }) { id }
    blitz: createVariant(input: { id: "blitz", parent: "overall" }) { id }
    bullet: createVariant(input: { id: "bullet", parent: "overall", settings: ${settings} }) { id }
    theirs: createEvent(input: { id: "secret swiss", variant: "blitz", format: SWISS }) { id }
    enterTheirs: enterEvent(event: "secret swiss", users: ["cy", "di"]) { id }
    pairTheirs: pairNextRound(event: "secret swiss") { number }
    ours: createEvent(input: { id: "cup", variant: "bullet", format: SWISS }) { id }
    enterOurs: enterEvent(event: "cup", users: ["ann", "bob", "cy"]) { id }
    pairOurs: pairNextRound(event: "cup") { number }
  }`)
  for (let game = 0; game < 4; game++) await blitz().beats('ann', 'bob', { id: `secret ${game}`, ...secret })
  await bullet().beats('ann', 'bob', { id: 'guest', event: 'secret swiss' })
  await blitz().beats('ann', 'bob', { id: 'moved in', event: 'secret swiss', ...secret })
  await bullet().beats('hal', 'ida', { id: 'friendly', event: 'cup' })
  await bullet().report({ id: 'cup/1/1', sides: [{ score: 1 }, { score: 0 }] })
  await server.ask(`mutation {
    a: amendGame(input: { id: "moved in", variant: "bullet", event: null, metadata: null }) { id }
    b: amendGame(input: { id: "cup/1/1", variant: "blitz", metadata: { secret: true } }) { id }
    c: amendGame(input: { id: "guest", weight: 2 }) { id }
    d: joinQueue(variant: "bullet", user: "ann") { joinedAt }
    e: joinQueue(variant: "bullet", user: "eve") { joinedAt }
    f: updateVariant(id: "bullet", input: { settings: { queueGap: 1000, queueMaxGap: 1000 } }) { id }
  }`)
  const ticket = () => server.ask('{ user(id: "ann") { ticket(variant: "bullet") { game { id } } } }')
  await vi.waitUntil(async () => (await ticket()).user.ticket.game, { timeout: 30_000 })
  const { id } = (await ticket()).user.ticket.game
  await bullet().report({ id, sides: [{ score: 1 }, { score: 0 }] })
  await server.ask(
    `mutation { amendGame(input: { id: "${id}", variant: "blitz", metadata: { secret: true } }) { id } }`,
  )
  for (const variant of ['bullet', 'overall']) keys[variant] = await createKey(server, 'ADMIN', [variant])
})

const fieldsOf = (type) => (isObjectType(type) ? Object.values(type.getFields()) : [])
const under = (field) => getNamedType(field.type)
const SHOWN = { Game: 'id metadata revisions { previous }', Event: 'id name' }

/** Every way from a field to a game or an event, by which no type is met twice on the way. */
function pathsFrom(field, seen = []) {
  const type = under(field)
  const own = type.name in SHOWN ? [[field]] : []
  if (seen.includes(type)) return own
  return [
    ...own,
    ...fieldsOf(type).flatMap((next) => pathsFrom(next, [...seen, type]).map((path) => [field, ...path])),
  ]
}

function selectionOf(path, variant, rootArguments) {
  return path.reduceRight(
    (inner, field, depth) => {
      const needsVariant = field.args.some(({ name, type }) => name === 'variant' && isNonNullType(type))
      const isPaged = field.args.some(({ name }) => name === 'first')
      const given = [
        depth === 0 && rootArguments,
        needsVariant && `variant: "${variant}"`,
        isPaged && 'first: 8',
      ].filter(Boolean)
      return `${field.name}${given.length > 0 ? `(${given.join(', ')})` : ''} { ${inner} }`
    },
    SHOWN[under(path.at(-1)).name],
  )
}

const ROOT_ARGUMENTS = {
  game: ['id: "guest"', 'id: "moved in"'],
  event: ['id: "cup"'],
  user: ['id: "ann"'],
  suggestOpponents: ['user: "bob"'],
}

describe.each(['bullet', 'overall'])('a key for %s', (variant) => {
  it.each(fieldsOf(schema.getQueryType()).filter((root) => pathsFrom(root).length > 0))(
    'finds nothing of blitz by any path from $name',
    async (root) => {
      let pathsToSecrets = 0
      for (const given of ROOT_ARGUMENTS[root.name] ?? ['']) {
        for (const path of pathsFrom(root)) {
          const query = `{ ${selectionOf(path, variant, given)} }`
          const [limited, whole] = await Promise.all([
            server.send(query, {}, keys[variant]),
            server.send(query),
          ])
          expect(whole.errors, query).toBeUndefined()
          if (SECRET.test(JSON.stringify(whole.data))) pathsToSecrets++
          expect(JSON.stringify(limited), query).not.toMatch(SECRET)
          // Only a game or an event that the query names is refused.
          expect(limited.errors?.filter((error) => error.path.length > 1) ?? [], query).toEqual([])
        }
      }
      expect(pathsToSecrets).toBeGreaterThan(0)
    },
    300_000,
  )
})

it('walks every field that gives a game or an event, or has a case of its own for it', () => {
  const walked = new Set(fieldsOf(schema.getQueryType()).flatMap((root) => pathsFrom(root).flat()))
  const others = Object.values(schema.getTypeMap())
    .filter((type) => type !== schema.getMutationType())
    .flatMap((type) =>
      fieldsOf(type)
        .filter((field) => under(field).name in SHOWN && !walked.has(field))
        .map((field) => `${type}.${field.name}`),
    )
  expect(others.sort()).toEqual([
    'RatingUpdate.game',
    'ReportResultPayload.game',
    'ReportedResult.game',
    'Subscription.matchFound',
  ])
})

it('gives null for what is behind the door, and leaves it out of lists', async () => {
  const query =
    '{ game(id: "guest") { id event { id } } event(id: "cup") { rounds { number games { id } } } }'
  expect(await server.ask(query, {}, keys.bullet)).toEqual({
    game: { id: 'guest', event: null },
    event: { rounds: [{ number: 1, games: [] }] },
  })
})

it("tells a key for the parent of its ratings, without its children's games", async () => {
  const { leaderboard } = await server.ask('{ leaderboard(variant: "overall") { updateCursor } }')
  const text =
    'subscription ($after: String) { ratingUpdated(variant: "overall", after: $after) { user { id } game { id } } }'
  const updates = server.subscribe(text, { after: leaderboard.updateCursor }, keys.overall)
  onTestFinished(updates.close)
  await blitz().beats('fay', 'gus', { id: 'secret news' })
  await expect
    .poll(() => updates.received)
    .toEqual(['fay', 'gus'].map((id) => ({ ratingUpdated: { user: { id }, game: null } })))
})

it.each(['/', '/g/guest', '/g/moved%20in', '/e/cup', '/u/ann', '/u/ann?vs=bob'])(
  'shows nothing of blitz on the page %s',
  async (path) => {
    const { status, text } = await readPage(server, path, keys.bullet.key)
    expect(status).toBe(200)
    expect(text).not.toMatch(/secret|cup%2F1%2F1/i)
  },
)

describe('a write with a key for bullet', () => {
  const theirSwiss = () =>
    server.ask('{ event(id: "secret swiss") { name finished standings { points users { id } } } }')
  const report = (input) =>
    server.send(REPORT, { input: { variant: 'bullet', sides: twoSides('cy', 'di'), ...input } }, keys.bullet)
  const codeOf = async (answer) => (await answer).errors?.[0].extensions.code

  it("cannot report into blitz's event, move a game there, or finish it by an upload", async () => {
    const before = await theirSwiss()
    expect(await codeOf(report({ id: 'intruder', event: 'secret swiss' }))).toBe('FORBIDDEN')
    const amend = 'mutation { amendGame(input: { id: "moved in", event: "secret swiss" }) { id } }'
    expect(await codeOf(server.send(amend, {}, keys.bullet))).toBe('FORBIDDEN')

    const described = { event: 'secret swiss', eventName: 'Ours now', eventFinished: true }
    const file = (game) => JSON.stringify([{ ...game, ...described }])
    const fresh = await upload(
      server,
      keys.bullet.key,
      'bullet',
      'new.json',
      file({ id: 'new', sides: twoSides('cy', 'di') }),
    )
    expect([fresh.status, fresh.text]).toEqual([400, expect.stringContaining('your key does not hold for')])
    // A game that is in the event already is a duplicate, and gives no say over it.
    const known = await upload(
      server,
      keys.bullet.key,
      'bullet',
      'old.json',
      file({ id: 'guest', weight: 2, sides: twoSides('ann', 'bob') }),
    )
    expect(known.status).toBe(303)
    expect(await theirSwiss()).toEqual(before)
  })

  it('may still correct its own game there', async () => {
    const amend = 'mutation { amendGame(input: { id: "guest", neutral: true }) { neutral event { id } } }'
    expect(await server.ask(amend, {}, keys.bullet)).toEqual({ amendGame: { neutral: true, event: null } })
  })

  it("is not answered with an erased person's game of another variant", async () => {
    await blitz().beats('gone', 'bob', { id: 'theirs, erased' })
    await server.ask('mutation { eraseUser(id: "gone") }')
    expect(await codeOf(report({ id: 'theirs, erased' }))).toBe('CONFLICT')
    await expect(bullet().beats('x', 'y', { id: 'theirs, erased' })).rejects.toMatchObject({
      code: 'CONFLICT',
    })
    expect(await blitz().beats('gone', 'bob', { id: 'theirs, erased' })).toMatchObject({ duplicate: true })
  })

  it('learns nothing of a game from a report under its id', async () => {
    const guesses = [twoSides('ann', 'bob'), twoSides('bob', 'ann')].map((sides) =>
      report({ id: 'secret 0', sides, ...secret }),
    )
    const [right, wrong] = await Promise.all(guesses)
    expect(right.errors).toEqual(wrong.errors)
    expect(await codeOf(right)).toBe('CONFLICT')
  })

  it('is told that a game which was moved away is a duplicate, and is not shown it', async () => {
    const input = { id: 'cup/1/1', variant: 'bullet', sides: [{ score: 1 }, { score: 0 }] }
    expect((await server.ask(REPORT_ALL, { inputs: [input] }, keys.bullet)).reportResults).toEqual([
      { id: 'cup/1/1', status: 'DUPLICATE', error: null, game: null },
    ])
    expect(await codeOf(report(input))).toBe('FORBIDDEN')
  })
})
