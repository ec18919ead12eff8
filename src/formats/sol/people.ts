import { z } from 'zod'
import { markNamesakes, tidy } from '../players.js'

export const words = z
  .union([z.string(), z.number()])
  .nullish()
  .transform((value) => tidy(String(value ?? '')))

/** Takes only what names a player, so that no contact detail or birth date goes further. */
export const person = z
  .object({ firstname: words, lastname: words, nickname: words, guid: words })
  .transform(({ firstname, lastname, nickname, guid }) => ({
    name: tidy(`${firstname} ${lastname}`) || nickname,
    nickname,
    guid,
  }))

export type Person = z.infer<typeof person>

export function tellApart(people: readonly Person[]): void {
  const positions = new Map(people.map((one, index) => [one, index + 1]))
  markNamesakes(people, ({ nickname }) => nickname)
  markNamesakes(people, ({ guid }) => guid.slice(0, 8))
  markNamesakes(people, (one) => one.guid || `no. ${String(positions.get(one))}`)
}
