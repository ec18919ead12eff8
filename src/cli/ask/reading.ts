import type { Choices } from '../../formats/format.js'
import { byHeaders, commandFor, SOME_TEAM } from '../../formats/understanding/choices.js'
import type { TableQuestion } from '../../formats/understanding/question.js'
import { SHAPES, type Part } from '../../formats/understanding/shapes.js'
import { formatTable } from '../table.js'
import type { Answer } from './answer.js'
import { say, type Prompt } from './prompt.js'

const ROWS_SHOWN = 3
const WIDEST_VALUE = 22

function widthOf({ headers = [], rows }: TableQuestion): number {
  return Math.max(headers.length, ...rows.map(({ length }) => length))
}

/** A line for each column, so that a wide table fits the screen. */
function showRows(question: TableQuestion): void {
  const { headers, rows } = question
  const text = (
    title: string,
    cells: readonly string[],
  ): Parameters<typeof formatTable<number>>[0][number] => ({
    title,
    align: 'left',
    cell: (index) =>
      (cells[index] ?? '').trim().replace(new RegExp(`(.{${String(WIDEST_VALUE)}}).{2,}`, 'su'), '$1…'),
  })
  const table = formatTable<number>(
    [
      { title: 'Column', align: 'right', cell: (index) => String(index + 1) },
      ...(headers ? [text('Header', headers)] : []),
      ...rows.slice(0, ROWS_SHOWN).map((cells, row) => text(`Row ${String(row + 1)}`, cells)),
    ],
    [...Array(widthOf(question)).keys()],
  )
  say('', ...table.split('\n'), '')
}

async function askPart(
  prompt: Prompt,
  { question, isOptional, isList }: Part,
  width: number,
): Promise<string> {
  const hint = isOptional ? ' (Enter for none)' : isList ? ' (one, or several as in 2+3)' : ''
  for (;;) {
    const answer = await prompt.text(`Column of ${question}${hint}`, isOptional ? '' : undefined)
    const numbers = answer.split(/[\s+,]+/).filter(Boolean)
    const areColumns = numbers.every((number) => /^\d+$/.test(number) && +number >= 1 && +number <= width)
    if (areColumns && (isList ?? numbers.length < 2)) return numbers.map(Number).join('+')
    say(`Type a column's number, from 1 to ${String(width)}, or press Ctrl-C to stop.`)
  }
}

async function askParts(prompt: Prompt, question: TableQuestion): Promise<Choices> {
  const { parts, needsTeam } = await prompt.choose(
    'What does each row hold?',
    SHAPES.map((value) => ({ label: value.label, value })),
  )
  const columns: Record<string, string> = {}
  for (const part of parts) {
    const numbers = await askPart(prompt, part, widthOf(question))
    if (numbers !== '') columns[part.part] = numbers
  }
  const hasScores = ['score', 'score1', 'people'].some((part) => part in columns)
  const ways = [
    { label: 'the highest', value: false },
    { label: 'the lowest', value: true },
  ]
  const lowWins = hasScores && (await prompt.choose('Which score wins?', ways, 0))
  return {
    ...byHeaders({ columns }, question.headers),
    ...(needsTeam && { team: SOME_TEAM }),
    ...(lowWins && { lowWins }),
  }
}

export async function askReading(prompt: Prompt, question: TableQuestion): Promise<Answer> {
  const { path, cause, readings, isClosed } = question
  say(`${path}: ${cause}`)
  if (!isClosed) showRows(question)
  const offers = readings.map(({ choices, example }) => ({
    label: `${example} (${commandFor(choices)})`,
    value: choices,
  }))
  const others = isClosed ? [] : [{ label: 'none of these', value: undefined }]
  const picked =
    offers.length > 0
      ? await prompt.choose<Choices | undefined>('Which is right?', [...offers, ...others])
      : undefined
  const chosen = picked ?? (await askParts(prompt, question))
  return chosen.team === SOME_TEAM
    ? { ...chosen, team: await prompt.text('The name of the team or player') }
    : chosen
}
