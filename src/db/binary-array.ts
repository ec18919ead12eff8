// PostgreSQL's binary form of a one-dimensional array, as array_recv reads it. The driver sends a Buffer
// as it is, which spares both ends from writing and parsing millions of numbers as text.

export type Cell = string | number | boolean | null

interface Element {
  oid: number
  bytes: (cell: never) => number
  write: (buffer: Buffer, cell: never, offset: number) => void
}

const HEADER_BYTES = 20
const TWO_TO_THE_32 = 2 ** 32

const ELEMENTS = {
  boolean: {
    oid: 16,
    bytes: () => 1,
    write: (buffer, cell: boolean, offset) => buffer.writeUInt8(Number(cell), offset),
  },
  int: {
    oid: 23,
    bytes: () => 4,
    write: (buffer, cell: number, offset) => buffer.writeInt32BE(cell, offset),
  },
  bigint: {
    oid: 20,
    bytes: () => 8,
    write: (buffer, cell: number, offset) => {
      buffer.writeInt32BE(Math.floor(cell / TWO_TO_THE_32), offset)
      buffer.writeUInt32BE(cell >>> 0, offset + 4)
    },
  },
  float8: {
    oid: 701,
    bytes: () => 8,
    write: (buffer, cell: number, offset) => buffer.writeDoubleBE(cell, offset),
  },
  text: {
    oid: 25,
    bytes: (cell: string) => Buffer.byteLength(cell),
    write: (buffer, cell: string, offset) => buffer.write(cell, offset),
  },
} satisfies Record<string, Element>

export type ElementType = keyof typeof ELEMENTS

export function isElementType(type: string): type is ElementType {
  return type in ELEMENTS
}

export function binaryArray(type: ElementType, cells: readonly Cell[]): Buffer {
  const { oid, bytes, write }: Element = ELEMENTS[type]
  let size = HEADER_BYTES
  for (const cell of cells) size += 4 + (cell === null ? 0 : bytes(cell as never))

  // Dimensions, flags, element type, length, and the index of the first element.
  const buffer = Buffer.allocUnsafe(size)
  let offset = 0
  for (const word of [1, 0, oid, cells.length, 1]) offset = buffer.writeInt32BE(word, offset)

  for (const cell of cells) {
    const length = cell === null ? -1 : bytes(cell as never)
    offset = buffer.writeInt32BE(length, offset)
    if (cell === null) continue
    write(buffer, cell as never, offset)
    offset += length
  }
  return buffer
}
