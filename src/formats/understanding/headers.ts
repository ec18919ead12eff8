// Headers that say what their column is, with no help from its values. What they find goes into games' ids, so a
// new word belongs in vocabulary.ts: here it could change how a file is read that has been imported before.
import { keyOf } from '../table/cells.js'
import type { Family } from '../table/layout.js'

/** The usual headers of each part that belongs to no side, the likeliest first. */
const PLAIN = {
  date: `playedat datetime utcdate date gamedate matchdate racedate dateplayed playeddate dateutc datetimeutc timestamp
    startedat starttime startdate createdat endtime enddate finishedat tourneydate tournamentdate eventdate
    scheduledate gameday played when datum fecha data 日付 日期 날짜 day time`,
  time: 'timeofday utctime kickoff kickofftime starttime gametime matchtime time uhrzeit heure hora',
  year: 'year season',
  month: 'month',
  day: 'day',
  round: 'round rd heat',
  result: `result results outcome ftr res wl wld wdl winloss gameresult matchresult fulltimeresult ergebnis resultat
    resultado risultato uitslag 結果 结果 결과 score scores finalscore ft fulltime sets setscores`,
  status: 'status termination comment',
  game: `gameid matchid raceid game match race gameno matchno raceno gamenumber matchnumber racenumber racename
    gamename grandprix contest contestid heat event eventid eventname round`,
  player: `playername player drivername driver username user participant competitor athlete runner rider racer horse
    skier name playerid driverid userid participantid athleteid`,
  place:
    'place position pos placing placement finish finishposition finishingposition positionorder platz rank',
  score: 'score points pts goals total vp',
  side: 'side team teamname teamid',
  event: '',
  neutral: 'neutral neutralsite neutralvenue neutralground neutralfield isneutral stadiumneutral',
  handicap: 'handicap ha',
  weight: 'weight',
  rated: 'rated israted',
}
export type PlainPart = keyof typeof PLAIN

export type Meaning =
  | { part: PlainPart; rank: number }
  | { part: 'name' | 'points' | 'verdict'; family: Family; side: number; member: string; rank: number }

const ALIASES = new Map(
  Object.entries({
    homegoals: 'fthg hg hgoal',
    awaygoals: 'ftag ag vgoal',
    home: 'homeneutral heim heimmannschaft domicile local thuis',
    away: 'visitorneutral gast gastmannschaft auswarts exterieur visitante uit',
    white: 'weiss weiß blancs blanc blancas bianco wit pw 白 白番 白方 백',
    black: 'schwarz noirs noir negras nero zwart pb 黒 黒番 黑 黑方 흑',
    winner: 'winnertie victor wonby sieger gewinner gagnant ganador 勝者 胜者 승자',
    loser: 'losertie verlierer perdant perdedor 敗者 负者 패자',
    playerscore: 'gf goalsfor pointsfor teamscore',
    opponentscore: 'ga goalsagainst pointsagainst',
  }).flatMap(([key, aliases]) => aliases.split(' ').map((alias) => [alias, key] as const)),
)

const SIDE_WORDS: [Family, 0 | 1, string][] = [
  ['colour', 0, 'white'],
  ['colour', 1, 'black'],
  ['venue', 0, 'home|host'],
  ['venue', 1, 'away|visitors?(?!core|ets)|visiting|road|guest'],
  ['outcome', 0, 'winners?(?!core|ets)|winning|w(?=team|score|player|name)'],
  ['outcome', 1, 'losers?(?!core|ets)|losing|l(?=team|score|player|name)'],
  ['team colour', 0, 'red'],
  ['team colour', 1, 'blue'],
  ['opponent', 1, 'opponent|opp'],
]

