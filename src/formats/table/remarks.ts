import { count } from '../../wording.js'
import type { Finding } from '../format.js'

const SENTENCES = {
  overruled: (n: number) => `In ${count(n, 'game')} the named winner stands against the scores`,
  disputed: (n: number) => `In ${count(n, 'game')} the named winner stands against the result`,
  tie: (n: number) => `In ${count(n, 'game')} level scores made a draw`,
  shootOut: (n: number) => `In ${count(n, 'game')} a shoot-out decided`,
  extraTime: (n: number) => `In ${count(n, 'game')} extra time decided`,
  stopped: (n: number) =>
    `In ${count(n, 'game')} a remark says that play was broken off, but the result was kept`,
  misspelt: (n: number) =>
    `In ${count(n, 'game')} the winner was taken for the side whose name is spelt nearly so`,
  alone: (n: number) => `In ${count(n, 'game')} a name that stands twice on one side was taken to play alone`,
  vacant: (n: number) => `In ${count(n, 'game')} a word in a partner's place was taken for an empty seat`,
  standIn: (n: number) =>
    `Skipped ${count(n, 'game')} whose scores look like those of a fixture or a forfeit (--all-played keeps such games)`,
  bySets: (n: number) => `In ${count(n, 'game')} both sides are marked as the winner, and the sets decided`,
  unscored: (n: number) =>
    `In ${count(n, 'game')} with a winner and no scores, everyone was taken to have played`,
  repeat: (n: number) => `Left out ${count(n, 'row')} that told a game a second time`,
  replay: (n: number) => `In ${count(n, 'case')} a game was played again under the same name and date`,
  aside: (n: number) => `Passed over ${count(n, 'row')} of totals or headings`,
}

export type Topic = keyof typeof SENTENCES

/** Counts the rows that were read in a way that a person should know of, and keeps the first of each kind. */
export class Remarks {
  readonly #seen = new Map<Topic, { times: number; example: string }>()
  readonly #notes: string[] = []

  add(topic: Topic, line: number, telling?: () => string): void {
    const seen = this.#seen.get(topic)
    if (seen) seen.times++
    else
      this.#seen.set(topic, { times: 1, example: `line ${String(line)}${telling ? `: ${telling()}` : ''}` })
  }

  note(text: string): void {
    this.#notes.push(text)
  }

  findings(): Finding[] {
    const counted = [...this.#seen].map(
      ([topic, { times, example }]) => `${SENTENCES[topic](times)}, ${times > 1 ? 'as ' : ''}on ${example}.`,
    )
    return [...this.#notes, ...counted].map((text) => ({ kind: 'note', text }))
  }
}
