import { count } from '../../wording.js'
import { MOST_SIDES } from '../../ledger/report/input.js'
import type { Finding } from '../format.js'
import { markNamesakes, tidy } from '../players.js'
import { badDate } from '../record-dates.js'
import type { Entry } from '../records/outline.js'
import { placesIn, type Title } from './bgstats-play.js'
import { flagAt, listAt, textAt, timeOf, valueAt } from './fields.js'
import { Finishes } from './finishes.js'
import { Groups } from './groups.js'
import type { Export, Site, SiteReader } from './site.js'

interface Player {
  name: string
  mark: string | undefined
  isAnonymous: boolean
  isComputer: boolean
}

const NO_TITLE: Title = { name: undefined, lowWins: false, isCooperative: false }

/** `metaData` is JSON within a string. */
function isComputer(record: unknown): boolean {
  return flagAt(record, 'isNpc') || /"isNpc" ?: ?(?:1|true)/.test(textAt(record, 'metaData') ?? '')
}

async function byId<Item>(
  { outline, shapes }: Export,
  key: string,
  itemOf: (record: unknown) => Item,
): Promise<Map<string | undefined, Item>> {
  const items = new Map<string | undefined, Item>()
  for await (const entries of outline.entries(
    shapes.flatMap((plays) => plays.parent?.parent?.at(key, '[]') ?? []),
  )) {
    for (const { value } of entries) items.set(textAt(value, 'id') ?? '', itemOf(value))
  }
  return items
}

class Plays implements SiteReader {
  readonly #finishes = new Finishes()
  #withUnnamed = 0

  constructor(
    private readonly players: ReadonlyMap<string | undefined, Player>,
    private readonly titles: ReadonlyMap<string | undefined, Title>,
    private readonly groups: Groups,
  ) {}

  findingOf({ value: play, line }: Entry): Finding {
    const members = listAt(play, 'playerScores')
    if (members.length > MOST_SIDES)
      return { kind: 'bad', line, cause: `The play has more than ${String(MOST_SIDES)} players: remove it.` }
    const title = this.titles.get(textAt(play, 'gameRefId')) ?? NO_TITLE
    const placed = placesIn(play, title)
    if (typeof placed === 'string') return { kind: 'skipped', line, reason: placed }
    if (!members.every((member) => this.#playerOf(member))) {
      return {
        kind: 'bad',
        line,
        cause: 'A playerRefId is not in the list of players: export from BG Stats again.',
      }
    }
    const playedAt = timeOf(textAt(play, 'playDate'))
    if (typeof playedAt === 'string') return { kind: 'bad', line, cause: badDate(playedAt) }

    const sides = placed.map(({ members, score, place }) => ({
      users: members.flatMap((each) => this.#nameOf(each) ?? []),
      score,
      place,
    }))
    const named = sides.filter(({ users }) => users.length > 0)
    // Without its winner, a play would be a win for someone who lost.
    if (named.length < 2 || sides.some(({ users, place }) => place === 1 && users.length === 0)) {
      const hasComputer = members.some((member) => isComputer(member) || this.#playerOf(member)?.isComputer)
      return { kind: 'skipped', line, reason: hasComputer ? 'games against a computer' : 'unnamed players' }
    }
    if (named.flatMap(({ users }) => users).length < members.length) this.#withUnnamed++
    const finishes = named.map((side) => ({
      ...side,
      place: 1 + named.filter(({ place }) => place < side.place).length,
    }))
    const uuid = textAt(play, 'uuid')?.toLowerCase()
    const game = {
      id: uuid && `bgstats:${uuid}`,
      sides: this.#finishes.sidesOf(finishes, line),
      playedAt,
      group: this.groups.groupOf({ game: title.name, title: title.name }),
    }
    return { kind: 'game', line, game }
  }

  notes(): Finding[] {
    const text = `Anonymous players and non-players were left out of ${count(this.#withUnnamed, 'game')}.`
    return [
      ...this.groups.notes(),
      ...this.#finishes.notes(),
      ...(this.#withUnnamed > 0 ? [{ kind: 'note', text } as const] : []),
    ]
  }

  #playerOf(member: unknown): Player | undefined {
    return this.players.get(textAt(member, 'playerRefId'))
  }

  #nameOf(member: unknown): string | undefined {
    const player = this.#playerOf(member)
    return !player || player.isAnonymous || player.isComputer || isComputer(member) ? undefined : player.name
  }
}

export const bgStats: Site = {
  name: 'BG Stats',
  layout: 'sides: playerScores, placed by winner, rank and score',
  holds: (shape) => shape.has('gameRefId', 'playerScores'),
  async open(source) {
    const groups = new Groups(source, { game: 'titles', title: undefined })
    const players = await byId(source, 'players', (player) => ({
      name: textAt(player, 'name') ?? '',
      mark: textAt(player, 'uuid')?.slice(0, 4).toLowerCase() ?? textAt(player, 'id'),
      isAnonymous: flagAt(player, 'isAnonymous') || textAt(player, 'name') === undefined,
      isComputer: isComputer(player),
    }))
    markNamesakes(
      [...players.values()].filter(({ isAnonymous }) => !isAnonymous),
      ({ mark }) => mark,
    )
    const { lowWins } = source.options
    const titles = await byId(source, 'games', (title) => ({
      name: textAt(title, 'name'),
      lowWins:
        (valueAt(title, 'highestWins') != null && !flagAt(title, 'highestWins')) ||
        lowWins === true ||
        (lowWins ?? []).some((name) => tidy(name).toLowerCase() === textAt(title, 'name')?.toLowerCase()),
      isCooperative: flagAt(title, 'cooperative'),
    }))
    return new Plays(players, titles, groups)
  },
}
