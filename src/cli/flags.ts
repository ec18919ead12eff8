import type { Command } from 'commander'
import { parseSetting, SETTINGS, type ServerOptions, type SettingName } from '../server/settings.js'

/** What any command needs in order to find the database. */
export const DATABASE_SETTINGS: readonly SettingName[] = ['databaseUrl', 'dataDir']

/** Adds the settings' flags. The function that it returns reads those given: by flag, or else by variable. */
export function addSettingFlags(command: Command, names: readonly SettingName[]): () => ServerOptions {
  for (const name of names) {
    const { flag, placeholder, description, variable, fallback } = SETTINGS[name]
    const shown = fallback === undefined || !placeholder ? '' : String(fallback)
    const otherwise = shown && `, default: ${shown}`
    command.option(
      placeholder ? `${flag} <${placeholder}>` : flag,
      `${description} (env: ${variable}${otherwise})`,
    )
  }
  return () => Object.fromEntries(names.map((name) => [name, readSetting(command, name)]))
}

function readSetting(command: Command, name: SettingName): ServerOptions[SettingName] {
  const { flag, variable } = SETTINGS[name]
  const fromFlag = command.opts<Partial<Record<SettingName, string | true>>>()[name]
  if (fromFlag !== undefined) return parseSetting(name, String(fromFlag), flag)
  const fromVariable = process.env[variable]
  return fromVariable ? parseSetting(name, fromVariable, variable) : undefined
}
