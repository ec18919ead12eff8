/** The folders and files of src, from the top down. Each imports only from floors below its own. */
const FLOORS = [
  ['cli', 'index'],
  ['server'],
  ['api', 'web'],
  ['http'],
  ['service'],
  ['people', 'transfer'],
  ['play', 'formats'],
  ['forecast', 'tuning', 'library'],
  ['ledger'],
  ['leaderboard'],
  ['updates'],
  ['games'],
  ['events'],
  ['users', 'variants'],
  ['access'],
  ['db', 'input'],
  ['work'],
  ['collections', 'errors', 'eventually', 'repeat', 'wording'],
  ['rating'],
]

const anyOf = (rooms) => `^src/(${rooms.join('|')})(/|\\.ts$)`

const floorRules = FLOORS.flatMap((floor, level) =>
  floor.map((room) => ({
    name: `${room}-imports-only-from-below`,
    severity: 'error',
    from: { path: anyOf([room]) },
    to: { path: '^src/', pathNot: anyOf([room, ...FLOORS.slice(level + 1).flat()]) },
  })),
)

export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'every-room-has-a-floor',
      severity: 'error',
      from: {},
      to: { path: '^src/', pathNot: anyOf(FLOORS.flat()) },
    },
    {
      name: 'formats-know-no-database',
      severity: 'error',
      from: { path: anyOf(['formats']) },
      to: { path: anyOf(['db']), reachable: true },
    },
    ...floorRules,
  ],
  options: {
    exclude: 'node_modules|/generated/',
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
}
