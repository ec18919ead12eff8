// An update only marks the board as stale. It is then fetched whole, once a second at most, because one
// game can change every rank.
const REFRESH_MS = 1000
const QUERY =
  'subscription ($variant: ID!, $after: String) { ratingUpdated(variant: $variant, after: $after) { cursor } }'

const live = document.getElementById('live')
const client = graphqlWs.createClient({
  url: `${location.origin.replace('http', 'ws')}/graphql`,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: (tries) => new Promise((resolve) => setTimeout(resolve, Math.min(10_000, 500 * 2 ** tries))),
})
let isStale = false
let isSubscribed = false

function subscribe(after) {
  // A reconnect sends these again, so they follow the latest cursor.
  const variables = { variant: live.dataset.variant, after }
  const ended = () => ([isSubscribed, isStale] = [false, true])
  const next = ({ data }) =>
    ([variables.after, isStale] = [data?.ratingUpdated.cursor ?? variables.after, true])
  client.subscribe({ query: QUERY, variables }, { next, error: ended, complete: ended })
  isSubscribed = true
}

async function refresh() {
  const url = new URL(location)
  url.searchParams.set('live', '1')
  const page = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html')
  const fresh = page.getElementById('live')
  const { cursor } = fresh.dataset
  const focused = live.contains(document.activeElement) && (document.activeElement.getAttribute('href') ?? '')
  live.replaceChildren(...fresh.children)
  if (focused !== false) {
    const stops = [...live.querySelectorAll('a, [tabindex]')]
    ;(stops.find((stop) => stop.getAttribute('href') === focused) ?? stops[0])?.focus({ preventScroll: true })
  }
  if (!isSubscribed) subscribe(cursor)
}

async function keepFresh() {
  if (isStale && !document.hidden) {
    isStale = false
    await refresh().catch(() => (isStale = true))
  }
  setTimeout(keepFresh, REFRESH_MS)
}

subscribe(live.dataset.cursor)
keepFresh()
