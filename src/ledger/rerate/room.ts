import { getHeapStatistics } from 'node:v8'

/** A career takes about 1.3 KB, so one run keeps to about a sixth of the heap. */
export const MOST_CAREERS_HELD = Math.floor(getHeapStatistics().heap_size_limit / 8192)
