import { expect, test } from 'vitest'
import { Room } from '../../src/work/room.js'

const stranger = (address) => ({ address, hasKey: false })
const keyHolder = (address) => ({ address, hasKey: true })

function roomOf(size) {
  const room = new Room(size)
  const evicted: string[] = []
  const take = (name, owner, size, shared?) => {
    const claim = room.claim(owner, () => evicted.push(name), shared)
    claim.resize(size)
    return claim
  }
  return { room, evicted, take }
}

test('the address that holds the most gives up what it has left alone longest', () => {
  const { evicted, take } = roomOf(100)
  take('modest', stranger('a'), 20)
  const first = take('first', stranger('b'), 30)
  take('second', stranger('b'), 30)
  first.resize(40)
  take('fits', stranger('c'), 10)
  expect(evicted).toEqual([])
  take('one more', stranger('c'), 1)
  expect(evicted).toEqual(['second'])
})

test('a claim that has ended takes no room, whatever is done with it', () => {
  const { evicted, take } = roomOf(100)
  const claim = take('ended', stranger('a'), 60)
  claim.release()
  claim.release()
  claim.resize(60)
  take('whole', stranger('a'), 100)
  expect(evicted).toEqual([])
  take('one more', stranger('b'), 1)
  expect(evicted).toEqual(['whole'])
})

test('key holders keep half against any number of addresses, and the others theirs', () => {
  const { room, evicted, take } = roomOf(100)
  for (let n = 0; n < 100; n++) take(`stranger ${n}`, stranger(`${n}`), 1)
  expect([room.hasPlaceFor(stranger('new'), 1), room.hasPlaceFor(keyHolder('site'), 50)]).toEqual([
    false,
    true,
  ])
  take('half', keyHolder('site'), 50)
  expect([evicted.length, evicted.includes('half')]).toEqual([50, false])
  expect(room.hasPlaceFor(keyHolder('site'), 1)).toBe(false)
})

test('a full room has a place for whoever would hold less than another', () => {
  const { room, take } = roomOf(100)
  take('all', stranger('a'), 100)
  expect(['a', 'b'].map((address) => room.hasPlaceFor(stranger(address), 1))).toEqual([false, true])
})

test('what is shared takes its room once, until the last claim on it ends', () => {
  const { room, evicted, take } = roomOf(100)
  const shared = { thing: {}, size: 80 }
  const claims = [take('one', stranger('a'), 5, shared), take('other', stranger('a'), 5, shared)]
  const fits = (size) => room.hasPlaceFor(stranger('a'), size)
  expect([evicted, fits(10), fits(11)]).toEqual([[], true, false])
  claims[0].release()
  expect([fits(15), fits(16)]).toEqual([true, false])
  claims[1].release()
  expect(fits(100)).toBe(true)
})
