import { randomUUID } from 'node:crypto'
import type { Event } from '../../events/event.js'
import { DATE_ORDERS } from '../../formats/format.js'
import type { ResultInput } from '../../games/as-input.js'
import type { GameOutline } from '../../games/outline.js'
import { listVariants } from '../../variants/read.js'
import { html, type Content, type Html } from '../html.js'
import { mayReport, type Page, type Visit } from '../visit.js'
import { words } from '../words.js'
import { nameField } from './names.js'

const text = words.organiser

export function form(
  { formToken }: Pick<Visit, 'formToken'>,
  action: string,
  hidden: Record<string, string>,
  content: Content,
  kind = 'fields',
): Html {
  return html`<form
    class="${kind} no-print"
    method="post"
    action="/organiser/${action}"
    enctype="multipart/form-data"
  >
    ${Object.entries({ token: formToken, ...hidden }).map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`)}
    ${content}
  </form>`
}

function field(label: string, name: string, attributes: Content = ''): Html {
  return html`<label>${label} <input name="${name}" ${attributes} /></label>`
}

function choice(
  label: string,
  name: string,
  options: readonly (readonly [value: string, label: string])[],
): Html {
  return html`<label
    >${label}
    <select name="${name}">
      ${options.map(([value, title]) => html`<option value="${value}">${title}</option>`)}
    </select></label
  >`
}

const button = (label: string): Html => html`<button>${label}</button>`
const card = (title: string, content: Content): Html =>
  html`<section class="card no-print">
    <h2>${title}</h2>
    ${content}
  </section>`
const REQUIRED = html`required`
const NUMBER = html`type="number" step="any" required`

export function signInPage(problem?: string): Page {
  const content = [
    field(text.key, 'key', html`type="password" autocomplete="current-password" required`),
    button(text.signIn),
  ]
  return {
    title: text.title,
    body: html`${problem && html`<p role="alert">${problem}</p>`}${card(text.signIn, form({ formToken: '' }, 'sign-in', {}, content))}`,
  }
}

export async function organiserPage(visit: Visit): Promise<Page> {
  const { db, caller } = visit
  if (!caller) return signInPage()
  const variants = await listVariants(db, caller)
  const variant = choice(
    words.columns.variant,
    'variant',
    variants.map(({ id, name }) => [id, name]),
  )
  const among = (label: string, name: string, values: readonly (keyof typeof text.choices)[]): Html =>
    choice(
      label,
      name,
      values.map((value) => [value, text.choices[value]]),
    )

  // Each form brings its own id, so that sending it twice counts once.
  const reporting = [
    card(
      text.record,
      form(visit, 'result', { id: randomUUID() }, [
        variant,
        field(text.dateHint, 'date', html`type="date"`),
        nameField(text.first, 'first'),
        field(text.firstScore, 'firstScore', NUMBER),
        nameField(text.second, 'second'),
        field(text.secondScore, 'secondScore', NUMBER),
        html`<p class="quiet">${text.teamHint}</p>`,
        button(text.save),
      ]),
    ),
    card(
      text.upload,
      form(visit, 'upload', {}, [
        variant,
        field(text.file, 'file', html`type="file" required`),
        html`<details>
          <summary>${text.more}</summary>
          ${field(text.columns, 'columns')} ${among(text.dateOrder, 'dateOrder', ['', ...DATE_ORDERS])}
          ${among(text.onChange, 'onChange', ['', 'replace', 'add'])}
        </details>`,
        button(text.preview),
      ]),
    ),
    card(
      text.newEvent,
      form(visit, 'event', { id: randomUUID() }, [
        variant,
        choice(text.format, 'format', Object.entries(text.formats)),
        field(text.eventName, 'name', REQUIRED),
        button(text.start),
      ]),
    ),
  ]
  const newVariant = card(
    text.newVariant,
    form(visit, 'variant', {}, [
      field(text.variantId, 'id', REQUIRED),
      field(text.name, 'name'),
      button(text.create),
    ]),
  )
  const body = html`${form(visit, 'sign-out', {}, [html`<p class="quiet">${text.signedIn(caller.role)}</p>`, html`<button class="plain">${text.signOut}</button>`], 'inline')}
  ${mayReport(caller) ? variants.length > 0 && reporting : html`<p>${text.readOnly}</p>`}
  ${caller.role === 'ADMIN' && newVariant}`
  return { title: text.title, body, assets: ['names.js'] }
}

export function correctionForms(visit: Visit, { id, sides, playedAt }: ResultInput, isVoid: boolean): Html {
  const kind = sides.some((side) => side.place !== undefined) ? 'place' : 'score'
  const fields = sides.map((side, index) => [
    field(text.sidePlayers(index + 1), 'players', html`value="${side.users.join(' + ')}" required`),
    field(text.sideResult(index + 1, text[kind]), 'finish', html`value="${side[kind]}" ${NUMBER}`),
  ])
  const reason = field(words.columns.reason, 'reason')
  return card(text.correct, [
    form(visit, 'amend', { id, kind }, [
      fields,
      field(text.playedAt, 'playedAt', html`value="${playedAt}" required`),
      reason,
      button(text.amend),
    ]),
    form(
      visit,
      isVoid ? 'restore' : 'void',
      { id },
      [reason, html`<button class="plain">${isVoid ? text.restore : text.void}</button>`],
      'inline',
    ),
  ])
}

export function outcomeButtons(visit: Visit, { id }: GameOutline): Html {
  const buttons = Object.entries(text.outcomes).map(
    ([value, label]) => html`<button class="plain" name="outcome" value="${value}">${label}</button>`,
  )
  return form(visit, 'outcome', { id }, buttons, 'outcomes')
}

export function eventForms(visit: Visit, { id, format }: Event): Html {
  const pairing = [
    form(
      visit,
      'enter',
      { id },
      [
        html`<label>${text.players} <textarea name="players" rows="2" required></textarea></label>`,
        html`<button class="plain">${text.enter}</button>`,
      ],
      'inline',
    ),
    form(
      visit,
      'withdraw',
      { id },
      [nameField(text.leaver, 'user'), html`<button class="plain">${text.withdraw}</button>`],
      'inline',
    ),
    form(
      visit,
      'pair',
      { id },
      [button(text.pair), html`<p class="quiet">${text.outcomeHint}</p>`],
      'inline',
    ),
  ]
  return card(text.title, [
    format !== 'OPEN' && pairing,
    form(visit, 'finish', { id }, html`<button class="plain">${text.finish}</button>`, 'inline'),
  ])
}
