// The ceiling: a stock Apollo Server with nothing to do.
import { ApolloServer } from '@apollo/server'
import { startStandaloneServer } from '@apollo/server/standalone'

const server = new ApolloServer({ typeDefs: 'type Query { nothing: Boolean }' })
const { url } = await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 } })
console.log(`The ceiling is listening on ${url}`)
