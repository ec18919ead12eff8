import { lchown, readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'

/** Whom PostgreSQL runs as, when that is not us. */
export interface Account {
  uid: number
  gid: number
}

const NOBODY: Account = { uid: 65534, gid: 65534 }

/** PostgreSQL refuses to run as root. Root runs it as the owner of its files, or else as nobody. */
export async function accountFor(cluster: string): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined
  const owner = await stat(cluster).catch(() => undefined)
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : NOBODY
}

/** Gives a directory and all in it to the account: the directory last, so that an interruption shows. */
export async function handOver(directory: string, account: Account | undefined): Promise<void> {
  if (!account || (await stat(directory)).uid === account.uid) return
  for (const entry of await readdir(directory, { withFileTypes: true })) {
    const path = join(directory, entry.name)
    await (entry.isDirectory() ? handOver(path, account) : lchown(path, account.uid, account.gid))
  }
  await lchown(directory, account.uid, account.gid)
}
