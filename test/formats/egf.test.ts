import { expect, test } from 'vitest'
import { detectFormat } from '../../src/formats/detect.js'
import { egf } from '../../src/formats/egf/egf.js'
import { chunkedFile } from './files-support.js'
import { findingsIn, gamesIn, outline, wallClock } from './game-files.js'

const HEADER = '; EV[River Open]\n; PC[FR, Millbrook]\n; DT[2024-03-01,2024-03-02]\n'
const pair = (ann: string, bob: string) => `1 Lee Ann 3d FR Mill ${ann}\n2 Ray Bob 2k FR Pond ${bob}\n`

const FORMS = {
  'the European Go Database': `${HEADER}
 1 Lee Ann       3d FR Mill  32 62 0=   3+/w0   2+/b0  |10000001
 2 Van_Ray Bob   2d FR Mill  31 62 0    0+      1-/w0  |10000002 ; late
 3 Dunn Cy       1d FR Pond  31 62 0    1-/b0   0=`,
  'OpenGotha, with a shared place': `${HEADER}; Pl Name  Rk Co Club  MMS  SOSSOSOS
   1 Lee Ann      3D FR Mill   32   62  120 0    3+/w0    2+/b0
   2 Van_Ray Bob  2D FR xxxx   31   62  120 0    0+       1-/w0
     Dunn Cy      1D FR Pond   31   62  120 0    1-/b0    0=   `,
  'MacMahon, with half points': `1\tLee Ann\t3d\tfr\tMill\t32\t2=\t3+/w\t2+/b
2\tVan Ray Bob\t2d\tfr\t\t31=\t62=\t0+\t1-/w
3\tDunn Cy\t1d\tfr\tPond\t31\t62\t1-/b\t0=`,
  "MacMahon's wall list": `River Open - After Round 2\nPlace\tName\tClub\tLevel\tScore\t1\t2\tPoints\tSOS
1\tLee Ann\tMill\t3 Dan\t32\t3+/w\t2+/b\t2\t62½
(2)\tVan Ray Bob\tMill\t2 Dan\t31\tfree\t1-/w\t1\t62
3\tDunn Cy\tPond\t1 Dan\t31\t1-/b\t-\t0\t62`,
  'the French federation': `;name=River\n;date=01/03/2024\n;Num Nom Prenom Niv Licence Club
   1 Lee Ann      3D 0900001 38Mi    3+w0    2+b0
   2 Van_Ray Bob  2D         38Mi   0+       1-w0
   3 Dunn Cy      1D 0900003 75Po    1-b0   0=`,
}

test.each(Object.entries(FORMS))('knows and reads a table from %s', async (_, text) => {
  expect(await detectFormat(chunkedFile(text, 'results.txt'), {})).toBe(egf)
  expect(await outline(egf, text)).toEqual([
    'Dunn Cy 2, Lee Ann 1',
    'byes',
    'Lee Ann 1, Van Ray Bob 2',
    'byes',
  ])
})

test('does not take a table of games for one', () => {
  expect(egf.recognises('1\tAnn Lee\t3d\tBob Ray\t2k\t1-0\n2\tCy Dunn\t1d\tAnn Lee\t3d\t0-1')).toBe(false)
})

test.each([
  ['2=/b', '1=/w', ['Lee Ann 1, Ray Bob 1']],
  ['31= 2= 2+', '30= 1= 1-', ['Lee Ann 1, Ray Bob 1', 'Lee Ann 1, Ray Bob 2']],
  ['2+!', '1-!', ['forfeits']],
  ['2-!w0', '1-!b0', ['forfeits']],
  ['2?/w0', '1?/b0', ['not yet played']],
  ['2+/w', '1+/b', ['line 1: In round 1, "Lee Ann" has the result "+", but "Ray Bob" (line 2) has "+"']],
  ['2+/w', '1-/w', ['same colour']],
  ['2+/w2', '1-/b3', ['has a handicap of 2']],
  ['2+', '0-', ['whose line does not say so', 'byes']],
  ['7+', '0-', ['meets number 7', 'byes']],
  ['2+/w 2x/b', '1-/b 1-/w', ["line 1: The player's results cannot be read"]],
])('reads %j against %j', async (ann, bob, expected) => {
  expect(await outline(egf, pair(ann, bob))).toEqual(
    expected.map((text): unknown => expect.stringContaining(text)),
  )
})

// 3 dan and 2 kyu are four ranks apart.
test.each([
  ['h9', '2+/w3', '1-/b3', 'Ray Bob', 3, undefined],
  ['h1', '2+', '1-', 'Ray Bob', 3, undefined],
  ['h0', '2+', '1-', 'Ray Bob', 4, undefined],
  ['h3', '2+', '1-', 'Ray Bob', undefined, undefined],
  ['h0', '2+/b', '1-/w', 'Lee Ann', undefined, undefined],
  ['h9', '2+', '1-', 'Lee Ann', undefined, true],
])('under HA[%s], seats %s and %s', async (rule, ann, bob, black, handicap, neutral) => {
  expect(await gamesIn(egf, `; HA[${rule}]\n${pair(ann, bob)}`)).toMatchObject([
    { sides: [{ users: [black] }, {}], handicap, neutral },
  ])
})

test('a game without colours stays the same when the table is ordered anew', async () => {
  const later = '1 Ray Bob 2k FR Pond 2- 2+\n2 Lee Ann 3d FR Mill 1+ 1-'
  expect((await gamesIn(egf, later))[0]).toEqual((await gamesIn(egf, pair('2+', '1-')))[0])
})

test('is an event with rounds and byes, finished once every round has its results', async () => {
  const event = { id: 'River Open, FR, Millbrook, 2024-03-01', name: 'River Open', finished: true }
  expect((await findingsIn(egf, HEADER + pair('0= 2+', '0+ 1-'))).slice(1)).toMatchObject([
    { bye: { event, round: 1, users: ['Lee Ann'], points: 0.5 } },
    { bye: { event, round: 1, users: ['Ray Bob'], points: 1 } },
    { game: { event, round: 2, playedAt: wallClock('2024-03-01') } },
  ])
  const running = HEADER + pair('2+ 2?', '1- 1?') + HEADER + pair('2+ 0-', '1- 0-')
  expect((await gamesIn(egf, running)).map((game) => game.event?.finished)).toEqual([false, false])
})

test('takes ratings from a GoR column, or else from ranks', async () => {
  const text = `; Pl Name Rk Co Club MMS GoR\n${pair('31= 2264 2+/b', '30 0 1-/w')}`
  expect((await gamesIn(egf, text))[0]?.ratings).toEqual([2264, 1900])
  expect((await gamesIn(egf, pair('1231 2+/b', '1238 1-/w')))[0]?.ratings).toEqual([2300, 1900])
})

test('keeps namesakes apart', async () => {
  const text = pair('2+/b', '1-/w').replace('Ray Bob', 'Lee Ann')
  expect(await outline(egf, text)).toEqual(['Lee Ann (FR Mill) 1, Lee Ann (FR Pond) 2'])
})

test('refuses a file with no players or a bad date', async () => {
  await expect(gamesIn(egf, HEADER)).rejects.toThrow("no player's line")
  await expect(gamesIn(egf, `; DT[soon 7]\n${pair('2+', '1-')}`)).rejects.toThrow(/line 1: .* is not a date/)
})
