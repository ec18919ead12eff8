import type { ExportRequest } from '../../src/transfer/export/export.js'
import type { Data, TestClient, Variables } from '../support/client.js'

export interface Question {
  query: string
  variables?: Variables
  /** The admin key unless given; null for none. */
  key?: string | null
}

export interface Answered extends Question {
  answer: { data: Data; codes?: unknown[] }
}

/** A format's answers.json. It holds the questions too, since a later release can be asked more. */
export interface ReleaseRecord {
  /** Where the clock was held. */
  moment: string
  adminKey: string
  reads: Answered[]
  /** Subscriptions from old cursors, with all that they delivered. */
  feeds: (Question & { received: Data[] })[]
  exports: (Pick<ExportRequest, 'subject' | 'variant' | 'format'> & { text: string })[]
  /** What importing each of the folder's files once more came to. */
  imports: { file: string; variant: string; duplicates: number }[]
  /** What the release went on to answer after the dump and the backup were made, with the clock moved on. */
  later: { moment: string; operations: Answered[] }
}

/** Of an error only the code is kept: its wording may improve. */
export async function answerTo(client: TestClient, { query, variables, key }: Question) {
  const { data = null, errors } = await client.send(query, variables, { key })
  return { data, codes: errors?.map((error) => error.extensions?.code) }
}
