import { requireRole } from '../../access/caller.js'
import { RungsError } from '../../errors.js'
import { wholeCharacters } from '../../input/text.js'
import { parseColumns } from '../../transfer/import/columns-option.js'
import { describeSummary } from '../../transfer/import/describe.js'
import { importFiles } from '../../transfer/import/import.js'
import type { Summary } from '../../transfer/import/summary.js'
import { uploadReader } from '../../transfer/import/upload-reader.js'
import { checkUploadSize, inTurn, tooLarge, UPLOAD_LIMITS } from '../../transfer/import/uploads.js'
import { withUploadedFile } from '../../formats/files/files.js'
import { DATE_ORDERS, type InputFile } from '../../formats/format.js'
import { html } from '../html.js'
import { links } from '../links.js'
import type { Page, Visit } from '../visit.js'
import { words } from '../words.js'
import { form } from './forms.js'
import type { Posted } from './posted.js'

const KEPT_FIELDS = ['variant', 'columns', 'dateOrder', 'onChange']

const LONGEST_NAME = 60
const OTHER_FIELDS_BYTES = 20_000

/** A later upload knows its earlier games by this name, so the way that it is made must not change. */
function fileNameFor(given: string): string {
  return wholeCharacters(given.slice(-LONGEST_NAME)).replace(/^\.*$|[/\\\p{Cc}]/gu, '_')
}

async function run(
  { ledger, caller, hungUp }: Visit,
  posted: Posted,
  name: string,
  bytes: Buffer,
  dryRun: boolean,
): Promise<Summary> {
  requireRole(caller, 'REPORTER')
  const columns = posted.optional('columns')
  const choices = {
    columns: columns === undefined ? undefined : parseColumns(columns),
    dateOrder: DATE_ORDERS.find((order) => order === posted.text('dateOrder')),
  }
  const request = {
    ...choices,
    variant: posted.text('variant'),
    dryRun,
    checkSize: checkUploadSize,
    onChange: (['replace', 'add'] as const).find((way) => way === posted.text('onChange')),
  }
  // A preview is of use only to someone who waits for it.
  const unwanted = dryRun ? hungUp : undefined
  const importAll = (files: InputFile[]): Promise<Summary> =>
    importFiles(
      ledger,
      caller,
      files.map((file) => ({ ...file, path: file.name, bytes: () => file.bytes() })),
      { ...request, open: uploadReader(choices, unwanted) },
    )
  return inTurn(() => withUploadedFile(fileNameFor(name), bytes, UPLOAD_LIMITS, importAll), unwanted).catch(
    explainFlags,
  )
}

/** The importer's remedies name the command's flags, and the form has only some of them. */
function explainFlags(error: unknown): never {
  if (!(error instanceof RungsError) || !/(?:^|\s)--[a-z]/.test([error.message, ...error.details].join(' ')))
    throw error
  throw new RungsError(error.code, error.message, { details: [...error.details, words.organiser.aboutFlags] })
}

/** The confirming form carries the file, so that no server has to remember it. */
export async function previewUpload(visit: Visit, posted: Posted): Promise<Page> {
  const file = posted.data.get('file')
  if (typeof file === 'string' || !file?.size) throw new RungsError('BAD_USER_INPUT', words.organiser.noFile)
  // The confirming form holds it in base64.
  const mostBytes = (posted.mostBytes - OTHER_FIELDS_BYTES) * 0.75
  if (file.size > mostBytes)
    throw tooLarge(
      `An upload may have ${(Math.floor((mostBytes / 2 ** 20) * 10) / 10).toString()} MB, and this has more`,
    )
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
