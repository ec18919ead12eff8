// A process that opens the database in a folder, prints its URL, and closes it when its input ends.
import { openDatabase } from '../../src/db/open.js'

// As a server does, it outlives Ctrl-C to finish its work.
process.on('SIGINT', () => console.log('interrupted'))

try {
  const database = await openDatabase({ dataDir: process.argv[2]! })
  console.log(database.url)
  process.stdin.resume().on('end', () => void database.close())
} catch (error) {
  console.log(String(error))
  process.exitCode = 1
}
