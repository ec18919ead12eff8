import { setTimeout as sleep } from 'node:timers/promises'

export async function until(what: string, condition: () => unknown): Promise<void> {
  const deadline = Date.now() + 60_000
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`)
    await sleep(50)
  }
}
