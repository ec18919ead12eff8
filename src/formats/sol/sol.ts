import { z } from 'zod'
import { count } from '../../wording.js'
import { mapWithPauses, pause } from '../../work/pace.js'
import { unreadable, type Finding, type Format, type InputFile, type ReadOptions } from '../format.js'
import { documentsIn, listIn, MOST_LISTED, type SolDocument } from './documents.js'
import { person, tellApart, type Person } from './people.js'
import { tourneyFindings } from './tourney.js'
import { openText } from '../text/text.js'
import { wholeText } from '../text/whole-text.js'

const MOST_MILLIONS = 32
const sharedTables = z.object({ players: z.array(z.unknown()).nullish() })

function hasKey({ content }: SolDocument, ...keys: string[]): boolean {
  return typeof content === 'object' && content !== null && keys.some((key) => key in content)
}

/** What follows from these lists is worked out without a pause. */
function checkLengths(file: InputFile, { content, line }: SolDocument): void {
  const competitors = listIn(content, 'competitors')
  const isLong = (...lists: (readonly unknown[])[]): boolean =>
    lists.some(({ length }) => length > MOST_LISTED)
  if (
    isLong(listIn(content, 'players'), listIn(content, 'matches'), competitors) ||
    competitors.reduce<number>((sum, each) => sum + listIn(each, 'players').length, 0) > MOST_LISTED
  )
    throw unreadable(
      file,
      `This lists more than ${count(MOST_LISTED)} players, competitors or matches: export a part of it.`,
      line,
    )
}

async function peopleIn(file: InputFile, { content, line }: SolDocument): Promise<Person[]> {
  const misshapen = (): never => {
    throw unreadable(file, 'The list of players is not as SoL writes it: export it from SoL again.', line)
  }
  const { players } = sharedTables.safeParse(content).data ?? misshapen()
  const people = await mapWithPauses(players ?? [], (each) => person.safeParse(each).data ?? misshapen())
  tellApart(people)
  return people
}

async function* read(file: InputFile, options: ReadOptions): AsyncIterable<Finding[]> {
  const text = await openText(file, { encoding: options.encoding })
  yield [...text.notes, { kind: 'layout', text: 'first side: competitor1; second side: competitor2' }]
  let people: Person[] | undefined
  /** Tourneys wait here if they come before the players. */
  const waiting: SolDocument[] = []
  for await (const document of documentsIn(file, await wholeText(file, text, MOST_MILLIONS))) {
    await pause()
    checkLengths(file, document)
    if (hasKey(document, 'competitors', 'matches')) waiting.push(document)
    else if (hasKey(document, 'players', 'clubs')) people = await peopleIn(file, document)
    if (people) for (const tourney of waiting.splice(0)) yield await tourneyFindings(tourney, people)
  }
  if (!people && waiting.length === 0) {
    throw unreadable(
      file,
      'It holds no SoL players or tourneys: check the file, or name its format with --format.',
    )
  }
  for (const tourney of waiting) yield await tourneyFindings(tourney, [])
}

export const sol: Format = {
  name: 'sol',
  extensions: ['.sol'],
  recognises: (head) =>
    /^(?:championships|seasons|clubs):/m.test(head) ||
    /^\s*\[\s*\{\s*"(?:championships|seasons|clubs|players|ratings|users)"\s*:\s*\[\s*(?:\]|\{[^]*"guid")/.test(
      head,
    ),
  read,
}
