import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readFile, readlink } from 'node:fs/promises'
import { promisify } from 'node:util'
import { codeOf } from '../error-code.js'

export interface LiveProcess {
  /** Tells this process from an earlier one with the same id. */
  birth: string
  /** Unknown on Windows. */
  command?: string
}

/** Describes a running process. One that has ended, reaped or not, gives undefined. */
export async function inspectProcess(pid: number): Promise<LiveProcess | undefined> {
  if (!exists(pid)) return undefined
  if (process.platform === 'win32') return { birth: '0' }
  try {
    return await (process.platform === 'linux' ? askProc(pid) : askPs(pid))
  } catch (error) {
    // Gone since we looked, or hidden because it is another user's.
    if (!exists(pid) || codeOf(error) === 'ENOENT') return undefined
    throw error
  }
}

/** Names the boot and container in which process ids mean what they mean to us. */
export async function processScope(): Promise<string> {
  if (process.platform !== 'linux') return digest(process.platform)
  const parts = [readFile('/proc/sys/kernel/random/boot_id', 'utf8'), readlink('/proc/self/ns/pid')]
  return digest((await Promise.all(parts.map((part) => part.catch(() => '')))).join())
}

function exists(pid: number): boolean {
  if (!Number.isInteger(pid) || pid <= 0) return false
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

async function askProc(pid: number): Promise<LiveProcess | undefined> {
  const command = await readFile(`/proc/${pid}/cmdline`, 'utf8')
  const stat = await readFile(`/proc/${pid}/stat`, 'utf8')
  // After the name come the state and, 19 fields on, the start time: see proc_pid_stat(5).
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
  return fields[0] === 'Z' ? undefined : { birth: fields[19] ?? '0', command: command.replaceAll('\0', ' ') }
}

async function askPs(pid: number): Promise<LiveProcess | undefined> {
  const { stdout } = await promisify(execFile)(
    '/bin/ps',
    ['-ww', '-o', 'stat=,lstart=,command=', '-p', `${pid}`],
    {
      env: { LC_ALL: 'C', TZ: 'UTC' },
    },
  )
  const [state = 'Z', ...words] = stdout.trim().split(/\s+/)
  if (state.startsWith('Z')) return undefined
  return { birth: digest(words.slice(0, 5).join()), command: words.slice(5).join(' ') }
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12)
}
