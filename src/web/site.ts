// The web pages. They call the same features as the API, through the same gate, and never the API itself.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { requireRole } from '../access/caller.js'
import { createContext } from '../http/context.js'
import { cookieFor, formTokenFor, isFromOtherSite, keyFromCookie } from '../http/cookie.js'
import { keyFromHeader } from '../http/credentials.js'
import { bodyTooLarge, DEFAULT_MAX_COST, maxBodyBytes } from '../http/limits.js'
import type { RouteParts } from '../http/parts.js'
import { beginRefusal, sendJson, STATUS } from '../http/respond.js'
import { RungsError } from '../errors.js'
import { senderLeft } from '../work/budget.js'
import { sendAsset } from './assets.js'
import { html } from './html.js'
import { EXPLORER_POLICY, sendHtml, sendPage } from './layout.js'
import { FORMS, type Form } from './organiser/actions.js'
import { organiserPage, signInPage } from './organiser/forms.js'
import { suggestNames } from './organiser/names.js'
import { formTooLarge, Posted } from './organiser/posted.js'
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

/** Room for a key as long as a header may be. */
const LARGEST_SIGN_IN = 20_000

const badForm = (): RungsError => new RungsError('FORBIDDEN', words.organiser.badForm)
const noSuchPage = (): RungsError => new RungsError('NOT_FOUND', words.problem.nothingHere)

function segmentsOf(path: string): string[] {
  try {
    return path.split('/').filter(Boolean).map(decodeURIComponent)
  } catch {
    throw noSuchPage()
  }
}

function hangUpOf(response: ServerResponse): AbortSignal {
  const hangUp = new AbortController()
  response.once('close', () => {
    if (!response.writableEnded) hangUp.abort(senderLeft())
  })
  return hangUp.signal
}

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(303, { location }).end()
}

/** Answers as the caller whose key is in the cookie. */
export class Site {
  constructor(private readonly parts: RouteParts) {}

  readonly handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    try {
      const [, path = '', search = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? []
      const segments = segmentsOf(path)
      if (request.method === 'POST') await this.#post(request, response, segments)
      else if (segments[0] !== 'assets')
        await this.#visit(response, search, (visit) => this.#get(visit, response, segments))
      else if (!(await sendAsset(request, response, segments.slice(1).join('/')))) throw noSuchPage()
    } catch (error) {
      this.#refuse(request, response, error)
    }
  }

  /** Passes the gate, and then answers within a budget. */
  async #visit(
    response: ServerResponse,
    search: string,
    answer: (visit: Visit) => Promise<void>,
  ): Promise<void> {
    const { admission, limits, service } = this.parts
    const [request, hungUp] = [response.req, hangUpOf(response)]
    const key = keyFromCookie(request)
    const { caller, budget } = await admission.admitRequest(
      request,
      () => key ?? keyFromHeader(request.headers.authorization),
      // Pages cut their own lists short, by the default limit.
      Math.max(DEFAULT_MAX_COST, limits.maxCost),
    )
    const given = new URLSearchParams(search)
    const visit: Visit = {
      ...createContext(service, caller, budget),
      formToken: formTokenFor(key),
      hungUp,
      query: (name) => given.getAll(name).find((value) => value.trim()),
    }
    try {
      await budget.watch(answer(visit))
    } finally {
      budget.close()
    }
  }

  async #get(
    visit: Visit,
    response: ServerResponse,
    [section, id, ...rest]: readonly string[],
  ): Promise<void> {
    await visit.budget.begin()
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
    const form = FORMS.get(name)
    if (section !== 'organiser' || !(form ?? /^sign-(in|out)$/.test(name))) throw noSuchPage()
    if (isFromOtherSite(request)) throw badForm()
    if (form) {
      await this.#visit(response, '', (visit) => this.#act(visit, form, response))
      return
    }
    const key = name === 'sign-in' ? await this.#signIn(request, response) : undefined
    redirect(response.setHeader('set-cookie', cookieFor(request, key)), '/organiser')
  }

  /** The key is in the form, so a small one is read before the gate. Any other passes it as a wrong key does. */
  async #signIn(request: IncomingMessage, response: ServerResponse): Promise<string> {
    const { admission } = this.parts
    const address = admission.addressOf(request)
    let key: string
    try {
      key = (await Posted.read(response, { address, hasKey: false }, LARGEST_SIGN_IN, formTooLarge))
        .text('key')
        .trim()
    } catch (error) {
      admission.countKeyless(address)
      throw error
    }
    await admission.admit(address, () => key)
    return key
  }

  async #act(visit: Visit, { role, act }: Form, response: ServerResponse): Promise<void> {
    const { limits } = this.parts
    if (!visit.formToken) throw badForm()
    requireRole(visit.caller, role)
    const posted = await Posted.read(response, visit.budget.sender, maxBodyBytes(limits), () =>
      bodyTooLarge(limits),
    )
    if (posted.text('token') !== visit.formToken) throw badForm()

    visit.budget.mustFinish = true
    const outcome = await act(visit, posted)
    if (typeof outcome === 'string') redirect(response, outcome)
    else sendPage(response, outcome)
  }

  #refuse(request: IncomingMessage, response: ServerResponse, error: unknown): void {
    const shown = beginRefusal(response, error, this.parts.log)
    if (!shown) return
    const {
      message,
      extensions: { code },
    } = shown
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
