import { parseDocument } from 'yaml'
import { z } from 'zod'
import { parse } from '../../input/parse.js'
import { label } from '../../input/text.js'
import { unreadable, type InputFile } from '../../formats/format.js'
import { openText } from '../../formats/text/text.js'
import { wholeText } from '../../formats/text/whole-text.js'

const MILLIONS_OF_CHARACTERS = 10
/** Each alias may stand for others. This bounds what they all expand to, as the yaml package counts it. */
const MOST_ALIASES = 100_000
const MOST_VALUES = 2_000_000

/** YAML would read 007 as a number and "no" or 1e3 as something else again. These fields stay as they were typed. */
const TEXT_FIELDS = new Set(['id', 'name', 'club', 'country', 'parent', 'variant', 'user', 'users', 'event'])

type Fields = Record<string, unknown>

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** A list of records, or a mapping from each one's id to the rest of it. */
const recordsById = z.preprocess(
  (given) =>
    isFields(given)
      ? Object.entries(given).map(([id, rest]) => (rest === null || isFields(rest) ? { id, ...rest } : rest))
      : (given ?? []),
  z.array(z.looseObject({ id: label })),
)

const declarations = z.strictObject({
  variants: recordsById,
  users: recordsById,
  startingRatings: z.preprocess(
    (given) => given ?? [],
    z.array(z.looseObject({ user: label, variant: label })),
  ),
  games: recordsById,
})

export type Declarations = z.output<typeof declarations>

/** Walks two readings of one document, and takes the text fields from the one in which all is text. */
function withTextFields(file: InputFile, typed: unknown, asText: unknown): unknown {
  let values = 0
  function walk(value: unknown, text: unknown, field: string): unknown {
    if (++values > MOST_VALUES) throw unreadable(file, 'Its aliases expand to too much. Split the file.')
    if (Array.isArray(value)) return value.map((item, index) => walk(item, (text as unknown[])[index], field))
    if (!isFields(value)) return value !== null && TEXT_FIELDS.has(field) ? text : value

    const entries = Object.entries(value).map(([key, part]) => [
      key,
      walk(part, (text as Fields)[key], field === 'metadata' ? field : key),
    ])
    return Object.fromEntries(entries)
  }
  return walk(typed, asText, '')
}

export async function readDeclarations(file: InputFile): Promise<Declarations> {
  const source = await wholeText(
    file,
    await openText(file, {}),
    MILLIONS_OF_CHARACTERS,
    'use `rungs import` for the games',
  )

  const [typed, asText] = (['core', 'failsafe'] as const).map((schema): unknown => {
    const document = parseDocument(source, { schema, merge: true, stringKeys: true })
    const [error] = document.errors
    if (error)
      throw unreadable(
        file,
        `${error.message.replace(/ at line.*/s, '')}. Correct the YAML.`,
        error.linePos?.[0].line,
      )
    try {
      return document.toJS({ maxAliasCount: MOST_ALIASES })
    } catch (cause) {
      throw unreadable(
        file,
        `${cause instanceof Error ? cause.message : String(cause)}. Check its anchors and aliases.`,
      )
    }
  })

  const whole = withTextFields(file, typed, asText)
  if (!isFields(whole))
    throw unreadable(file, 'It must be a mapping with variants, users, startingRatings or games.')
  // Such keys hold anchors for use elsewhere.
  const sections = Object.entries(whole).filter(
    ([key]) => !/^(x-|[._])|^(anchors|defaults|templates)$/.test(key),
  )
  return parse(declarations, Object.fromEntries(sections))
}
