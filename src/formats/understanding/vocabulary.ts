// Words that hint at what a column is. A hint only chooses among the readings that the values allow.
import { keyOf } from '../table/cells.js'

/** A word counts where a header has it as a word. One that ends in * also counts inside a word. */
const TOPICS = {
  home: `home* host hosts heim* domicile dom casa mandante local locale thuis* hemma* hjemme* koti* gospodarz* domaci hazai
    evsahibi господар* хозя* дома ホーム* 主队* 主隊* 主场* 홈*`,
  away: `away* visit* road guest guests gast gaste gastmannschaft gastverein auswarts* exterieur ext fora fuera ospite ospiti
    trasferta uit uitploeg uitteam borta* borte* ude vieras* gosc* hoste vendeg deplasman гост* アウェ* ビジター* 客队* 客隊* 客场* 원정*`,
  white: 'white* weiss* blanc blancs blancas brancas bianco wit vit hvit biale bily белые 白* 백',
  black: 'black* schwarz* noir noirs negras pretas nero zwart svart czarne cerny черные 黒* 黑* 흑',
  winner: `winn* win wins won victor* champion sieg* gewinner* gewonnen gagn* vainqueur* ganador* ganadora gano vencedor* vinc*
    vinnare vinner vinder voittaja zwyciez* wygra* vitez gyoztes kazanan pemenang побед* перемож* νικητ* 勝* 胜* 赢* 승자* 승리*`,
  loser: `loser* losing lost lose looser* defeated beaten verlierer* perdant* perdedor* perdente verliezer* forlorare taper
    haviaja przegra* porazeny vesztes kaybeden проигра* 敗* 負* 负* 输* 패자* 패배*`,
  opponent: `oppon* opp oppo opposition against versus vs rival rivales rivals them enemy gegner* adv advers* avversar* oponente contrincante
    tegenstander* motstand* modstander vastustaja przeciwnik rywal souper ellenfel rakip protivnik lawan соперник* противник* 相手* 对手* 對手* 상대*`,
  player: `player* name names user username nick nickname member person who driver* racer rider runner athlete competitor* fighter*
    participant* entrant challenger spieler* teilnehmer fahrer joueur* pilote nom jugador* nombre piloto jogador* nome giocator*
    pilota speler* naam spelare spiller namn navn pelaaja nimi gracz zawodnik hrac jmeno igrac jucator pemain jatekos nev oyuncu игрок* имя участник*
    гравець horse 馬名* 選手* 选手* 名前* 氏名* 姓名* 玩家* プレイヤー* 선수* 이름*`,
  team: `team* club* side squad pair mannschaft* verein equip* squadr* time ploeg lag hold joukkue druzyna tym csapat takim tim echipa momcad
    فريق* команд* клуб チーム* 队* 隊* 팀*`,
  score: `scor* goal* runs run result* res ft fulltime final tore tor ergebnis* but buts gol goli gols goles reti placar marcador
    punteggio risultato doelpunt* uitslag mal maal maalit tulos wynik bramki goly skore eredmeny skor scor rezultat endstand pontuacao puntuacion puntaje рахунок счет* гол голы результат*
    得点* スコア* 得分* 比分* 进球* 分数* 点数* 結果* 结果* 점수* 스코어* 득점* 결과* gf ga gs`,
  sets: 'sets set satz* satze manche* frames frame legs leg maps map rounds games game spiele jeux juegos racks g s tiebreak* tb сет* партия セット* 局*',
  points:
    'points point pts pt profit pl pnl net winnings vp vps total punkt* puntos pontos punti punten poang poeng pisteet body pont puan очки баллы 分* 点*',
  lowScore: 'strokes putts golpes schlage',
  period: 'q quarter* qtr period* per half inning* inn drittel* viertel*',
  shootOut: 'pen pens penalt* penales pk pso shootout* so elfmeter* tab rigori p',
  result: `result* res outcome* wl winlose winloss  ergebnis* ausgang risultato esito uitslag tulos wynik vysledek eredmeny rezultat sonuc результат* итог
    نتيج* 結果* 结果* 勝敗* 胜负* 결과* 승패*`,
  place: `place* placing pos position* rank ranking finish* standing platz* rang classement posicion puesto lugar posicao colocacao
    posizione plaats positie plass sija miejsce poradi helyezes sira место 順位* 着順* 名次* 排名* 순위* 등수*`,
  game: `game* match* race races raceid raceno racename racenumber run heat event* contest play session table track course circuit map title boardgame* gp prix spiel partie
    rennen runde jeu manche juego partid* carrera jogo corrida gioco partita gara spel wedstrijd kamp peli ottelu gra mecz hra zapas
    игра матч гонка 試合* 対局* ゲーム* レース* 比赛* 游戏* 경기* 게임*`,
  id: 'id uuid guid no nr num number key nummer numero numer cislo номер',
  date: `date* datum* day dag dato dia data fecha jour giorno paiva pvm tarih tanggal termin* spieltag played created timestamp* ts
    time start* дата 日* 날짜* 일자* 时间* 時間*`,
  rating:
    'rating* elo glicko* mmr gor dwz ttr qttr lpz fide uscf rtg rtng rat wertung* cote рейтинг* レーティング* レート* 等级分* 레이팅*',
  status: 'status* state estado estatus statut etat stato situacao durum статус 状態* 状态* 상태*',
  several: 'players winners losers members lineup roster',
  deviation: 'rd deviation sigma uncertainty',
  tally: 'wins losses draws played won lost drawn w l d gp mp pld gd',
  colour:
    'colour* color* side pieces farbe couleur cor kleur colore farg farve farge vari kolor barva farba szin boja renk culoare цвет',
  venue: 'venue location where ground site ha homeaway ort lieu mando',
  notAName: `competition tournament* season round status type mode format liga rozgrywki referee* ref umpire* judge arbit* schiedsrichter* official* coach* manager* tecnico* trainer* captain* pitcher* goalie
    starter qb mvp scorer* city town stadium* stadion* estadio* arena venue location country nation nationality nat ioc fed state
    estado region conference conf division league group character* char hero* champ* deck* faction* race civ* class weapon
    ban* pick* map* stage colour* color* hand stance formation formacao title note* comment* url link logo crest image flag
    reporter reported recorded submitted created author toss opening seed entry slug href`,
  notTheWinner: `toss* first half ht set quarter period pick* predict* tip favo* odds bet expected serve* server break* bat* kickoff
    start* host* venue country city location ground reporter reported recorded submitted created by mvp pitcher streak
    prob* pct percent rate ratio total count referee* ref umpire* judge arbit* official* scorekeeper* duty snack*`,
  notAScore: `elo rating* rank* seed* odd odds prob* pct percent* age height weight id code half* ht halbzeit* hz mitemps intervalo
    descanso shot* corner* foul* card* yellow xg expected proj* pred* poss* before after pre post prev old new change delta diff*
    avg average mean record streak spread margin line rest season year week round no number attendance time min minutes duration agg*
    calc* estimat* forecast* modif* adjust* handicap hcp bonus mmr mu sigma ace aces field fg attempt* assist* rebound* behinds own`,
}

