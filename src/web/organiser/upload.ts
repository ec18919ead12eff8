import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { requireRole } from '../../access/caller.js'
import { RungsError } from '../../errors.js'
import { wholeCharacters } from '../../input/text.js'
import { parseColumns } from '../../transfer/import/columns-option.js'
import { describeSummary } from '../../transfer/import/describe.js'
import { importFiles } from '../../transfer/import/import.js'
import type { Summary } from '../../transfer/import/summary.js'
import { uploadReader } from '../../transfer/import/upload-reader.js'
import { checkUploadSize, inTurn, UPLOAD_LIMITS } from '../../transfer/import/uploads.js'
import { withInputFiles } from '../../formats/files/files.js'
import { html } from '../html.js'
import { links } from '../links.js'
import type { Page, Visit } from '../visit.js'
import { words } from '../words.js'
import { form } from './forms.js'
import type { Posted } from './posted.js'

const KEPT_FIELDS = ['variant', 'columns', 'dateOrder', 'onChange']

const LONGEST_NAME = 60

/** A later upload knows its earlier games by this name, so the way that it is made must not change. */
function fileNameFor(given: string): string {
  return wholeCharacters(given.slice(-LONGEST_NAME)).replace(/^\.*$|[/\\\p{Cc}]/gu, '_')
}

async function run(
  { ledger, caller }: Visit,
  posted: Posted,
  name: string,
  bytes: Buffer,
  dryRun: boolean,
): Promise<Summary> {
  requireRole(caller, 'REPORTER')
  const columns = posted.optional('columns')
  const choices = {
    columns: columns === undefined ? undefined : parseColumns(columns),
    dateOrder: (['dmy', 'mdy'] as const).find((order) => order === posted.text('dateOrder')),
  }
  const request = {
    ...choices,
    variant: posted.text('variant'),
    dryRun,
    checkSize: checkUploadSize,
    onChange: (['replace', 'add'] as const).find((way) => way === posted.text('onChange')),
  }
  return inTurn(async () => {
    const folder = await mkdtemp(join(tmpdir(), 'rungs-upload-'))
    try {
      const path = join(folder, fileNameFor(name))
      await writeFile(path, bytes)
      return await withInputFiles(
        [path],
        (files) =>
          importFiles(
            ledger,
            caller,
            files.map((file) => ({ ...file, path: file.name, bytes: () => file.bytes() })),
            { ...request, open: uploadReader(choices) },
          ),
        UPLOAD_LIMITS,
      )
    } finally {
      await rm(folder, { recursive: true, force: true })
    }
  })
}

/** The confirming form carries the file, so that no server has to remember it. */
export async function previewUpload(visit: Visit, posted: Posted): Promise<Page> {
  const file = posted.data.get('file')
  if (typeof file === 'string' || !file?.size) throw new RungsError('BAD_USER_INPUT', words.organiser.noFile)
  const bytes = Buffer.from(await file.arrayBuffer())
  const summary = await run(visit, posted, file.name, bytes, true)

  const kept = {
    ...Object.fromEntries(KEPT_FIELDS.map((name) => [name, posted.text(name)])),
    name: file.name,
    bytes: bytes.toString('base64'),
  }
  const body = html`<pre>${describeSummary(summary).join('\n')}</pre>
    ${form(visit, 'import', kept, html`<button>${words.organiser.confirm}</button>`, 'inline')}`
  return { title: words.organiser.understood, body }
}

export async function confirmUpload(visit: Visit, posted: Posted): Promise<string> {
  return links.board(
    (await run(visit, posted, posted.text('name'), Buffer.from(posted.text('bytes'), 'base64'), false))
      .variant,
  )
}
