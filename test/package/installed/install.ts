import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { TestProject } from 'vitest/node'
import { ROOT, run } from '../../docs/examples.js'
import { commitAll } from '../repository.js'

declare module 'vitest' {
  interface ProvidedContext {
    /** Folders that hold nothing but the installed package. */
    installs: { source: string; folder: string }[]
  }
}

/** Uncommitted work is included, and the checkout itself is never built. */
async function copyProject(copy: string): Promise<void> {
  const listed = await run(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file))
  }
  await commitAll(copy)
}

async function pack(copy: string): Promise<string> {
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'))
  const output = await run(copy, 'npm', ['pack'])
  return join(copy, output.trim().split('\n').at(-1) ?? '')
}

async function install(folder: string, ...args: string[]): Promise<string> {
  mkdirSync(folder)
  // Without it, npm would install into any project that it finds above.
  writeFileSync(join(folder, 'package.json'), '{}')
  await run(folder, 'npm', [
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    ...args,
  ])
  return folder
}

/** Installs the package both ways, once for all of the checks in this folder. */
export default async function setup(project: TestProject): Promise<() => void> {
  const scratch = mkdtempSync(join(tmpdir(), 'rungs-package-'))
  const remove = () => rmSync(scratch, { recursive: true, force: true })
  try {
    const copy = join(scratch, 'source')
    await copyProject(copy)
    const installing = [
      pack(copy).then((tarball) => install(join(scratch, 'tarball'), '--ignore-scripts', tarball)),
      install(join(scratch, 'git'), `git+${pathToFileURL(copy).href}`),
    ]
    await Promise.allSettled(installing)
    const [tarball, git] = await Promise.all(installing)
    project.provide('installs', [
      { source: 'a tarball', folder: tarball },
      { source: 'a git URL', folder: git },
    ])
    return remove
  } catch (error) {
    remove()
    throw error
  }
}
