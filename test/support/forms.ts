import { hash } from 'node:crypto'

export const cookieOf = (key: string) => `rungs_key=${Buffer.from(key).toString('base64url')}`

/** Sends one of the organiser's forms, as a browser that is signed in with the key would. */
export async function sendForm(
  server: { url: string },
  key: string,
  action: string,
  fields: Record<string, string | File>,
) {
  const body = new FormData()
  for (const [name, value] of Object.entries({
    token: hash('sha256', `form ${key}`, 'base64url'),
    ...fields,
  }))
    body.set(name, value)
  const response = await fetch(`${server.url}/organiser/${action}`, {
    method: 'POST',
    redirect: 'manual',
    headers: { cookie: cookieOf(key) },
    body,
  })
  return { status: response.status, location: response.headers.get('location'), text: await response.text() }
}

/** The second step of an upload, which imports the file. */
export function upload(
  server: { url: string },
  key: string,
  variant: string,
  name: string,
  content: string,
  fields = {},
) {
  return sendForm(server, key, 'import', {
    variant,
    name,
    bytes: Buffer.from(content).toString('base64'),
    ...fields,
  })
}

export async function readPage(server: { url: string }, path: string, key?: string) {
  const response = await fetch(server.url + path, { headers: key ? { cookie: cookieOf(key) } : {} })
  return { status: response.status, text: await response.text() }
}
