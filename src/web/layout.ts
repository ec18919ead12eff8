import type { ServerResponse } from 'node:http'
import { send } from '../http/respond.js'
import { html, type Html } from './html.js'
import type { Page } from './visit.js'
import { words } from './words.js'

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

/** GraphiQL styles itself inline and carries its fonts as data. It shows users' text only as JSON. */
export const EXPLORER_POLICY = `${POLICY.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'")}; font-src data:`

export const CHART_ASSETS = ['vendor/uplot.css', 'vendor/uplot.js', 'charts.js']

export function documentOf(title: string, assets: readonly string[], body: Html): Html {
  const tags = assets.map((name) =>
    name.endsWith('.css')
      ? html`<link rel="stylesheet" href="/assets/${name}" />`
      : html`<script defer src="/assets/${name}"></script>`,
  )
  return html`<!doctype html>
    <html lang="${words.language}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · ${words.site}</title>
        <link rel="icon" href="/assets/icon.svg" />
        ${tags}
      </head>
      <body>
        ${body}
      </body>
    </html>`
}

export function sendHtml(response: ServerResponse, status: number, { markup }: Html, policy = POLICY): void {
  send(response, status, markup, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': policy,
    'referrer-policy': 'same-origin',
    'cache-control': 'private, no-cache',
  })
}

export function sendPage(response: ServerResponse, { title, body, status = 200, assets = [] }: Page): void {
  const { nav } = words
  const whole = html`<a class="skip" href="#content">${nav.skip}</a>
    <header>
      <nav aria-label="${nav.label}">
        <a class="brand" href="/"
          ><img src="/assets/icon.svg" alt="" width="22" height="22" />${words.site}</a
        >
        <a href="/graphiql">${nav.api}</a>
        <a href="/organiser">${nav.organiser}</a>
      </nav>
    </header>
    <main id="content">
      <h1><bdi>${title}</bdi></h1>
      ${body}
    </main>`
  sendHtml(response, status, documentOf(title, [...assets, 'site.css'], whole))
}
