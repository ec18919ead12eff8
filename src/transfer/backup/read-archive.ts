import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import type { z } from 'zod'
import { codeOf } from '../../db/error-code.js'
import { readMigrations } from '../../db/migration-files.js'
import { quote, SetupError } from '../../errors.js'
import { FORMAT, header, heading, SIGNATURE, trailer, type Contents, type Heading } from './format.js'

const LONGEST_LINE = 32 * 2 ** 20
const CHUNK_BYTES = 2 ** 18

/** Some rows of one table, each as JSON text. */
export interface Rows extends Heading {
  rows: string[]
}

/** Reads an archive, as often as needed. Reading ends without an error only if all of it was sound. */
export class Archive implements AsyncIterable<Rows> {
  #sha256 = ''

  constructor(readonly path: string) {}

  async check(): Promise<Contents> {
    const counts = new Map<string, number>()
    for await (const { table, rows } of this) counts.set(table, (counts.get(table) ?? 0) + rows.length)
    return { sha256: this.#sha256, rows: counts }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Rows> {
    const hash = createHash('sha256')
    let isFirst = true
    let table: Heading | undefined
    let stated: string | undefined

    for await (const lines of this.#lines()) {
      let rows: string[] = []
      for (const line of lines) {
        if (stated !== undefined) throw this.damaged('it goes on after its end')
        if (line.startsWith('{"sha256"')) {
          stated = this.#parse(trailer, line).sha256
          continue
        }
        hash.update(`${line}\n`)
        if (isFirst) await this.#checkVersion(line)
        else if (table && line.startsWith('[')) rows.push(line)
        else {
          if (table && rows.length > 0) yield { ...table, rows }
          table = this.#parse(heading, line)
          rows = []
        }
        isFirst = false
      }
      if (table && rows.length > 0) yield { ...table, rows }
    }
    if (stated === undefined) throw this.damaged('its end is missing')
    if (stated !== hash.digest('hex')) throw this.damaged('its checksum does not match')
    this.#sha256 = stated
  }

  damaged(how: string): SetupError {
    return this.#refusal(`is damaged: ${how}. Use another copy, or an earlier backup.`)
  }

  tooNew(): SetupError {
    return this.#refusal('was made by a newer version of Rungs. Upgrade Rungs to restore it.')
  }

  #foreign(): SetupError {
    return this.#refusal(
      'is not an archive as `rungs backup` writes it. For a file of games, use `rungs import`.',
    )
  }

  #refusal(problem: string): SetupError {
    return new SetupError(`${quote(this.path)} ${problem}`)
  }

  #parse<Value>(schema: z.ZodType<Value>, line: string): Value {
    try {
      return schema.parse(JSON.parse(line))
    } catch {
      throw this.damaged('a line cannot be read')
    }
  }

  async #checkVersion(line: string): Promise<void> {
    const { format, migrations } = this.#parse(header, line)
    const known = (await readMigrations()).map(({ name }) => name)
    if (format > FORMAT || migrations.some((name) => !known.includes(name))) throw this.tooNew()
  }

  async *#lines(): AsyncGenerator<string[]> {
    let rest = ''
    let isOurs = false
    try {
      if (!(await stat(this.path)).isFile()) throw this.#refusal('is not a file. Name one archive.')
      const unpacked = createGunzip({ chunkSize: CHUNK_BYTES }).setEncoding('utf8')
      // A failure of either stream comes out of the loop.
      pipeline(createReadStream(this.path), unpacked, () => undefined)
      for await (const text of unpacked as AsyncIterable<string>) {
        isOurs ||= text.startsWith(SIGNATURE)
        if (!isOurs) break
        const lines = (rest + text).split('\n')
        rest = lines.pop() ?? ''
        if (rest.length > LONGEST_LINE) throw this.damaged('a line is longer than 32 MB')
        yield lines
      }
    } catch (error) {
      throw this.#explain(error)
    }
    if (!isOurs) throw this.#foreign()
    if (rest !== '') throw this.damaged('it ends within a line')
  }

  #explain(error: unknown): unknown {
    const code = codeOf(error)
    if (code === undefined) return error
    if (code === 'ENOENT') return this.#refusal('does not exist. Check the path.')
    if (!code.startsWith('Z_'))
      return this.#refusal(`cannot be read (${code}). Check the path and its permissions.`)
    if (code === 'Z_BUF_ERROR') return this.damaged('its end is missing')
    const isGzip = !(error instanceof Error && error.message === 'incorrect header check')
    return isGzip ? this.damaged('it cannot be unpacked') : this.#foreign()
  }
}
