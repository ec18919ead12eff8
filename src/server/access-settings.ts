import { isAddressOrRange } from '../http/address.js'
import { listOf, type SettingTable } from './setting.js'

export interface AccessSettings {
  /** Whether reads need a key too. False unless given. */
  private: boolean
  /** Addresses or CIDR ranges whose X-Forwarded-For is believed. None unless given. */
  trustedProxies: readonly string[]
  /** The origins whose pages may call the API. ['*'] unless given; [] for none. */
  corsOrigins: readonly string[]
}

const SWITCH_VALUES = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
])
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/([\w.-]+|\[[\da-f:]+\])(:\d+)?$/

export const ACCESS_SETTINGS: SettingTable<AccessSettings> = {
  private: {
    flag: '--private',
    variable: 'RUNGS_PRIVATE',
    description: 'make reads need a key too',
    fallback: false,
    expected: 'true, false, 1 or 0',
    parse: (text) => SWITCH_VALUES.get(text.toLowerCase()),
  },
  trustedProxies: {
    flag: '--trusted-proxies',
    placeholder: 'list',
    variable: 'RUNGS_TRUSTED_PROXIES',
    description: 'addresses or CIDR ranges whose X-Forwarded-For is believed',
    fallback: [],
    expected: 'none, or a list of addresses and ranges such as 127.0.0.1,10.0.0.0/8',
    parse: listOf(isAddressOrRange),
  },
  corsOrigins: {
    flag: '--cors-origins',
    placeholder: 'list',
    variable: 'RUNGS_CORS_ORIGINS',
    description: 'origins whose pages may call the API, * or none',
    fallback: ['*'],
    expected:
      '*, none, or a list of origins without a path, such as https://example.com,http://localhost:3000',
    parse: listOf((origin) => origin === '*' || ORIGIN.test(origin)),
  },
}
