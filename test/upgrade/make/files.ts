// Invented files to import. Their games get ids that every later Rungs must make again.

const CLUB = `date,white,black,result
2024-02-01,Zoë Müller,李明,1-0
2024-02-01,Zoë Müller,李明,1-0
2024-02-08 19:30,zoë  müller,Иван,1/2-1/2
2024-02-15T18:00:00+01:00,Иван,李明,0-1
`

/** Imported first, and then replaced by the file of this name below. */
export const OUTDATED = { file: 'club.csv', variant: 'files', text: `${CLUB}2024-02-22,李明,Иван,1-0\n` }

const trfPlayer = (number: number, name: string, rounds: string[]) =>
  `001 ${String(number).padStart(4)}      ${name.padEnd(66)} 1.0    ${number}${rounds.map((cell) => cell.padStart(10)).join('')}`

export const FILES = Object.entries({
  'club.csv': `${CLUB}2024-02-22,李明,Иван,0-1\n`,
  'undated.tsv': 'home\taway\thome score\taway score\nOtters\tHerons\t3\t1\nHerons\tOtters\t2\t2\n',
  'records.jsonl': `{"id":"own-id","playedAt":"2024-03-01T10:00:00Z","sides":[{"users":["ann"],"score":2},{"users":["bob"],"score":1}]}
{"playedAt":"2024-03-02T10:00:00Z","sides":[{"users":["ann","cy"],"place":2},{"users":["bob","di"],"place":1}]}
`,
  'cup.pgn': `[Event "Teacup"]
[Site "Nowhere"]
[Date "2024.03.09"]
[Round "1"]
[White "Quill, Oda"]
[Black "Marsh, Téo"]
[Result "0-1"]

1. f3 e5 2. g4 {Oh dear} Qh4# 0-1

[Event "Teacup"]
[Site "Nowhere"]
[Date "2024.??.??"]
[White "Marsh, Téo"]
[Black "Quill, Oda"]
[Result "1/2-1/2"]

1. e4 e5 (1... c5) 2. Nf3 1/2-1/2
`,
  'stones.sgf': '(;GM[1]FF[4]CA[UTF-8]PB[黒猫]PW[白兎]DT[2024-03-16]HA[2]RE[W+2.5]AB[dd][pp];W[pd];B[dp])\n',
  'open.trf': [
    '012 Puddle Open',
    '042 2024/03/23',
    trfPlayer(1, 'Quill, Oda', ['2 w 1', '3 b +']),
    trfPlayer(2, 'Marsh, Téo', ['1 b 0', '0000 - H']),
    trfPlayer(3, 'Fern, Ulla', ['0000 - U', '1 w -']),
    '',
  ].join('\n'),
  'carrom.sol': `clubs: []
players:
  - { firstname: Pia, lastname: Pebble }
  - { firstname: Remo, lastname: Reed }
  - { firstname: Sol, lastname: Sedge }
---
description: Striker Trophy
date: '2024-03-30'
prized: true
competitors: [{ players: [1] }, { players: [2] }, { players: [3] }]
matches:
  - { turn: 1, competitor1: 1, competitor2: 2, score1: 25, score2: 3 }
  - { turn: 1, competitor1: 3, competitor2: null, score1: 25, score2: 0 }
  - { turn: 2, competitor1: 3, competitor2: 1, score1: 12, score2: 19 }
`,
}).map(([file, text]) => ({ file, variant: 'files', text }))
