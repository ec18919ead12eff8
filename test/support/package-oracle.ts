import glicko2 from 'glicko2'

/** Ratings from the glicko2 package used the plain way: one call per game, for that game's two players. */
export function rateWithPackage(games: [first: string, second: string, score: number][]) {
  const ratings = new Map<string, { rating: number; deviation: number; volatility: number }>()
  for (const [first, second, score] of games) {
    const system = new glicko2.Glicko2({ tau: 0.5, rating: 1500 })
    const players = [first, second].map((id) => {
      const known = ratings.get(id)
      return system.makePlayer(known?.rating, known?.deviation, known?.volatility)
    })
    system.updateRatings([[...players, score]])
    ;[first, second].forEach((id, index) => {
      const player = players[index]
      ratings.set(id, { rating: player.getRating(), deviation: player.getRd(), volatility: player.getVol() })
    })
  }
  return ratings
}
