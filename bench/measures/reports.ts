import assert from 'node:assert/strict'
import { bothBoards } from '../fixtures/boards.js'
import type { Client } from '../harness/client.js'
import type { Lab } from '../harness/lab.js'
import { saturate, type Operation } from '../harness/load.js'
import { randomPair, report } from '../harness/operations.js'
import { figure, times, type Row } from '../harness/table.js'

const PLAYERS = 200_000
const CONNECTIONS = 64

function reportAmong(players: number): Operation {
  return (client) => report(client, randomPair(players))
}

async function askNothing(client: Client): Promise<void> {
  assert.equal((await client.ask<{ __typename: string }>('{ __typename }')).__typename, 'Query')
}

export async function manyReporters(lab: Lab): Promise<Row> {
  const players = lab.scaled(PLAYERS)
  const [[rungs, baseline], ceiling] = await Promise.all([
    bothBoards(lab, players),
    lab.serveScript('bench/ceiling.ts'),
  ])
  const ours = (await saturate(rungs, CONNECTIONS, lab.phase, reportAmong(players))).perSecond
  const plain = (await saturate(baseline, CONNECTIONS, lab.phase, reportAmong(players))).perSecond
  const most = (await saturate(ceiling, CONNECTIONS, lab.phase, askNothing)).perSecond
  return {
    measure: `\`reportResult\`, ${CONNECTIONS} connections, ${figure(players)} players`,
    figures: `${figure(ours)} a second; baseline ${figure(plain)}; ceiling ${figure(most)}`,
    ratio: `${times(ours / plain)} the baseline; ${figure((100 * ours) / most)}% of the ceiling`,
    target: 'at least 10 × and 25%',
    met: ours >= 10 * plain && ours >= 0.25 * most,
  }
}

export async function oneReporter(lab: Lab): Promise<Row> {
  const players = lab.scaled(PLAYERS)
  const [rungs, baseline] = await bothBoards(lab, players)
  const phase = { warmUpMs: lab.phase.warmUpMs / 2, measureMs: lab.phase.measureMs }
  const ours = await saturate(rungs, 1, phase, reportAmong(players))
  const plain = await saturate(baseline, 1, phase, reportAmong(players))
  return {
    measure: `\`reportResult\`, one connection, ${figure(players)} players`,
    figures:
      `${figure(ours.perSecond)} a second, median ${figure(ours.medianMs)} ms; ` +
      `baseline ${figure(plain.perSecond)}, median ${figure(plain.medianMs)} ms`,
    ratio: `${times(ours.perSecond / plain.perSecond)} the baseline`,
    target: 'at least 1 ×',
    met: ours.perSecond >= plain.perSecond,
  }
}
