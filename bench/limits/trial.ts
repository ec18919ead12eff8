export interface Outcome {
  status: number
  /** The codes of GraphQL's errors. */
  codes: string[]
}

export type Send = (base: URL, adminKey: string) => Promise<Outcome>

export interface Trial {
  name: string
  send: Send
  /** A derived request may be too large or not, depending on the data that it meets. */
  expected: 'answered' | 'refused' | 'either'
}

export function listOf<Item>(length: number, itemAt: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => itemAt(index))
}

export function outcomeOf(
  status: number,
  errors: readonly { extensions?: { code?: string } }[] = [],
): Outcome {
  return { status, codes: [...new Set(errors.map((error) => error.extensions?.code ?? 'UNKNOWN'))] }
}

export function post(body: () => string, { withKey = false } = {}): Send {
  return async (base, adminKey) => {
    const headers = {
      'content-type': 'application/json',
      ...(withKey && { authorization: `Bearer ${adminKey}` }),
    }
    const response = await fetch(new URL('/graphql', base), { method: 'POST', headers, body: body() })
    return outcomeOf(response.status, ((await response.json()) as { errors?: [] }).errors)
  }
}

export function ask(query: string, variables?: object, options?: { withKey: boolean }): Send {
  return post(() => JSON.stringify({ query, variables }), options)
}
