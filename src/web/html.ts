/** Markup that is safe to send. Only `html` makes it, and escapes whatever else is put in. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | null | undefined | readonly Content[]

function render(content: Content): string {
  if (content instanceof Html) return content.markup
  if (typeof content === 'object' && content !== null) return content.map(render).join('')
  if (content === false || content == null) return ''
  return String(content).replace(/[&<>"']/g, (character) => `&#${String(character.charCodeAt(0))};`)
}

/** Values may stand in text, or in attributes that are in quotes. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((markup, part, index) => markup + render(values[index - 1]) + part))
}
