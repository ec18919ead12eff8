import { onTestFinished } from 'vitest'
import type { Data, Subscription, TestClient } from '../support/client.js'

const UPDATES = `subscription ($variant: ID!, $after: String) {
  update: ratingUpdated(variant: $variant, after: $after) {
    cursor reason user { id } game { id } before { rating } after { rating }
  }
}`

/** A subscriber who, whenever the subscription breaks, resumes on the next server from the last cursor. */
export function follow(clients: TestClient[], variant: string, start: string) {
  const follower = { updates: [] as Data[], errorCodes: new Set<unknown>(), resumptions: 0 }
  const subscribe = (): Subscription =>
    clients[follower.resumptions % clients.length]!.subscribe(UPDATES, {
      variant,
      after: follower.updates.at(-1)?.cursor ?? start,
    })

  let current = subscribe()
  const timer = setInterval(() => {
    for (const { update } of current.received.splice(0)) follower.updates.push(update)
    if (current.closeCode === undefined && current.errors.length === 0) return
    for (const error of current.errors) follower.errorCodes.add(error.extensions?.code)
    void current.close()
    follower.resumptions++
    current = subscribe()
  }, 50)
  onTestFinished(() => {
    clearInterval(timer)
    return current.close()
  })
  return follower
}
