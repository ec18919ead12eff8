import { listVariants } from '../../variants/read.js'
import { html, type Html } from '../html.js'
import { documentOf } from '../layout.js'
import type { Visit } from '../visit.js'
import { words } from '../words.js'

const ASSETS = [
  'vendor/graphiql.css',
  'explorer.css',
  'vendor/react.js',
  'vendor/react-dom.js',
  'vendor/graphiql.js',
  'vendor/graphql-ws.js',
  'explorer.js',
]

function examplesFor(variant: string): string[] {
  return [
    `query Leaderboard {\n  leaderboard(variant: "${variant}", first: 10) {\n    nodes {\n      rank\n      rating\n      user { name }\n    }\n  }\n}\n`,
    `# Put your key in the Headers tab below:\n# {"authorization": "Bearer KEY"}\nmutation Report {\n  reportResult(input: {\n    id: "example-1"\n    variant: "${variant}"\n    sides: [{ users: ["ann"], score: 1 }, { users: ["bob"], score: 0 }]\n  }) {\n    game { sides { participants { user { id } change } } }\n  }\n}\n`,
    `subscription Updates {\n  ratingUpdated(variant: "${variant}") {\n    user { name }\n    after { rating }\n  }\n}\n`,
  ]
}

export async function explorerPage({ db, caller }: Visit): Promise<Html> {
  const [variant] = await listVariants(db, caller)
  const examples = variant
    ? examplesFor(variant.id)
    : ['mutation First {\n  createVariant(input: { id: "chess" }) { id }\n}\n', ...examplesFor('chess')]
  return documentOf(
    words.explorer.title,
    ASSETS,
    html`<div id="explorer" data-examples="${JSON.stringify(examples)}"></div>`,
  )
}
