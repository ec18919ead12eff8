#!/usr/bin/env node
import { createRequire } from 'node:module'
import { Command } from 'commander'
import { RungsError, SetupError } from '../errors.js'
import { addBackupCommand } from './commands/backup.js'
import { addDbCommand } from './commands/db.js'
import { addDemoCommand } from './commands/demo.js'
import { addEvaluateCommand } from './commands/evaluate.js'
import { addExportCommand } from './commands/export.js'
import { addImportCommand } from './commands/import.js'
import { addKeysCommand } from './commands/keys.js'
import { addLeaderboardCommand } from './commands/leaderboard.js'
import { addLoadCommand } from './commands/load.js'
import { addRecomputeCommand } from './commands/recompute.js'
import { addRestoreCommand } from './commands/restore.js'
import { addServeCommand } from './commands/serve.js'
import { addTuneCommand } from './commands/tune.js'
import { addVerifyCommand } from './commands/verify.js'
import { catchOutputErrors } from './output.js'
import { printProblem } from './terminal.js'

const { version, description } = createRequire(import.meta.url)('../../package.json') as {
  version: string
  description: string
}

const program = new Command('rungs')
  .description(description)
  .version(version)
  .configureOutput({
    outputError: (message) => {
      printProblem(message.replace(/^error: /, ''))
    },
  })

// Each command imports its heavy modules only when it runs, which keeps --help quick.
addServeCommand(program)
addDemoCommand(program)
addImportCommand(program)
addLeaderboardCommand(program)
addLoadCommand(program)
addExportCommand(program)
addBackupCommand(program)
addRestoreCommand(program)
addEvaluateCommand(program)
addTuneCommand(program)
addVerifyCommand(program)
addRecomputeCommand(program)
addKeysCommand(program)
addDbCommand(program)

const outputErrors = catchOutputErrors()

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof SetupError || error instanceof RungsError)
    printProblem(error.message, error instanceof RungsError ? error.details : [])
  else if (!outputErrors.has(error)) throw error
  process.exitCode = 1
}
