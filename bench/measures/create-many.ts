import { PrismaPg } from '@prisma/adapter-pg'
import { PrismaClient } from '../../dist/generated/prisma/client.js'
import type { History } from '../fixtures/histories.js'
import type { Lab } from '../harness/lab.js'
import { timed } from '../harness/load.js'

const BATCH = 1000
const WARM_UP_SHARE = 0.2

function open(connectionString: string): PrismaClient {
  return new PrismaClient({ adapter: new PrismaPg({ connectionString, options: '-c rungs.writer=ledger' }) })
}

/**
 * The rows a second at which `createMany` writes what an import wrote, into empty tables
 * of the same kind. Only the writing is timed: the rows are already read and rated.
 */
export async function createManyRate(lab: Lab, source: History): Promise<number> {
  const from = open(source.database)
  const to = open(await lab.rungsDatabase())
  let written = 0
  let milliseconds = 0
  const copy = async <Row>(
    rows: Row[],
    create: (data: Row[]) => Promise<{ count: number }>,
  ): Promise<void> => {
    const warmUp = Math.ceil(rows.length * WARM_UP_SHARE)
    await create(rows.slice(0, warmUp))
    milliseconds += await timed(async () => {
      for (let start = warmUp; start < rows.length; start += BATCH) {
        written += (await create(rows.slice(start, start + BATCH))).count
      }
    })
  }

  try {
    await to.variant.create({ data: { ...(await from.variant.findFirstOrThrow()), settings: {} } })
    await copy(await from.user.findMany({ omit: { metadata: true } }), (data) => to.user.createMany({ data }))
    await copy(await from.game.findMany({ omit: { metadata: true } }), (data) => to.game.createMany({ data }))
    await copy(await from.participant.findMany(), (data) => to.participant.createMany({ data }))
    await copy(await from.ratingSnapshot.findMany(), (data) => to.ratingSnapshot.createMany({ data }))
    await copy(await from.rating.findMany(), (data) => to.rating.createMany({ data }))
    return written / (milliseconds / 1000)
  } finally {
    await Promise.all([from.$disconnect(), to.$disconnect()])
  }
}
