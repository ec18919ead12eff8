import { quote, SetupError } from '../errors.js'
import { ACCESS_SETTINGS, type AccessSettings } from './access-settings.js'
import { LIMIT_SETTINGS, type LimitSettings } from './limit-settings.js'
import { matching, wholeNumber, type SettingTable } from './setting.js'

const LOG_LEVELS = ['silent', 'fatal', 'error', 'warn', 'info', 'debug', 'trace'] as const

export interface Settings extends AccessSettings, LimitSettings {
  /** 4000 unless given; 0 picks a free one. */
  port: number
  /** 127.0.0.1 unless given. */
  host: string
  /** Without it, Rungs runs an embedded PostgreSQL in `dataDir`. */
  databaseUrl: string | undefined
  /** ./rungs-data unless given. */
  dataDir: string
  /** Without it, the first start on a database makes one. */
  adminKey: string | undefined
  /** info unless given. Logs go to stderr. */
  logLevel: (typeof LOG_LEVELS)[number]
}

export type SettingName = keyof Settings
export type ServerOptions = Partial<Settings>

/** Flags, environment variables, help and validation all come from this table. */
export const SETTINGS: SettingTable<Settings> = {
  port: {
    flag: '--port',
    variable: 'PORT',
    description: 'port to listen on; 0 picks a free one',
    fallback: 4000,
    ...wholeNumber(0, 65_535),
  },
  host: {
    flag: '--host',
    placeholder: 'address',
    variable: 'HOST',
    description: 'address to listen on; 0.0.0.0 lets other machines in',
    fallback: '127.0.0.1',
    expected: 'a host name or an IP address, such as 127.0.0.1',
    parse: matching(/^[\w.:%-]+$/),
  },
  databaseUrl: {
    flag: '--database-url',
    placeholder: 'url',
    variable: 'DATABASE_URL',
    description: 'PostgreSQL to use in place of the embedded one',
    fallback: undefined,
    expected: 'a URL such as postgresql://user:password@host:5432/database',
    parse: matching(/^postgres(ql)?:\/\/\P{Cc}*$/u),
    secret: true,
  },
  dataDir: {
    flag: '--data-dir',
    placeholder: 'folder',
    variable: 'RUNGS_DATA_DIR',
    description: 'folder of the embedded PostgreSQL',
    fallback: './rungs-data',
    expected: 'the path of a folder',
    parse: matching(/^\P{Cc}+$/u),
  },
  adminKey: {
    flag: '--admin-key',
    placeholder: 'key',
    variable: 'RUNGS_ADMIN_KEY',
    description: 'key that may do everything; without one, the first start makes one',
    fallback: undefined,
    expected: 'text without spaces or control characters',
    parse: matching(/^[^\s\p{Cc}]+$/u),
    secret: true,
  },
  logLevel: {
    flag: '--log-level',
    placeholder: 'level',
    variable: 'RUNGS_LOG_LEVEL',
    description: LOG_LEVELS.join(', '),
    fallback: 'info',
    expected: `one of ${LOG_LEVELS.join(', ')}`,
    parse: (text) => LOG_LEVELS.find((level) => level === text.toLowerCase()),
  },
  ...ACCESS_SETTINGS,
  ...LIMIT_SETTINGS,
}

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[]

/** `source` is the flag, variable or option that the text came from. */
export function parseSetting(name: SettingName, text: string, source: string): Settings[SettingName] {
  const { parse, expected, secret } = SETTINGS[name]
  const value = parse(text)
  if (value !== undefined) return value
  throw new SetupError(`${source} must be ${expected}${secret ? '' : `, not ${quote(text)}`}.`)
}

/** Checks the options that are given, and fills in the others. */
export function resolveSettings(options: ServerOptions): Settings {
  const entries = SETTING_NAMES.map((name) => {
    const given = options[name]
    return [name, given === undefined ? SETTINGS[name].fallback : parseSetting(name, String(given), name)]
  })
  return Object.fromEntries(entries) as Settings
}
