import type { TestClient, Variables } from '../../support/client.js'

export const REPORT = 'mutation ($input: ResultInput!) { reportResult(input: $input) { duplicate } }'

/** The sides of a game between two, given the first one's score out of 1. */
export const duel = (first: string, second: string, score = 1) => [
  { users: [first], score },
  { users: [second], score: 1 - score },
]

export function callsOn({ ask }: TestClient) {
  return {
    ask,
    /** Runs each field as a mutation of its own. */
    async mutate(...fields: string[]) {
      for (const field of fields) await ask(`mutation { ${field} }`)
    },
    report: (variant: string, id: string, sides: Variables[], more: Variables = {}, key?: string) =>
      ask(REPORT, { input: { variant, id, sides, ...more } }, { key }),
  }
}

export type Calls = ReturnType<typeof callsOn>
