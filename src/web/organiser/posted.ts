import type { IncomingMessage } from 'node:http'
import { readBytes } from '../../http/body.js'
import type { RequestLimits } from '../../http/limits.js'
import { RungsError } from '../../errors.js'
import { words } from '../words.js'

/** The fields of a form that was sent. */
export class Posted {
  private constructor(readonly data: FormData) {}

  static async read(request: IncomingMessage, limits: RequestLimits): Promise<Posted> {
    const body = new Response(await readBytes(request, limits), {
      headers: { 'content-type': request.headers['content-type'] ?? '' },
    })
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- it is discouraged for bodies of unlimited size
    const data = await body.formData().catch(() => undefined)
    if (!data) throw new RungsError('BAD_USER_INPUT', words.organiser.badForm)
    return new Posted(data)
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