/** A header counts only when it is made of these words alone, which keeps out white_rating and elo1. */
const WORDS = {
  side: SIDE_WORDS.map(([, , pattern]) => pattern).join('|'),
  name: '(?:user|full|display|nick|long)?names?',
  team: 'team|side|pair|club|equipe|equipo|mannschaft|t(?=\\d)',
  player: 'players?(?!core|ets)|user|fighter|competitor|participant|spieler|joueur|jugador|p(?=\\d)',
  points: 'scored?|goals?|points|pts|runs|sets|games|frames|legs|tore|punkte',
  verdict: 'result|outcome|wins?|won',
  role: 'partner|attack(?:er)?|offen[cs]e|defen[cs]e|defender|front|back|keeper|goalie',
  id: 'id|code|abbr(?:eviation)?',
  filler: 'final|fulltime|ft|total|count',
  index: '\\d|one|two|first|second|a|b',
}
const WORD = new RegExp(
  Object.entries(WORDS)
    .map(([kind, pattern]) => `(?<${kind}>${pattern})`)
    .join('|'),
  'gy',
)
const INDEXES: Record<string, number> = { one: 1, first: 1, a: 1, two: 2, second: 2, b: 2 }
const PLAIN_KEYS = Object.entries(PLAIN).map(([part, keys]) => ({
  part: part as PlainPart,
  keys: keys.match(/\S+/g) ?? ([] as string[]),
}))

function sidedMeaning(key: string): Meaning | undefined {
  const words = [...key.matchAll(WORD)]
  if (key === '' || words.map(([word]) => word).join('') !== key) return undefined
  const all = (kind: keyof typeof WORDS): string[] => words.flatMap(({ groups }) => groups?.[kind] ?? [])
  const has = (kind: keyof typeof WORDS): boolean => all(kind).length > 0
  if (all('side').length > 1 || /(?:first|second)name|^(?:\d+|games\d)$/.test(key)) return undefined

  const indexes = all('index').map((word) => INDEXES[word] ?? +word)
  // In player1_team2 the side is the later number.
  if (words[0]?.groups?.['player'] && has('team')) indexes.reverse()
  const part = has('points') ? 'points' : has('verdict') ? 'verdict' : 'name'
  const fromSideWord = key.slice(words.find(({ groups }) => groups?.['side'])?.index ?? key.length)
  const [family, side] = SIDE_WORDS.find(([, , pattern]) =>
    new RegExp(`^(?:${pattern})`).test(fromSideWord),
  ) ?? [indexes.length > 0 ? 'number' : 'opponent', (indexes.shift() ?? 1) - 1]
  if (family === 'opponent' && side === 0 && !has('player') && !has('team') && !has('role')) return undefined
  const member = [...indexes, ...all('role')].join('')
  if (side < 0 || (part !== 'name' && member !== '')) return undefined

  const isTeam = has('team') && !has('player') && member === ''
  const nameRank = (has('id') ? 4 : has('name') ? 0 : 1) + (isTeam ? 2 : 0)
  const pointsRank = /score|goal/.test(key) ? 0 : /sets|frames/.test(key) ? 1 : 2
  return { part, family, side, member: member || '1', rank: part === 'name' ? nameRank : pointsRank }
}

/** Every part that a header could play. A lower rank is a better claim. */
export function meaningsOf(header: string): Meaning[] {
  const key = keyOf(header)
  const bare = keyOf(header.replace(/\([^()]*\)$/, ''))
  const meanings: Meaning[] = PLAIN_KEYS.flatMap(({ part, keys }) => {
    const rank = keys.indexOf(part === 'date' || part === 'time' || part === 'result' ? bare : key)
    return rank < 0 ? [] : { part, rank }
  })
  if (meanings.length === 0 && /(?:^|[^a-z])date(?![a-z])/i.test(header) && !/birth/.test(key)) {
    meanings.push({ part: 'date', rank: 100 })
  }
  const sided = sidedMeaning(ALIASES.get(key) ?? key)
  return sided ? [...meanings, sided] : meanings
}

/** The meaning of a part's name in --columns. */
export function meaningOfPart(name: string): Meaning | undefined {
  const key = keyOf(name)
  return Object.hasOwn(PLAIN, key) ? { part: key as PlainPart, rank: 0 } : meaningsOf(name)[0]
}
