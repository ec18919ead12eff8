import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { expect, test } from 'vitest'
import { urlForRole } from '../../src/db/role-url.js'
import { scratchFolder } from '../support/cli.js'

// Nothing here connects.
test.for([
  ['owner:secret@db.example:6432/games', 'db.example:6432/games'],
  ['owner:se@cret@db.example:5432/games#secret', 'db.example:5432/games'],
  ['db.example:5432/games?user=owner&password=a@secret', 'db.example:5432/games'],
  ['db.example:5432/games?%70assword=secret&PASSWORD=secret&token=secret', 'db.example:5432/games'],
  ['db.example:5432/games?passfile=/secret&service=secret&sslpassword=secret', 'db.example:5432/games'],
  ['db.example:5432/games?options=-crole%3Downer&sslmode=disable', 'db.example:5432/games?sslmode=disable'],
  ['owner:secret@[::1]:5432/my%20games', '[::1]:5432/my%20games'],
  ['owner:secret@/games?host=/run/postgresql&port=5433', '%2Frun%2Fpostgresql:5433/games'],
  ['games:secret@db.example:5432', 'db.example:5432/games'],
])('%s becomes %s', ([owner, rest]) => {
  const url = urlForRole(`postgresql://${owner}`, 'ann b', 'new')
  expect(url).toBe(`postgresql://ann%20b:new@${rest}`)

  const { host, port, database } = new pg.Client(`postgresql://${owner}`)
  expect(new pg.Client(url)).toMatchObject({ host, port, database, user: 'ann b' })
})

test("the owner's client certificate is left out, while TLS and the server's authority stay", () => {
  const [own, authority] = ['own', 'authority'].map((name) => join(scratchFolder(), name))
  for (const file of [own, authority]) writeFileSync(file, 'not read until a connection is made')
  const owner = `postgresql://owner@db.example:5432/games?sslcert=${own}&sslkey=${own}`

  const parameters = (url: string) => Object.fromEntries(new URL(urlForRole(url, 'ann', 'new')).searchParams)
  expect(parameters(owner)).toEqual({ sslmode: 'verify-full' })
  expect(parameters(`${owner}&sslrootcert=${authority}`)).toEqual({
    sslmode: 'verify-full',
    sslrootcert: authority,
  })
})
