import type { TestClient } from './client.js'

export const CREATE_KEY = `mutation ($role: Role!, $variants: [ID!]) {
  createApiKey(name: "test", role: $role, variants: $variants) { secret apiKey { id } }
}`

/** Can be passed as a call's options, to make it with this key. */
export async function createKey(client: TestClient, role: string, variants?: string[]) {
  const { secret, apiKey } = (await client.ask(CREATE_KEY, { role, variants })).createApiKey
  return { id: apiKey.id as string, key: secret as string }
}
