// A client may send requests on one connection without waiting for the answers, and thousands fit in one packet.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import { ownerOf } from '../http/rooms.js'
import { pause } from '../work/pace.js'
import { Room, type Claim } from '../work/room.js'

const MOST_ON_A_CONNECTION = 200
const waiting = new Room(5000)
const lines = new WeakMap<Duplex, { length: number; claim: Claim }>()
const latestAnswers = new WeakMap<Duplex, ServerResponse>()

function changeLine(connection: Duplex, by: 1 | -1): void {
  let line = lines.get(connection)
  if (!line) {
    line = { length: 0, claim: waiting.claim(ownerOf(connection), () => connection.destroy()) }
    lines.set(connection, line)
    connection.once('close', line.claim.release)
  }
  if ((line.length += by) > MOST_ON_A_CONNECTION) connection.destroy()
  else line.claim.resize(line.length)
}

/** Calls `begin` once the requests before this one are answered, and never if the connection closes first. */
export function inItsTurn({ socket }: IncomingMessage, response: ServerResponse, begin: () => void): void {
  latestAnswers.set(socket, response)
  response.once('close', () => {
    if (latestAnswers.get(socket) === response) latestAnswers.delete(socket)
  })
  if (response.socket) {
    begin()
    return
  }
  changeLine(socket, 1)
  response.once('socket', () => {
    changeLine(socket, -1)
    void Promise.resolve(pause(ownerOf(socket))).then(() => {
      if (!socket.destroyed) begin()
    })
  })
}

/** As `inItsTurn`, for an upgrade, which Node hands over at once. */
export function afterAllAnswers(connection: Duplex, begin: () => void): void {
  const beginIfOpen = (): void => {
    if (connection.writable) begin()
  }
  const latest = latestAnswers.get(connection)
  if (!latest) {
    beginIfOpen()
    return
  }
  // Node has taken its own listeners off the connection.
  connection.on('error', () => connection.destroy()).on('drain', () => latest.emit('drain'))
  latest.once('close', beginIfOpen)
}
