import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { forTransaction, SCHEMA, type Profile } from './settings.js'

type Driver = Awaited<ReturnType<PrismaPg['connect']>>
type Transaction = Awaited<ReturnType<Driver['startTransaction']>>
type Query = Parameters<Driver['queryRaw']>[0]

const statement = (sql: string): Query => ({ sql, args: [], argTypes: [] })

/** The adapter's own `commit` and `rollback` only give the connection back. */
async function rollBack(transaction: Transaction): Promise<void> {
  await transaction.executeRaw(statement('ROLLBACK')).catch(() => undefined)
  await transaction.rollback()
}

/**
 * Prisma's way to the database. Behind a pooler nothing outlives a transaction, so there each transaction
 * begins with the profile's settings, and a lone statement gets a transaction of its own.
 */
export class Adapter extends PrismaPg {
  constructor(
    pool: pg.Pool | pg.PoolConfig,
    private readonly profile: Profile,
    /** Undefined until a first connection has shown it. */
    private readonly isBehindPooler: () => boolean | undefined,
  ) {
    super(pool, { schema: SCHEMA })
  }

  override async connect(): Promise<Driver> {
    const driver = await super.connect()
    const queryRaw = driver.queryRaw.bind(driver)
    const executeRaw = driver.executeRaw.bind(driver)
    const start = driver.startTransaction.bind(driver)

    driver.startTransaction = async (isolationLevel) => {
      const transaction = await start(isolationLevel)
      if (this.isBehindPooler() === false) return transaction
      const profile = isolationLevel ? { settings: this.profile.settings } : this.profile
      try {
        await transaction.executeRaw(statement(forTransaction(profile)))
        return transaction
      } catch (error) {
        await rollBack(transaction)
        throw error
      }
    }

    const alone = async <Result>(run: (transaction: Transaction) => Promise<Result>): Promise<Result> => {
      const transaction = await driver.startTransaction()
      let result: Result
      try {
        result = await run(transaction)
        await transaction.executeRaw(statement('COMMIT'))
      } catch (error) {
        await rollBack(transaction)
        throw error
      }
      await transaction.commit()
      return result
    }
    driver.queryRaw = (query) =>
      this.isBehindPooler() === false ? queryRaw(query) : alone((inside) => inside.queryRaw(query))
    driver.executeRaw = (query) =>
      this.isBehindPooler() === false ? executeRaw(query) : alone((inside) => inside.executeRaw(query))
    return driver
  }
}