export type Topic = keyof typeof TOPICS

function bare(text: string): string {
  return keyOf(text.replaceAll('ß', 'ss').replaceAll('ł', 'l').replaceAll('ø', 'o'))
}

const LEXICON = Object.entries(TOPICS).map(([topic, list]) => {
  const words = list.split(/\s+/)
  return {
    topic: topic as Topic,
    whole: new Set(words.map(bare)),
    inside: words.filter((word) => word.endsWith('*')).map(bare),
  }
})

const KNOWN = new Set([
  ...LEXICON.flatMap(({ whole }) => [...whole].filter((word) => /^(?:[a-z]{4,}|id)$/.test(word))),
  ...'score goals points winner opponent visitor visitante equipo equipe'.split(' '),
])

/** goles and local, from goleslocal. Undefined unless every piece is a word of the lexicon. */
function apart(word: string): string[] | undefined {
  if (KNOWN.has(word)) return [word]
  for (let end = Math.min(word.length, 12); end > 1 && word.length < 30; end--) {
    const rest = KNOWN.has(word.slice(0, end)) ? apart(word.slice(end)) : undefined
    if (rest) return [word.slice(0, end), ...rest]
  }
  return undefined
}

/** home, team and 1, from HomeTeam1, home_team_1 or hometeam1. */
export function wordsIn(header: string): string[] {
  return header
    .slice(0, 200)
    .replace(
      /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})|(?<=\p{Lo})(?=[A-Za-z])|(?<=[A-Za-z])(?![ºª])(?=\p{Lo})/gu,
      ' ',
    )
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(bare)
    .filter((word) => word !== '')
    .flatMap((word) => apart(word) ?? word)
}

export function topicsOf(words: readonly string[]): Set<Topic> {
  const isIn = (stem: string, word: string): boolean =>
    stem.length < 5 && /^[a-z]/.test(stem) ? word.startsWith(stem) : word.includes(stem)
  const found = LEXICON.filter(
    ({ whole, inside }) =>
      whole.has(words.join('')) ||
      words.some(
        (word, at) =>
          whole.has(word) ||
          (word.length > 1 && whole.has(word + (words[at + 1] ?? '')) && (words[at + 1]?.length ?? 0) > 3) ||
          inside.some((stem) => isIn(stem, word)),
      ),
  )
  return new Set(found.map(({ topic }) => topic))
}

const ORDINALS = [
  'first winner gold erster sieger premier primero primeiro primo eerste',
  'second runnerup silver zweiter deuxieme segundo secondo tweede',
  'third bronze dritter troisieme tercero terceiro terzo derde',
  'fourth vierter quatrieme cuarto quarto vierde',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
].map((words) => words.split(' '))

/** 2 for "2nd", "Runner-up" or "Place 2", and not for "Player 2" or "Second player". */
export function ordinalIn(header: string): number | undefined {
  const words = wordsIn(header)
  const [, digits] = /^(\d+) ?(?:st|nd|rd|th|er|e|ème|[.º°ª位着]|등)(?!\p{L})/iu.exec(header) ?? []
  const topics = topicsOf(words)
  const number = words.find((word) => /^\d+$/.test(word))
  if (topics.has('place') && number !== undefined) return +number
  if (words.some((word) => /^(?:player|team|seat)/.test(word)) || /^(?:first|last)name$/.test(words.join('')))
    return undefined
  if (digits !== undefined) return +digits
  if (words[0] === 'last') return Infinity
  const at = ORDINALS.findIndex((list) => list.includes(words[0] ?? '') || list.includes(words.join('')))
  return at < 0 ? undefined : at + 1
}
