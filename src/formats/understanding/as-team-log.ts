import { quote } from '../../errors.js'
import { cell, Fault, folded } from '../table/cells.js'
import { parseVerdict, reasonToSkip } from '../table/results.js'
import { asTwoSides } from './as-two-sides.js'
import { SOME_TEAM } from './choices.js'
import { sidedClaims } from './claims.js'
import { mayHoldNames } from './pools.js'
import { Doubt, type Attempt } from './proposal.js'
import type { Seating } from './seating.js'
import type { Profile, Sheet } from './sheet.js'
import { topicsOf, wordsIn } from './vocabulary.js'

const NOT_A_TEAM =
  /^(?:my|mine|me|our|ours|own|us|we|self|for|pro|favor|tm|eigene?|nous|nos|nostr[oi]|propios?)$/

const VERSUS = /^(?:vs?\.?|versus|x)$/

const OWNER = /^[#/ ]{0,4}(?:player|team|user|club)(?:[ _]?name)? ?:,? *(\p{L}[^:]{1,60})$/iu

/** Otters, where goals_Otters stands beside goals_opponent. */
function teamInHeaders({ free }: Sheet): string | undefined {
  const scores = free.filter(
    ({ kind, topics, words }) => kind === 'number' && topics.has('score') && words.length === 2,
  )
  const against = scores.find(({ topics }) => topics.has('opponent'))
  const [own, another] = scores.filter(
    (column) => column !== against && column.words.some((word) => against?.words.includes(word)),
  )
  const at = own?.words.findIndex((word) => !against?.words.includes(word)) ?? -1
  const word = own?.words[at] ?? ''
  const isName = !another && /^\p{L}{4}/u.test(word) && topicsOf([word]).size === 0 && !NOT_A_TEAM.test(word)
  return isName ? own?.header.split(/[\s_.-]+/)[at] : undefined
}

/** The one name that a column of winners has wherever it does not have the opponent's. */
function teamInWinners({ free, rows }: Sheet, opponent: Profile | undefined): string | undefined {
  const winner = free.find(
    ({ kind, topics }) => kind === 'text' && topics.has('winner') && !topics.has('notTheWinner'),
  )
  if (!winner || !opponent) return undefined
  const named = [...winner.values.entries()].filter(([, text]) => !reasonToSkip(text) && !parseVerdict(text))
  const own = named.filter(([row, text]) => text !== opponent.values[row])
  const [at = -1, name = ''] = own[0] ?? []
  const isName =
    name.length > 2 &&
    topicsOf(wordsIn(name)).size === 0 &&
    !NOT_A_TEAM.test(name) &&
    !opponent.distinct.has(name)
  const isBorneOut = own.length > 1 && own.length < named.length && own.every(([, text]) => text === name)
  return rows[at] && isName && isBorneOut ? cell(rows[at], winner) : undefined
}

/** From a line such as "# Player name: Ann Lee" above the header, if there is just one. */
function teamInTitles({ above = [] }: Sheet): string | undefined {
  const [name, another] = above.flatMap(
    ({ cells }) =>
      OWNER.exec(
        cells
          .map((text) => text.trim())
          .filter(Boolean)
          .join(', '),
      )?.[1] ?? [],
  )
  return another === undefined ? name : undefined
}

/** The games of one team, which names only its opponents. */
export function asTeamLog(sheet: Sheet): Attempt {
  const given = sidedClaims(sheet.claims, 'name')
    .filter(({ given, side }) => given && side === 1)
    .map(sheet.profileOf)
  const texts = sheet.free.filter(
    (column) =>
      mayHoldNames(column) &&
      !column.topics.has('notAName') &&
      !column.topics.has('result') &&
      !column.filled.every((text) => VERSUS.test(text)),
  )
  const hinted = texts
    .filter(({ topics }) => topics.has('opponent'))
    .sort((one, other) => one.words.length - other.words.length)
  const opponents =
    given.length > 0
      ? given
      : (hinted.length > 0 || sheet.choices.team === undefined || texts.length > 1 ? hinted : texts).slice(
          0,
          1,
        )
  if (opponents.length === 0) return undefined
  const seating: Seating = {
    family: 'opponent',
    groups: [[], opponents],
    aliases: [[], opponents],
    isHeaded: false,
    isBackwards: false,
  }
  if (sheet.choices.team !== undefined) return asTwoSides(sheet, seating)
  const own = texts.filter(
    ({ distinct, topics, index, header }) =>
      distinct.size === 1 &&
      topics.size === 0 &&
      (index + 1 === opponents[0]?.index || distinct.has(folded(header))),
  )
  if (own.length > 0)
    return asTwoSides(sheet, { ...seating, groups: [own, opponents], aliases: [own, opponents] })
  const [source = '', team] =
    Object.entries({
      'the winners': teamInWinners(sheet, opponents[0]),
      'a line above the header': teamInTitles(sheet),
      'a header': teamInHeaders(sheet),
    }).find(([, name]) => name !== undefined) ?? []
  const attempt = asTwoSides({ ...sheet, choices: { ...sheet.choices, team: team ?? SOME_TEAM } }, seating)
  if (!attempt || attempt instanceof Fault) return attempt
  if (team !== undefined && !(attempt instanceof Doubt)) {
    const note = `By ${source}, this is the log of ${quote(team)}. To call them otherwise, give --team.`
    return { ...attempt, notes: [note, ...(attempt.notes ?? [])] }
  }
  const cause =
    'This is the log of one team or player, and it never names its own team. Give that name with --team.'
  const rest = attempt instanceof Doubt ? attempt.choices : [{}]
  return new Doubt(
    cause,
    rest.map((choice) => ({ ...choice, team: SOME_TEAM })),
    attempt instanceof Doubt && attempt.isFaint,
  )
}
