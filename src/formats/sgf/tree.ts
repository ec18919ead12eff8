import { MoveHash } from '../move-hash.js'

type Properties = ReadonlyMap<string, string>

export interface SgfRecord {
  line: number
  /** The first value of each property that a game needs, on the way from the root to its last move. */
  properties: Properties
  moves: MoveHash
  closed: boolean
}

/** What is known of a game at some node. */
interface GameInfo {
  line: number
  properties: Properties
  /** A stem only holds what the games in its branches share. */
  state: { isTaken: boolean; isStem: boolean }
  /** The game in whose tree this one is quoted. */
  outer?: GameInfo | undefined
}

/** Some servers nest every move. Branches deeper than this are never games of their own. */
const DEEPEST_FORK = 10_000
const DEFINING = ['PB', 'PW', 'RE']

function isKnown(value: string | undefined): value is string {
  return value !== undefined && value !== '' && value !== '?'
}

/** Finds the games in one tree: each node with game information is one, and runs on through first branches. */
export class GameTree {
  readonly #line: number
  readonly #forks: { info: GameInfo; moves: MoveHash }[] = []
  readonly #found: { info: GameInfo; moves: MoveHash }[] = []
  #info: GameInfo
  #moves = new MoveHash()
  #depth = 0

  constructor(line: number) {
    this.#line = line
    this.#info = { line, properties: new Map(), state: { isTaken: false, isStem: false } }
  }

  get isClosed(): boolean {
    return this.#depth === 0
  }

  open(): void {
    this.#depth += 1
    if (this.#depth <= DEEPEST_FORK) this.#forks.push({ info: this.#info, moves: this.#moves.copy() })
  }

  addMove(move: string): void {
    this.#moves.add(move)
  }

  addNode(node: Properties, nodeLine: number): void {
    const info = this.#info
    const known = info.properties
    const line = this.#depth > 1 ? nodeLine : this.#line
    const state = { isTaken: false, isStem: false }
    const differs = (name: string): boolean =>
      isKnown(node.get(name)) && isKnown(known.get(name)) && node.get(name) !== known.get(name)

    if (isKnown(node.get('RE')) && ['PB', 'PW', 'DT'].some(differs)) {
      if (!isKnown(known.get('RE'))) info.state.isStem = true
      this.#info = { line, properties: new Map([...known, ...node]), state, outer: info }
      return
    }
    const added = [...node].filter(([name]) => !isKnown(known.get(name)))
    const properties = new Map([...known, ...added])
    const isNewGame = added.some(([name, value]) => DEFINING.includes(name) && isKnown(value))
    if (isNewGame) info.state.isStem = true
    this.#info = isNewGame ? { line, properties, state, outer: info.outer } : { ...info, properties }
  }

  close(): void {
    const at = this.#found.length
    for (let info: GameInfo | undefined = this.#info; info && !info.state.isTaken; info = info.outer) {
      info.state.isTaken = true
      this.#found.splice(at, 0, { info, moves: this.#moves.copy() })
    }
    const fork = this.#depth <= DEEPEST_FORK ? this.#forks.pop() : undefined
    if (fork) [this.#info, this.#moves] = [fork.info, fork.moves]
    this.#depth -= 1
  }

  records(): SgfRecord[] {
    if (!this.isClosed)
      return [{ line: this.#line, properties: this.#info.properties, moves: this.#moves, closed: false }]
    return this.#found
      .filter(({ info }) => !info.state.isStem)
      .map(({ info: { line, properties }, moves }) => ({ line, properties, moves, closed: true }))
  }
}
