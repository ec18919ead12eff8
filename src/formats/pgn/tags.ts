export interface Tag {
  /** In lower case. */
  name: string
  value: string
  end: number
}

const TAG = /\[\s*([A-Za-z][\w+#=:-]*)\s*"([^"\\]*(?:\\.[^"\\]*)*)"\s*\]/y
const TAG_WITH_BARE_QUOTES = /\[\s*([A-Za-z]\w*)\s*"(.*?)"\s*\]/y
const TAG_START = /\[\s*[A-Za-z]\w*(?:\s+"|\s*$)/
const LONGEST_WRAPPED = 4096

/** After its first. */
export const MOST_TAG_LINES = 8

export function tagAt(text: string, at: number): Tag | undefined {
  TAG.lastIndex = TAG_WITH_BARE_QUOTES.lastIndex = at
  const [whole, name = '', value = ''] = TAG.exec(text) ?? TAG_WITH_BARE_QUOTES.exec(text) ?? []
  if (whole === undefined) return undefined
  return {
    name: name.toLowerCase(),
    value: value.includes('\\') ? value.replace(/\\(["\\])/g, '$1') : value,
    end: at + whole.length,
  }
}

/** A tag that ends on one of the following lines. One that runs into the next tag is broken instead. */
export function wrappedTag(
  start: string,
  following: readonly string[],
): { tag: Tag; lines: number; rest: string } | undefined {
  let text = start
  for (const [index, line] of following.entries()) {
    if (text.length > LONGEST_WRAPPED) break
    text += ` ${line}`
    const tag = tagAt(text, 0)
    if (TAG_START.test(text.slice(1, tag?.end))) break
    if (tag) return { tag, lines: index + 1, rest: text.slice(tag.end).trim() }
  }
  return undefined
}
