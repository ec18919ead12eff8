import type { ServerResponse } from 'node:http'
import { RungsError } from '../../errors.js'
import { readBytes } from '../../http/body.js'
import type { Owner } from '../../work/room.js'
import { words } from '../words.js'

/** The longest form has two for each side of a game. */
const MOST_FIELDS = 500

export function formTooLarge(): RungsError {
  return new RungsError('LIMIT_EXCEEDED', words.organiser.formTooLarge)
}

/** Parsing cannot pause, and takes its time by the field, so they are counted first. */
function hasTooManyFields(bytes: Buffer, contentType: string): boolean {
  const boundary = /^multipart\/.*?; *boundary="?([^";]+)/i.exec(contentType)?.[1]
  const divider = Buffer.from(boundary ? `--${boundary}` : '&')
  let fields = 0
  for (
    let at = bytes.indexOf(divider);
    at >= 0 && fields <= MOST_FIELDS;
    at = bytes.indexOf(divider, at + divider.length)
  )
    fields++
  return fields > MOST_FIELDS
}

/** The fields of a form that was sent. */
export class Posted {
  private constructor(
    readonly data: FormData,
    readonly mostBytes: number,
  ) {}

  static async read(
    response: ServerResponse,
    owner: Owner,
    mostBytes: number,
    tooLarge: () => Error,
  ): Promise<Posted> {
    const bytes = await readBytes(response, owner, mostBytes, tooLarge)
    const contentType = response.req.headers['content-type'] ?? ''
    if (hasTooManyFields(bytes, contentType)) throw formTooLarge()
    const body = new Response(bytes, { headers: { 'content-type': contentType } })
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- it is discouraged for bodies of unlimited size
    const data = await body.formData().catch(() => undefined)
    if (!data) throw new RungsError('BAD_USER_INPUT', words.organiser.badForm)
    return new Posted(data, mostBytes)
  }

  all(name: string): string[] {
    return this.data.getAll(name).filter((value) => typeof value === 'string')
  }

  text(name: string): string {
    return this.all(name)[0] ?? ''
  }

  /** Undefined where it was left empty. */
  optional(name: string): string | undefined {
    return this.text(name).trim() || undefined
  }

  number(name: string, index = 0): number {
    const typed = this.all(name)[index]?.trim().replace(',', '.')
    if (typed && Number.isFinite(Number(typed))) return Number(typed)
    throw new RungsError('BAD_USER_INPUT', words.organiser.badNumber(name))
  }
}
