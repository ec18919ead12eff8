import type { Command } from 'commander'
import { quote } from '../../errors.js'
import { count } from '../../wording.js'
import { addDatabaseFlags } from '../database.js'
import { writeUnlessStopped } from '../output.js'
import { print } from '../terminal.js'

export function addBackupCommand(program: Command): void {
  const command = program
    .command('backup')
    .description('write an archive of everything that cannot be computed')
    .argument('<path>', 'a file, or a folder in which to keep the newest 30')
  const database = addDatabaseFlags(command, { mustExist: true })

  command.action((target: string) =>
    writeUnlessStopped(target, async (stop) => {
      const { backUp } = await import('../../transfer/backup/backup.js')
      const { describeContents } = await import('../../transfer/backup/format.js')
      const { path, isNew, contents, removed } = await database.use((db) => backUp(db, target, stop), stop)
      if (isNew) print(`Backed up ${describeContents(contents)} to ${quote(path)}.`)
      else print(`Nothing has changed since ${quote(path)}.`)
      if (removed > 0) print(`Removed ${count(removed, 'older backup')}.`)
    }),
  )
}
