import type { Prisma } from '../../generated/prisma/client.js'
import type { RefusedWrite } from './error.js'

const PROFILE = ['name', 'club', 'country', 'metadata'] as const

/** All that can be changed without leaving a rating behind. */
export const WRITABLE = {
  User: { create: ['id', ...PROFILE], update: PROFILE },
  Variant: { update: ['name'] },
} as const

const GAMES = 'reportResult, amendGame, voidGame or restoreGame'

/** A model that is not named here is computed from games. */
const MUTATIONS: Partial<Record<Prisma.ModelName, string>> = {
  User: 'saveUser, mergeUsers or eraseUser',
  Variant: 'createVariant or updateVariant',
  Event: 'createEvent or finishEvent',
  StartingRating: 'setStartingRating or removeStartingRating',
  Rating: 'reportResult, amendGame, voidGame or setStartingRating',
  Entrant: 'enterEvent or withdrawFromEvent',
  Bye: 'pairNextRound',
  Ticket: 'joinQueue or leaveQueue',
  ApiKey: 'createApiKey or revokeApiKey',
}

export function remedy({ model }: RefusedWrite): string {
  if (!model) return 'Use a mutation such as reportResult or saveUser instead.'
  return `Use the mutation ${MUTATIONS[model as Prisma.ModelName] ?? GAMES} instead.`
}
