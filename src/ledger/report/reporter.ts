import { requireAccessTo, requireRole, type Caller, type KeyHolder } from '../../access/caller.js'
import { chunksOf, distinct, present } from '../../collections.js'
import { RungsError } from '../../errors.js'
import { limitLength } from '../../input/page.js'
import { parse } from '../../input/parse.js'
import { listVariants, unknownVariant } from '../../variants/read.js'
import type { Variant } from '../../variants/variant.js'
import { forEachChunk, sizeOf } from '../chunks.js'
import type { Ledger } from '../ledger.js'
import { Backlog, playersIn, refuseLargeBatch, type Share } from './backlog.js'
import { reportInput, type Report } from './input.js'
import { ReportQueue } from './queue.js'
import type { Accepted, Receipt } from './record.js'

const LARGEST_BATCH = 1000
/** Checking is slow, and how much metadata a result has is not known before. */
const PLAYERS_PER_CHECK = 20

function check(caller: KeyHolder, input: unknown): Report | RungsError {
  try {
    const report = parse(reportInput, input)
    requireAccessTo(caller, report.variant)
    return report
  } catch (error) {
    if (error instanceof RungsError) return error
    throw error
  }
}

function isReport(checked: Report | RungsError): checked is Report {
  return !(checked instanceof RungsError)
}

async function checkAll(
  caller: KeyHolder,
  inputs: readonly unknown[],
  share: Share,
): Promise<(Report | RungsError)[]> {
  const checked: (Report | RungsError)[] = []
  await forEachChunk(chunksOf(inputs, PLAYERS_PER_CHECK, playersIn), (chunk) => {
    for (const input of chunk) {
      const each = check(caller, input)
      if (isReport(each)) share.add(sizeOf(each))
      checked.push(each)
    }
  })
  return checked
}

/** Takes results in. An answer means that the game is on disk. */
export class Reporter {
  readonly counts = { CREATED: 0, DUPLICATE: 0, REJECTED: 0 }
  readonly #queue: ReportQueue
  readonly #backlog = new Backlog()
  /** Variants are never deleted and keep their keys. An outdated family only picks a worse lane. */
  readonly #variants = new Map<string, Pick<Variant, 'key' | 'familyKey'>>()

  constructor(private readonly ledger: Ledger) {
    this.#queue = new ReportQueue(ledger)
  }

  get waiting(): number {
    return this.#queue.waiting
  }

  get commits(): number {
    return this.#queue.commits
  }

  async reportResult(caller: Caller, input: unknown, onQueued?: () => void): Promise<Accepted> {
    const receipt = present((await this.reportResults(caller, [input], onQueued))[0])
    if (receipt.status === 'REJECTED') throw receipt.error
    return receipt
  }

  /** `onQueued` is called once they have their place in the order of arrival. */
  async reportResults(caller: Caller, inputs: readonly unknown[], onQueued?: () => void): Promise<Receipt[]> {
    requireRole(caller, 'REPORTER')
    limitLength(inputs, LARGEST_BATCH, 'inputs', 'send them in several calls')
    refuseLargeBatch(inputs)
    return this.#backlog.withShare(async (share) => {
      const checked = await this.#refuseUnknownVariants(caller, await checkAll(caller, inputs, share))
      const submitted = this.#submit(caller, checked.filter(isReport), share.size)
      onQueued?.()
      const receipts = (await submitted).reverse()
      return checked.map((each) => {
        const receipt: Receipt = isReport(each)
          ? present(receipts.pop())
          : { status: 'REJECTED', error: each }
        this.counts[receipt.status]++
        return receipt
      })
    })
  }

  /** Resolves once every report that was taken in has been answered. */
  drained(): Promise<void> {
    return this.#queue.drained()
  }

  async #refuseUnknownVariants(
    caller: KeyHolder,
    checked: (Report | RungsError)[],
  ): Promise<(Report | RungsError)[]> {
    const isUnknown = (each: Report | RungsError): each is Report =>
      isReport(each) && !this.#variants.has(each.variant)
    if (!checked.some(isUnknown)) return checked

    const variants = await listVariants(this.ledger.db, caller)
    for (const { id, key, familyKey } of variants) this.#variants.set(id, { key, familyKey })
    return checked.map((each) => (isUnknown(each) ? unknownVariant(each.variant, variants) : each))
  }

  async #submit(caller: KeyHolder, reports: readonly Report[], size: number): Promise<Receipt[]> {
    if (reports.length === 0) return []
    const variants = distinct(reports.map((report) => present(this.#variants.get(report.variant))))
    const lane = distinct(variants.map((variant) => variant.familyKey))
      .sort()
      .join()
    return this.#queue.submit(
      lane,
      variants.map((variant) => variant.key),
      reports.map((report) => ({ report, caller })),
      size,
    )
  }
}
