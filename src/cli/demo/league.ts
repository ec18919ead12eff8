export const VARIANT = 'demo'

/** Strongest first. The ratings have to find that out from the results. */
const HANDLES = [
  'turbo-turnip',
  'captain-crouton',
  'quantum-quokka',
  'velvet-walrus',
  'sir-blunderbot',
  'neon-noodle',
  'pixel-pangolin',
  'grumpy-gherkin',
  'disco-dumpling',
  'mellow-meteor',
  'wobbly-wombat',
  'sleepy-spatula',
]
const STRENGTH_STEP = 55
const DRAW_MARGIN = 0.06
const SEED = 20_240_229

export interface SimulatedResult {
  id: string
  variant: string
  sides: { users: string[]; score: number }[]
  playedAt?: string
}

/** The same endless run of games every time. */
export class League {
  #state = SEED
  #played = 0

  nextGame(): SimulatedResult {
    const first = this.#pick(HANDLES.length)
    const second = (first + 1 + this.#pick(HANDLES.length - 1)) % HANDLES.length
    const expected = 1 / (1 + 10 ** (((first - second) * STRENGTH_STEP) / 400))
    const lead = expected - this.#random()
    const score = Math.abs(lead) < DRAW_MARGIN ? 0.5 : Number(lead > 0)
    return {
      id: `game-${++this.#played}`,
      variant: VARIANT,
      sides: [
        { users: HANDLES.slice(first, first + 1), score },
        { users: HANDLES.slice(second, second + 1), score: 1 - score },
      ],
    }
  }

  /** The next games, dated one an hour up to an hour ago. */
  pastGames(count: number): SimulatedResult[] {
    const now = Date.now()
    return Array.from({ length: count }, (_, index) => ({
      ...this.nextGame(),
      playedAt: new Date(now - (count - index) * 3_600_000).toISOString(),
    }))
  }

  #pick(choices: number): number {
    return Math.floor(this.#random() * choices)
  }

  /** Park and Miller's generator: the products stay exact in a double. */
  #random(): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647
    return this.#state / 2_147_483_647
  }
}
