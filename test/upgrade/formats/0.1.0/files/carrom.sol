clubs: []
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
