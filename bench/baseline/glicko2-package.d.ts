// The package ships no types. These cover the part that the baseline uses.
declare module 'glicko2' {
  interface Player {
    getRating(): number
    getRd(): number
    getVol(): number
  }

  interface System {
    makePlayer(rating: number, deviation: number, volatility: number): Player
    updateRatings(matches: [Player, Player, number][]): void
  }

  const glicko2: { Glicko2: new (settings: { tau: number }) => System }
  export default glicko2
}
