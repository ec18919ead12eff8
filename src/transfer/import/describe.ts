import { quote } from '../../errors.js'
import { placeIn } from '../../formats/format.js'
import {
  abridged,
  describeBadRow,
  MOST_LISTED,
  type FileSummary,
  type Summary,
  type VariantSummary,
} from './summary.js'
import { count } from '../../wording.js'

function listed(lines: readonly string[], total = lines.length): string[] {
  return abridged(lines, total).map((line) => `  ${line}`)
}

function section(title: string, lines: readonly string[], total = lines.length): string[] {
  return total === 0 ? [] : [title, ...listed(lines, total)]
}

function describeFiles({ files, dryRun }: Summary): string[] {
  const describe = ({ path, format, games, ratings, layout, notes }: FileSummary): string[] => [
    `${path}: ${format}, ${ratings > 0 && games === 0 ? count(ratings, 'rating') : count(games, 'game')}`,
    ...[...(dryRun ? layout : []), ...notes].map((line) => `  ${line}`),
  ]
  if (files.length <= MOST_LISTED) return files.flatMap(describe)
  const notes = files.flatMap(({ path, notes }) => notes.map((note) => `${path}: ${note}`))
  return [`Read ${count(files.length, 'file')}.`, ...listed(notes)]
}

function describeVariant({ id, name, created, games, imported }: VariantSummary): string {
  const about = [name !== id && quote(name), created && 'a new variant'].filter((part) => part !== false)
  const fresh = imported === games ? '' : `, ${count(imported)} new`
  return `  ${id}${about.length > 0 ? ` (${about.join(', ')})` : ''}: ${count(games, 'game')}${fresh}`
}

function describeSamples({ files, sampleGames, startingRatings }: Summary): string[] {
  const lines = [...sampleGames, ...startingRatings.samples].map(
    ({ file, line, text }) =>
      `${text} (${files.length > 1 ? placeIn({ path: file }, line) : `line ${String(line)}`})`,
  )
  return section('Check that these were read right:', lines)
}

function describeGames(summary: Summary): string[] {
  const { dryRun, variant, variantCreated, imported, players, duplicates, voided, amended, restored } =
    summary
  const did = (done: string, toDo: string): string => (dryRun ? `Would ${toDo}` : done)
  const into = `${variantCreated ? 'the new variant ' : ''}${quote(variant)}`
  const { added, changed, unchanged, passedOver } = summary.startingRatings
  const hasGames = summary.files.some(({ games }) => games > 0)
  const isList = !hasGames && summary.files.some(({ ratings }) => ratings > 0)
  const inFiles = `Players in the files: ${count(players)}.`
  return [
    !isList && `${did('Imported', 'import')} ${count(imported, 'game')} into ${into}. ${inFiles}`,
    ...summary.variants.map(describeVariant),
    duplicates > 0 && `Already imported: ${count(duplicates, 'game')}.`,
    voided > 0 && `${did('Voided', 'void')} ${count(voided, 'game')} that changed or went missing.`,
    amended > 0 && `${did('Corrected', 'correct')} ${count(amended, 'game')} that changed.`,
    restored > 0 && `${did('Restored', 'restore')} ${count(restored, 'game')} that came back.`,
    isList && `${did('Set', 'set')} ${count(added, 'starting rating')} in ${into}. ${inFiles}`,
    !isList && added > 0 && `${did('Set', 'set')} ${count(added, 'starting rating')}.`,
    changed > 0 && `${did('Changed', 'change')} ${count(changed, 'starting rating')}.`,
    unchanged > 0 && `Already set: ${count(unchanged, 'starting rating')}.`,
    passedOver > 0 &&
      `Left out: ${count(passedOver, 'rating')} of players who have a starting rating or earlier games.`,
    ...Object.entries(summary.skipped).map(([reason, number]) => `Skipped ${count(number)}: ${reason}.`),
  ].filter((line) => line !== false)
}

function describeNames({ foundUsers, joinedNames, nearMisses }: Summary): string[] {
  const [first] = nearMisses
  const merge = first && `mutation { mergeUsers(from: ${quote(first[1])}, into: ${quote(first[0])}) { id } }`
  return [
    ...section(
      'Names that were found as users:',
      foundUsers.map(({ name, id }) => `${quote(name)} is ${quote(id)}`),
    ),
    ...section(
      'Names that differ only in case or spacing count as one player:',
      joinedNames.map(
        ({ name, alsoWritten }) => `${quote(name)}, also written ${alsoWritten.map(quote).join(', ')}`,
      ),
    ),
    ...section(
      'Similar names that were kept apart:',
      nearMisses.map((pair) => pair.map(quote).join(' and ')),
    ),
    ...(merge ? [`  If two are one player, merge them through the API: ${merge}`] : []),
  ]
}

export function describeSummary(summary: Summary): string[] {
  const { notes, badRows, badRowCount, dryRun } = summary
  return [
    ...describeFiles(summary),
    ...notes,
    ...describeGames(summary),
    ...describeSamples(summary),
    ...section(
      `Skipped ${count(badRowCount, 'row')} that cannot be read:`,
      badRows.map(describeBadRow),
      badRowCount,
    ),
    ...describeNames(summary),
    ...(dryRun ? ['This was a dry run: nothing was written.'] : []),
  ]
}
