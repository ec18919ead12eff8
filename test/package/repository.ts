import { run } from '../docs/examples.js'

const SETTINGS = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false']

/** Makes a scratch folder a git repository, if it is none, and commits what it holds. */
export async function commitAll(folder: string): Promise<void> {
  await run(folder, 'git', ['init', '--quiet'])
  await run(folder, 'git', ['add', '.'])
  await run(folder, 'git', [...SETTINGS.flatMap((setting) => ['-c', setting]), 'commit', '--message', 'Test'])
}
