import { mapWithPauses } from '../../work/pace.js'
import { unreadable, type Finding, type InputFile, type ReadOptions } from '../format.js'
import type { Outline } from '../records/outline.js'
import { NOT_JSON } from '../records/record.js'
import { isObject } from '../records/values.js'
import { bgStats } from './bgstats.js'
import { challonge } from './challonge.js'
import { chessCom } from './chess-com.js'
import { lichess } from './lichess.js'
import { openfootball } from './openfootball.js'
import type { Export, Site } from './site.js'
import { startGg } from './startgg.js'

const SITES = [lichess, chessCom, bgStats, openfootball, challonge, startGg]

async function* read(site: Site, source: Export): AsyncIterable<Finding[]> {
  const reader = await site.open(source)
  yield [
    { kind: 'layout', text: `an export from ${site.name}` },
    { kind: 'layout', text: site.layout },
  ]
  const stray = `The record is not a game as ${site.name} writes it: mend or remove it.`
  for await (const entries of source.outline.entries(source.shapes)) {
    yield await mapWithPauses(entries, (entry): Finding => {
      if (isObject(entry.value)) return reader.findingOf(entry)
      return { kind: 'bad', line: entry.line, cause: entry.value === undefined ? NOT_JSON : stray }
    })
  }
  yield reader.notes()
}

/** Undefined for a file that is no known site's export. */
export function readAsExport(
  file: InputFile,
  outline: Outline,
  options: ReadOptions,
): AsyncIterable<Finding[]> | undefined {
  for (const site of SITES) {
    const shapes = outline.shapes.filter((shape) => site.holds(shape))
    if (shapes.length > 0) return read(site, { file, options, outline, shapes })
  }
  // As a table, a list of seeds would pass for the places of a game.
  const [cause] = SITES.flatMap((site) => outline.shapes.flatMap((shape) => site.lacksGames?.(shape) ?? []))
  if (cause !== undefined) throw unreadable(file, cause)
  return undefined
}
