import { quote } from '../../errors.js'
import { abridged, describeBadRow, MOST_LISTED, type FileSummary, type Summary } from './summary.js'
import { count } from '../../wording.js'

function listed(lines: readonly string[], total = lines.length): string[] {
  return abridged(lines, total).map((line) => `  ${line}`)
}

function section(title: string, lines: readonly string[], total = lines.length): string[] {
  return total === 0 ? [] : [title, ...listed(lines, total)]
}

function describeFiles({ files, dryRun }: Summary): string[] {
  const describe = ({ path, format, games, layout, notes }: FileSummary): string[] => [
    `${path}: ${format}, ${count(games, 'game')}`,
    ...[...(dryRun ? layout : []), ...notes].map((line) => `  ${line}`),
  ]
  if (files.length <= MOST_LISTED) return files.flatMap(describe)
  const notes = files.flatMap(({ path, notes }) => notes.map((note) => `${path}: ${note}`))
  return [`Read ${count(files.length, 'file')}.`, ...listed(notes)]
}

function describeGames(summary: Summary): string[] {
  const { dryRun, variant, variantCreated, imported, players, duplicates, voided, amended, restored } =
    summary
  const did = (done: string, toDo: string): string => (dryRun ? `Would ${toDo}` : done)
  const into = `${variantCreated ? 'the new variant ' : ''}${quote(variant)}`
  return [
    `${did('Imported', 'import')} ${count(imported, 'game')} into ${into}. Players in the files: ${count(players)}.`,
    duplicates > 0 && `Already imported: ${count(duplicates, 'game')}.`,
    voided > 0 && `${did('Voided', 'void')} ${count(voided, 'game')} that changed or went missing.`,
    amended > 0 && `${did('Corrected', 'correct')} ${count(amended, 'game')} that changed.`,
    restored > 0 && `${did('Restored', 'restore')} ${count(restored, 'game')} that came back.`,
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
    ...section(
      `Skipped ${count(badRowCount, 'row')} that cannot be read:`,
      badRows.map(describeBadRow),
      badRowCount,
    ),
    ...describeNames(summary),
    ...(dryRun ? ['This was a dry run: nothing was written.'] : []),
  ]
}
