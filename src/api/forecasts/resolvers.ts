import { chanceAbove } from '../../forecast/chance-above.js'
import { predict } from '../../forecast/predict.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { numberBetween, parse } from '../../input/parse.js'
import { agedValue } from '../../leaderboard/entries.js'
import { gxe } from '../../rating/forecast.js'

const LADDER_DEVIATION = 130
const ladderDeviation = numberBetween(0, 10_000).nullable()

export const forecasts: Resolvers = {
  Query: {
    predict: (_, request, context) => predict(context, context.caller, request, context.budget),
  },
  SideForecast: {
    stakes: (side) => side.stakes(),
  },
  Rating: {
    gxe: (entry, given) => {
      const deviation = parse(ladderDeviation, given.ladderDeviation, 'ladderDeviation') ?? LADDER_DEVIATION
      return gxe(agedValue(entry), deviation, entry.variant.settings)
    },
    chanceAbove: (entry, { rating }) => chanceAbove(agedValue(entry), rating),
  },
}
