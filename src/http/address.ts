import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'
import proxyAddr from 'proxy-addr'

export function isAddressOrRange(text: string): boolean {
  try {
    proxyAddr.compile(text)
    // The library also takes forms that are likely slips, such as a bare number.
    return isIP(text.replace(/\/\d+$/, '')) !== 0
  } catch {
    return false
  }
}

/** The function that this gives names a request's sender, as limits count them. */
export function addressReader(trustedProxies: readonly string[]): (request: IncomingMessage) => string {
  const isTrusted = proxyAddr.compile([...trustedProxies])
  return (request) => {
    // The hops run from the nearest to the first that is not trusted. If that is no address, its proxy stands in.
    const address = proxyAddr.all(request, isTrusted).findLast((hop) => isIP(hop) !== 0)
    return address === undefined ? 'unknown' : networkOf(address)
  }
}

/** One IPv6 customer has a whole /64 to pick addresses from. */
export function networkOf(address: string): string {
  const parsed = ipaddr.process(address.replace(/%.*/, ''))
  if (!(parsed instanceof ipaddr.IPv6)) return parsed.toString()
  const network = parsed.parts.slice(0, 4).map((part) => part.toString(16))
  return `${network.join(':')}::/64`
}
