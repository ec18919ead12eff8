// The package ships no types. These cover the part that Rungs uses.
declare module 'glicko2' {
  interface Player {
    getRating(): number
    getRd(): number
    getVol(): number
    addResult(opponent: Player, score: number): void
    update_rank(): void
    volatility_algorithm: (this: Player, variance: number, delta: number) => number
  }

  interface System {
    makePlayer(rating?: number, deviation?: number, volatility?: number): Player
  }

  const glicko2: { Glicko2: new (settings: { tau: number; rating: number }) => System }
  export default glicko2
}
