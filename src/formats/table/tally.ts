/** 53 bits, which a million keys share by chance once in 20,000 files. */
export function hashOf(text: string): number {
  let [low, high] = [0x811c9dc5, 0x2545f491]
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    low = Math.imul(low ^ code, 0x9e3779b1)
    low ^= low >>> 15
    high = Math.imul(high + code, 0x85ebca6b)
    high ^= high >>> 13
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0) || 1
}

/** A whole number for each text, 0 until it is set, in a few bytes each. A Map of a million rows would take 100 MB. */
export class Tally {
  #hashes = new Float64Array(1024)
  #values = new Int32Array(1024)
  #size = 0

  get(key: string): number {
    return this.#values[this.#slotOf(hashOf(key))] ?? 0
  }

  set(key: string, value: number): void {
    this.#put(hashOf(key), value)
    if (this.#size * 4 < this.#hashes.length * 3) return
    const [hashes, values] = [this.#hashes, this.#values]
    this.#hashes = new Float64Array(hashes.length * 2)
    this.#values = new Int32Array(hashes.length * 2)
    this.#size = 0
    hashes.forEach((hash, slot) => {
      if (hash !== 0) this.#put(hash, values[slot] ?? 0)
    })
  }

  add(key: string, amount: number): void {
    this.set(key, this.get(key) + amount)
  }

  #put(hash: number, value: number): void {
    const slot = this.#slotOf(hash)
    if (this.#hashes[slot] === 0) this.#size++
    this.#hashes[slot] = hash
    this.#values[slot] = value
  }

  #slotOf(hash: number): number {
    const mask = this.#hashes.length - 1
    let slot = hash & mask
    while (this.#hashes[slot] !== 0 && this.#hashes[slot] !== hash) slot = (slot + 1) & mask
    return slot
  }
}
