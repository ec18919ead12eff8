// The model's test again, with runs so short of room that they set their careers aside whenever they can.
import { vi } from 'vitest'

vi.mock('../../src/ledger/rerate/room.js', () => ({ MOST_CAREERS_HELD: 0 }))
vi.mock('../../src/ledger/chunks.js', async (original) => {
  const { chunksOf } = await import('../../src/collections.js')
  return { ...(await original<object>()), chunksOfGames: (games: unknown[]) => chunksOf(games, 3) }
})

vi.stubEnv('MODEL_SEEDS', process.env.MODEL_SEEDS ?? '12')
await import('../model/model.test.js')
