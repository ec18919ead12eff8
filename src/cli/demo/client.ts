import type { BoardRow } from '../board.js'
import { VARIANT, type SimulatedResult } from './league.js'

const CREATE_VARIANT = `mutation ($id: ID!) { createVariant(input: { id: $id, name: "Demo league" }) { id } }`
const REPORT = `mutation ($inputs: [ResultInput!]!) { reportResults(inputs: $inputs) { error { message } } }`
const BOARD = `query ($variant: ID!) {
  leaderboard(variant: $variant) {
    nodes { rank user { name } rating deviation status games wins draws losses }
  }
}`

/** Talks to the server over HTTP, as a game site would. */
export class DemoClient {
  readonly #graphqlUrl: string
  readonly #key: string

  constructor(graphqlUrl: string, key: string) {
    this.#graphqlUrl = graphqlUrl
    this.#key = key
  }

  async createVariant(): Promise<void> {
    await this.#ask(CREATE_VARIANT, { id: VARIANT })
  }

  async report(inputs: SimulatedResult[]): Promise<void> {
    const data = await this.#ask<{ reportResults: { error: { message: string } | null }[] }>(REPORT, {
      inputs,
    })
    const rejection = data.reportResults.find(({ error }) => error)?.error
    if (rejection) throw new Error(rejection.message)
  }

  async readBoard(): Promise<BoardRow[]> {
    const data = await this.#ask<{ leaderboard: { nodes: BoardRow[] } }>(BOARD, { variant: VARIANT })
    return data.leaderboard.nodes
  }

  async #ask<Data>(query: string, variables: object): Promise<Data> {
    const response = await fetch(this.#graphqlUrl, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${this.#key}` },
      body: JSON.stringify({ query, variables }),
    })
    const { data, errors } = (await response.json()) as { data: Data; errors?: { message: string }[] }
    if (errors) throw new Error(errors.map(({ message }) => message).join(' '))
    return data
  }
}
