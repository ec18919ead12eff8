type Query = Record<string, string | null | undefined>

/** A browser takes a segment of dots for a step up, however it is encoded. Ids are trimmed, so a space can guard one. */
function segment(id: string): string {
  return encodeURIComponent(/^\.+$/.test(id) ? ` ${id}` : id)
}

function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([name, value]): [string, string][] =>
    value ? [[name, value]] : [],
  )
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given).toString()}`
}

export const links = {
  board: (id: string, query?: Query): string => withQuery(`/v/${segment(id)}`, query),
  csv: (id: string, query?: Query): string => withQuery(`/v/${segment(id)}/csv`, query),
  user: (id: string, query?: Query): string => withQuery(`/u/${segment(id)}`, query),
  game: (id: string): string => `/g/${segment(id)}`,
  event: (id: string, query?: Query): string => withQuery(`/e/${segment(id)}`, query),
}
