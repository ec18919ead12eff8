import { DEFAULT_OPERATION_LIMITS } from '../api/limits/operation.js'
import type { TransportLimits } from '../api/transport/limits.js'
import { wholeNumber, type SettingTable } from './setting.js'

export interface LimitSettings extends TransportLimits {
  /** How long the database may spend on one read. 10,000 unless given. */
  statementTimeoutMs: number
}

const MOST = 1_000_000_000

export const LIMIT_SETTINGS: SettingTable<LimitSettings> = {
  maxBodyMb: {
    flag: '--max-body-mb',
    variable: 'RUNGS_MAX_BODY_MB',
    description: 'megabytes in a request body or a WebSocket message',
    fallback: 10,
    ...wholeNumber(1, 256),
  },
  maxTokens: {
    flag: '--max-tokens',
    variable: 'RUNGS_MAX_TOKENS',
    description: 'tokens in a query',
    fallback: DEFAULT_OPERATION_LIMITS.maxTokens,
    ...wholeNumber(1, MOST),
  },
  maxDepth: {
    flag: '--max-depth',
    variable: 'RUNGS_MAX_DEPTH',
    description: 'levels of fields in a query',
    fallback: DEFAULT_OPERATION_LIMITS.maxDepth,
    ...wholeNumber(1, MOST),
  },
  maxAliases: {
    flag: '--max-aliases',
    variable: 'RUNGS_MAX_ALIASES',
    description: 'aliases in a query',
    fallback: DEFAULT_OPERATION_LIMITS.maxAliases,
    ...wholeNumber(0, MOST),
  },
  maxCost: {
    flag: '--max-cost',
    variable: 'RUNGS_MAX_COST',
    description: 'fields that an operation may ask for, counting every row',
    fallback: DEFAULT_OPERATION_LIMITS.maxCost,
    ...wholeNumber(1, MOST),
  },
  statementTimeoutMs: {
    flag: '--statement-timeout-ms',
    variable: 'RUNGS_STATEMENT_TIMEOUT_MS',
    description: 'milliseconds that the database may spend on one read',
    fallback: 10_000,
    ...wholeNumber(1, MOST),
  },
  maxSocketOperations: {
    flag: '--max-socket-operations',
    variable: 'RUNGS_MAX_SOCKET_OPERATIONS',
    description: 'subscriptions and other operations running on one WebSocket',
    fallback: 100,
    ...wholeNumber(1, MOST),
  },
  maxSocketsPerAddress: {
    flag: '--max-sockets-per-address',
    variable: 'RUNGS_MAX_SOCKETS_PER_ADDRESS',
    description: 'WebSockets without a valid key from one address',
    fallback: 100,
    ...wholeNumber(0, MOST),
  },
  rateLimit: {
    flag: '--rate-limit',
    variable: 'RUNGS_RATE_LIMIT',
    description: 'operations a minute without a valid key from one address; 0 for no limit',
    fallback: 6_000,
    ...wholeNumber(0, MOST),
  },
}
