// The baseline: a plain and correct rating service, which answers the same documents as Rungs.
import { ApolloServer } from '@apollo/server'
import { startStandaloneServer } from '@apollo/server/standalone'
import { PrismaPg } from '@prisma/adapter-pg'
import { PrismaClient } from './generated/client.js'
import { report, type Result } from './report.js'

const PROVISIONAL_DEVIATION = 110

const prisma = new PrismaClient({
  adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }),
  transactionOptions: { maxWait: 30_000, timeout: 30_000 },
})

const typeDefs = `#graphql
  type Query { leaderboard(variant: ID!, first: Int!): Leaderboard! }
  type Leaderboard { nodes: [Rating!]! }
  type Rating { rank: Int!, rating: Float!, deviation: Float!, games: Int!, user: User! }
  type User { id: ID!, name: String! }

  type Mutation { reportResult(input: ResultInput!): Reported! }
  input ResultInput { id: ID!, variant: ID!, sides: [SideInput!]! }
  input SideInput { users: [ID!]!, score: Float! }
  type Reported { duplicate: Boolean!, game: Game! }
  type Game { id: ID!, sides: [Side!]! }
  type Side { participants: [Participant!]! }
  type Participant { after: RatingValue! }
  type RatingValue { rating: Float!, deviation: Float! }
`

async function leaderboard(
  _: unknown,
  { variant, first }: { variant: string; first: number },
): Promise<object> {
  const rows = await prisma.rating.findMany({
    where: { variant, deviation: { lt: PROVISIONAL_DEVIATION } },
    orderBy: [{ rating: 'desc' }, { userId: 'asc' }],
    take: first,
    include: { user: true },
  })
  return { nodes: rows.map((row, index) => ({ ...row, rank: index + 1 })) }
}

async function reportResult(_: unknown, { input }: { input: Result }): Promise<object> {
  const { duplicate, history } = await prisma.$transaction((tx) => report(tx, input))
  return { duplicate, game: { id: input.id, sides: history.map((after) => ({ participants: [{ after }] })) } }
}

const server = new ApolloServer({
  typeDefs,
  resolvers: { Query: { leaderboard }, Mutation: { reportResult } },
})
const { url } = await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 } })
console.log(`The baseline is listening on ${url}`)
