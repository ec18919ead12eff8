import { execFileSync } from 'node:child_process'
import { chmodSync, chownSync, cpSync, existsSync, lstatSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { findDistribution, runnableBinaries } from '../../src/db/embedded/binaries.js'
import { isRoot, refusal, scratchFolder } from '../support/embedded.js'

const nobody = isRoot ? { uid: 65534, gid: 65534 } : undefined

afterEach(() => vi.unstubAllEnvs())

/** The package as npm leaves it with install scripts off, in a private folder, and a TMPDIR for copies. */
async function installWithoutScripts() {
  const installed = await findDistribution()
  const native = join(scratchFolder(), 'native')
  cpSync(installed.native, native, { recursive: true, filter: (path) => !lstatSync(path).isSymbolicLink() })
  const temporary = scratchFolder('/tmp')
  chmodSync(temporary, 0o1777)
  vi.stubEnv('TMPDIR', temporary)
  return { ...installed, native, label: 'test' }
}

test('binaries without their symlinks run from a copy, which is made once', async () => {
  const distribution = await installWithoutScripts()
  const bin = await runnableBinaries(distribution, nobody)
  expect(execFileSync(join(bin, 'postgres'), ['--version'], nobody).toString()).toMatch(/PostgreSQL\) 18\./)
  expect(existsSync(join(distribution.native, distribution.links[0]!.target))).toBe(false)
  expect(await runnableBinaries(distribution, nobody)).toBe(bin)
})

test.for([
  { flaw: 'others can write to', spoil: (copy: string) => chmodSync(copy, 0o777) },
  { flaw: 'has lost files', spoil: (copy: string) => rmSync(join(copy, 'share'), { recursive: true }) },
  ...(isRoot ? [{ flaw: 'another user owns', spoil: (copy: string) => chownSync(copy, 4321, 4321) }] : []),
])('a copy that $flaw is not used', async ({ spoil }) => {
  const distribution = await installWithoutScripts()
  const bin = await runnableBinaries(distribution, nobody)
  spoil(dirname(bin))
  expect(await runnableBinaries(distribution, nobody)).not.toBe(bin)
})

test('a platform without binaries is pointed to DATABASE_URL', async () => {
  expect(await refusal(findDistribution('sunos-x64'))).toMatch(/sunos-x64.*DATABASE_URL/)
})
