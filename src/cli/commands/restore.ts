import type { Command } from 'commander'
import { addDatabaseFlags } from '../database.js'
import { withProgress } from '../progress.js'
import { print } from '../terminal.js'

export function addRestoreCommand(program: Command): void {
  const command = program
    .command('restore')
    .description('fill an empty database from a backup')
    .argument('<file>', 'an archive made by `rungs backup`')
  const database = addDatabaseFlags(command)

  command.action(async (path: string) => {
    const { describeContents } = await import('../../transfer/backup/format.js')
    const { Archive } = await import('../../transfer/backup/read-archive.js')
    const { restore } = await import('../../transfer/backup/restore.js')

    // Before the database is opened, so that a bad archive does not even leave a data folder.
    const archive = new Archive(path)
    const contents = await archive.check()
    await database.use((db) =>
      withProgress((progress) => restore(db, archive, contents, progress.show.bind(progress))),
    )
    print(`Restored ${describeContents(contents)}.`)
    if (contents.rows.has('ApiKey')) print('The API keys are now those of the backup.')
  })
}
