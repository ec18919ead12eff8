import glicko2 from 'glicko2'
import type { History, Prisma, Rating } from './generated/client.js'

type Transaction = Prisma.TransactionClient
type Pair<Item> = [Item, Item]

interface Side {
  users: [string]
  score: number
}

export interface Result {
  id: string
  variant: string
  sides: Pair<Side>
}

/** Locks in order of id, so that two games never deadlock. Only a newcomer costs further statements. */
async function lockRatings(tx: Transaction, variant: string, ids: Pair<string>): Promise<Pair<Rating>> {
  const rows = await tx.$queryRaw<Rating[]>`
    SELECT * FROM "Rating" WHERE variant = ${variant} AND "userId" = ANY(${ids}) ORDER BY "userId" FOR UPDATE`
  const [first, second] = ids.map((id) => rows.find((row) => row.userId === id))
  if (first && second) return [first, second]

  const sorted = ids.toSorted()
  await tx.user.createMany({ data: sorted.map((id) => ({ id, name: id })), skipDuplicates: true })
  await tx.rating.createMany({ data: sorted.map((userId) => ({ variant, userId })), skipDuplicates: true })
  return lockRatings(tx, variant, ids)
}

export async function report(
  tx: Transaction,
  { id, variant, sides: [home, away] }: Result,
): Promise<{ duplicate: boolean; history: History[] }> {
  const playedAt = new Date()
  const created = await tx.game.createMany({ data: { id, variant, playedAt }, skipDuplicates: true })
  if (created.count === 0) {
    const history = await tx.history.findMany({ where: { gameId: id }, orderBy: { side: 'asc' } })
    return { duplicate: true, history }
  }

  const [first, second] = await lockRatings(tx, variant, [home.users[0], away.users[0]])
  const system = new glicko2.Glicko2({ tau: 0.5 })
  const one = system.makePlayer(first.rating, first.deviation, first.volatility)
  const other = system.makePlayer(second.rating, second.deviation, second.volatility)
  const score = (Math.sign(home.score - away.score) + 1) / 2
  system.updateRatings([[one, other, score]])

  const history: History[] = []
  for (const [side, player] of [one, other].entries()) {
    const { userId } = side === 0 ? first : second
    const after = { rating: player.getRating(), deviation: player.getRd(), volatility: player.getVol() }
    await tx.rating.updateMany({ where: { variant, userId }, data: { ...after, games: { increment: 1 } } })
    history.push({ gameId: id, side, userId, playedAt, score: side === 0 ? score : 1 - score, ...after })
  }
  await tx.history.createMany({ data: history })
  return { duplicate: false, history }
}
