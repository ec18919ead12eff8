import { z } from 'zod'
import { requireRole, type Caller } from '../access/caller.js'
import { present } from '../collections.js'
import type { Database, Writer } from '../db/database.js'
import { Prisma } from '../generated/prisma/client.js'
import { metadata } from '../input/metadata.js'
import { parse } from '../input/parse.js'
import { label, line } from '../input/text.js'
import { addUsers, refuseErased, usersById, usersByKey, type User } from './user.js'

const userInput = z.strictObject({
  id: label,
  name: label.nullish(),
  club: line.nullish(),
  country: line.nullish(),
  metadata: metadata.optional(),
})

export type UserInput = z.input<typeof userInput>

/** The user with this id, created if there is none. An erased user takes no new details. */
export async function claimUser(writer: Writer, id: string): Promise<User> {
  const users = await usersById(writer, [id])
  await addUsers(writer, [id], users)
  return refuseErased(present(users.get(id)))
}

/** Creates or updates a user. A field that is left out keeps its value, and null clears it. */
export async function saveUser(db: Database, caller: Caller, input: UserInput): Promise<User> {
  requireRole(caller, 'REPORTER')
  const { id, metadata, ...profile } = parse(userInput, input)

  return db.write(async (writer) => {
    const { key } = await claimUser(writer, id)
    await writer.prisma.user.updateMany({
      where: { key, erased: false, mergedIntoKey: null },
      data: { ...profile, metadata: metadata === null ? Prisma.DbNull : metadata },
    })
    return present((await usersByKey(writer, [key]))[0])
  })
}
