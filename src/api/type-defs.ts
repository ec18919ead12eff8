import { readFileSync } from 'node:fs'

// `npm run generate` joins the features' .graphql files into this one.
export const typeDefs: string = readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8')
