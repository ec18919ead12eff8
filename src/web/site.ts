import type { IncomingMessage, ServerResponse } from 'node:http'
import { createContext } from '../http/context.js'
import { cookieFor, formTokenFor, isFromOtherSite, keyFromCookie } from '../http/cookie.js'
import { keyFromHeader } from '../http/credentials.js'
import { formatError } from '../http/errors.js'
import type { RouteParts } from '../http/parts.js'
import { sendJson, STATUS } from '../http/respond.js'
import { RungsError } from '../errors.js'
import { sendAsset } from './assets.js'
import { html } from './html.js'
import { EXPLORER_POLICY, sendHtml, sendPage } from './layout.js'
import { ACTIONS } from './organiser/actions.js'
import { organiserPage, signInPage } from './organiser/forms.js'
import { suggestNames } from './organiser/names.js'
import { Posted } from './organiser/posted.js'
import { boardPage } from './pages/board.js'
import { downloadBoard } from './pages/download.js'
import { eventPage } from './pages/event.js'
import { explorerPage } from './pages/explorer.js'
import { gamePage } from './pages/game.js'
import { homePage } from './pages/home.js'
import { playerPage } from './pages/player.js'
import type { Page, Visit } from './visit.js'
import { words } from './words.js'

/** The site's routes. */
export const SECTIONS = [
  '/',
  '/v/*',
  '/u/*',
  '/g/*',
  '/e/*',
  '/organiser/*',
  '/names',
  '/graphiql',
  '/assets/*',
]

const PAGES_BY_ID = new Map([
  ['v', boardPage],
  ['u', playerPage],
  ['g', gamePage],
  ['e', eventPage],
])

const noSuchPage = (): RungsError => new RungsError('NOT_FOUND', words.problem.nothingHere)

function segmentsOf(path: string): string[] {
  try {
    return path.split('/').filter(Boolean).map(decodeURIComponent)
  } catch {
    throw noSuchPage()
  }
}

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(303, { location }).end()
}

/** The web pages. They call the same features as the API, as the caller whose key is in the cookie. */
export class Site {
  constructor(private readonly parts: RouteParts) {}

  readonly handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    try {
      const [, path = '', search] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? []
      const segments = segmentsOf(path)
      if (request.method === 'POST') await this.#post(request, response, segments)
      else if (segments[0] !== 'assets')
        await this.#get(await this.#visit(request, search), response, segments)
      else if (!(await sendAsset(request, response, segments.slice(1).join('/')))) throw noSuchPage()
    } catch (error) {
      this.#refuse(request, response, error)
    }
  }

  async #visit(request: IncomingMessage, search = '', key = keyFromCookie(request)): Promise<Visit> {
    const { admission, service } = this.parts
    const caller = await admission.admit(
      admission.addressOf(request),
      () => key ?? keyFromHeader(request.headers.authorization),
    )
    const given = new URLSearchParams(search)
    return {
      ...createContext(service, caller),
      formToken: formTokenFor(key),
      query: (name) => given.getAll(name).find((value) => value.trim()),
    }
  }

  async #get(
    visit: Visit,
    response: ServerResponse,
    [section, id, ...rest]: readonly string[],
  ): Promise<void> {
    const page = PAGES_BY_ID.get(section ?? '')
    if (section === undefined) sendPage(response, await homePage(visit))
    else if (page && id && rest.length === 0) sendPage(response, await page(visit, id))
    else if (section === 'v' && id && rest.join() === 'csv') await downloadBoard(visit, id, response)
    else if (section === 'organiser' && !id) sendPage(response, await organiserPage(visit))
    else if (section === 'names' && !id)
      sendJson(response, 200, await suggestNames(visit.db, visit.query('search')))
    else if (section === 'graphiql' && !id)
      sendHtml(response, 200, await explorerPage(visit), EXPLORER_POLICY)
    else throw noSuchPage()
  }

  async #post(
    request: IncomingMessage,
    response: ServerResponse,
    [section, name = '']: readonly string[],
  ): Promise<void> {
    const action = ACTIONS.get(name)
    if (section !== 'organiser' || !(action ?? /^sign-(in|out)$/.test(name))) throw noSuchPage()
    if (isFromOtherSite(request)) throw new RungsError('FORBIDDEN', words.organiser.badForm)
    const posted = await Posted.read(request, this.parts.limits)

    if (!action) {
      const key = name === 'sign-in' ? posted.text('key').trim() : undefined
      if (key !== undefined) await this.#visit(request, '', key)
      redirect(response.setHeader('set-cookie', cookieFor(request, key)), '/organiser')
      return
    }
    const visit = await this.#visit(request)
    if (!visit.formToken || posted.text('token') !== visit.formToken)
      throw new RungsError('FORBIDDEN', words.organiser.badForm)
    const outcome = await action(visit, posted)
    if (typeof outcome === 'string') redirect(response, outcome)
    else sendPage(response, outcome)
  }

  #refuse(request: IncomingMessage, response: ServerResponse, error: unknown): void {
    const {
      message,
      extensions: { code },
    } = formatError(error, this.parts.log)
    if (response.headersSent) {
      response.destroy()
      return
    }
    // A revoked key must not keep its holder from the public pages.
    if (code === 'UNAUTHENTICATED') response.setHeader('set-cookie', cookieFor(request))
    const { problem } = words
    const details = error instanceof RungsError ? error.details : []
    const body = html`<p role="alert">${message}</p>
      ${details.length > 0 && html`<pre>${details.join('\n')}</pre>`}
      <p>${problem.advice} <a href="/">${problem.home}</a>.</p>`
    const page: Page =
      code === 'UNAUTHENTICATED'
        ? signInPage(message)
        : { title: code === 'NOT_FOUND' ? problem.notFound : problem.refused, body }
    sendPage(response, { ...page, status: STATUS[code] })
  }
}
