/** What a player's line says of one round. */
export interface Entry {
  /** The opponent's place in the table, or 0 for a free round. */
  opponent: number
  /** One of + - = ? */
  result: string
  colour: 'b' | 'w' | undefined
  /** Nothing where the ranks are to tell. */
  handicap: number | undefined
  byDefault: boolean
  /** It could be something else: MacMahon writes a score of 28½ as 28=, and a dash fills any empty column. */
  isDoubtful: boolean
}

const ENTRY = /^(\d{1,4})([-+=?])[/!]{0,2}([bw?]?)h?(\d{0,2})!?$/i
const FREE_ROUND = /^(?:[-+=?]|--+|free|bye)$/i

/** Reads 3+/w0, 12-, 7=, 5+!b0, and the French 3+w0. */
export function entryIn(word: string): Entry | undefined {
  const written = word.replace(/[–−]/, '-')
  const free = /^(?:\+|free)$/i.test(written) ? '0+' : written === '=' ? '0=' : '0-'
  const [, opponent, result = '', letter = '', stones = ''] =
    ENTRY.exec(FREE_ROUND.test(written) ? free : written) ?? []
  if (opponent === undefined) return undefined
  const colour = /w/i.test(letter) ? 'w' : /b/i.test(letter) ? 'b' : undefined
  return {
    opponent: Number(opponent),
    result,
    colour,
    // By the EGF's rules, 23+/w is 23+/w0.
    handicap: stones === '' && !colour ? undefined : Number(stones),
    byDefault: written.includes('!'),
    isDoubtful: /^\d+=$|^\D+$/.test(written),
  }
}
