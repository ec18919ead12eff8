import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'
import { onTestFinished } from 'vitest'

/** Breaks the first connection that sends `request`, in place of passing on the `answer` that follows. */
interface Trap {
  request: string
  answer: string
}

export type Relay = Awaited<ReturnType<typeof openRelay>>

/** Stands between callers and the loopback port in `targetUrl`, until the test ends. */
export async function openRelay(targetUrl: string) {
  const open = new Set<Socket>()
  let target: string | undefined = targetUrl
  let silent = false
  let trap: Trap | undefined

  function join(near: Socket, far: Socket) {
    let armed: Trap | undefined
    near.on('data', (bytes) => {
      if (trap && bytes.includes(trap.request)) armed = trap
      if (!silent) far.write(bytes)
    })
    far.on('data', (bytes) => {
      if (trap && armed === trap && bytes.includes(trap.answer)) {
        trap = undefined
        near.destroy()
      } else if (!silent) near.write(bytes)
    })
    near.on('close', () => silent || far.end())
    far.on('close', () => silent || near.end())
  }

  function track(socket: Socket) {
    open.add(socket)
    return socket.on('error', () => socket.destroy()).on('close', () => open.delete(socket))
  }

  const listener = createServer({ noDelay: true }, (near) => {
    if (!target) return void near.resetAndDestroy()
    join(
      track(near),
      track(connect({ host: '127.0.0.1', port: Number(new URL(target).port), noDelay: true })),
    )
  })
  await once(listener.listen(0, '127.0.0.1'), 'listening')
  const url = new URL(targetUrl)
  url.port = `${(listener.address() as AddressInfo).port}`

  /** Breaks every connection, and answers whether there was any. */
  function cut() {
    const hadAny = open.size > 0
    for (const socket of open) socket.destroy()
    return hadAny
  }
  onTestFinished(() => {
    listener.close()
    cut()
  })

  return {
    url: url.href,
    cut,
    setTrap: (next: Trap | undefined) => void (trap = next),
    hasSprung: () => trap === undefined,
    /** With no target, connections are reset. */
    pointAt: (next: string | undefined) => void (target = next),
    /** Keeps connections open and passes nothing on, like a network that drops packets. */
    fallSilent: () => void (silent = true),
    resume() {
      silent = false
      cut()
    },
  }
}
