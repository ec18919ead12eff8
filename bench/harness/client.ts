import { connect, type Socket } from 'node:net'

const SILENCE_MS = 300_000

export interface Endpoint {
  url: URL
  key: string
}

/** The body of an HTTP response, or undefined while some of it is still to come. */
function bodyOf(response: Buffer): string | undefined {
  const start = response.indexOf('\r\n\r\n') + 4
  if (start < 4) return undefined
  const head = response.toString('latin1', 0, start)
  const length = /^content-length: (\d+)/im.exec(head)?.[1]
  if (length === undefined) throw new Error(`An answer has no Content-Length: ${head}`)
  if (response.length < start + Number(length)) return undefined
  const body = response.toString('utf8', start)
  if (!head.startsWith('HTTP/1.1 200')) throw new Error(`${head.slice(0, 12)}: ${body}`)
  return body
}

/**
 * One keep-alive connection, with one operation at a time. Any error in an answer is thrown.
 * It speaks HTTP itself, because Node's client would take much of the processor from the server.
 */
export class Client {
  readonly #url: URL
  readonly #head: string
  #socket: Socket | undefined
  #waiting: { resolve: (body: string) => void; reject: (error: unknown) => void } | undefined

  constructor({ url, key }: Endpoint) {
    this.#url = url
    this.#head =
      `POST ${url.pathname} HTTP/1.1\r\nHost: ${url.host}\r\n` +
      `Authorization: Bearer ${key}\r\nContent-Type: application/json\r\n`
  }

  async ask<Data>(query: string, variables?: object): Promise<Data> {
    const request = JSON.stringify({ query, variables })
    const body = await new Promise<string>((resolve, reject) => {
      this.#waiting = { resolve, reject }
      if (!this.#socket?.writable) this.#socket = this.#open()
      this.#socket.write(`${this.#head}Content-Length: ${Buffer.byteLength(request)}\r\n\r\n${request}`)
    })
    const { data, errors } = JSON.parse(body) as { data?: Data; errors?: unknown }
    if (errors || !data) throw new Error(`An operation failed: ${body}`)
    return data
  }

  close(): void {
    this.#socket?.destroy()
  }

  #open(): Socket {
    const socket = connect({ host: this.#url.hostname, port: Number(this.#url.port), noDelay: true })
    const fail = (error: unknown): void => {
      if (socket === this.#socket) this.#waiting?.reject(error)
    }
    let received: Buffer | undefined
    socket.on('data', (chunk: Buffer) => {
      received = received ? Buffer.concat([received, chunk]) : chunk
      try {
        const body = bodyOf(received)
        if (body === undefined) return
        received = undefined
        this.#waiting?.resolve(body)
      } catch (error) {
        fail(error)
      }
    })
    socket.on('error', fail).on('close', () => fail(new Error('The connection closed before the answer.')))
    return socket.setTimeout(SILENCE_MS, () => socket.destroy())
  }
}

export async function withClient<Result>(
  endpoint: Endpoint,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  const client = new Client(endpoint)
  try {
    return await work(client)
  } finally {
    client.close()
  }
}
