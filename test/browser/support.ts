import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import axe from 'axe-core'
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const candidates = folders.flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  const path = process.env.CHROMIUM ?? candidates.find(existsSync)
  if (!path) throw new Error('These checks need Chromium. Put it on the PATH, or name it in CHROMIUM.')
  return path
}

/** Gives a function that opens a page. Anything in its console that is not `allowed` fails the test. */
export function useBrowser() {
  let browser: Browser
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium() })
  })
  afterAll(() => browser.close())

  return async (url: string, { allowed, ...options }: BrowserContextOptions & { allowed?: RegExp } = {}) => {
    const page = await browser.newPage(options)
    const errors: string[] = []
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    page.on('pageerror', (error) => errors.push(error.message))
    onTestFinished(async () => {
      await page.close()
      expect(errors.filter((error) => !allowed?.test(error))).toEqual([])
    })
    await page.goto(url)
    return page
  }
}

export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })')
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
}

export const textOf = (page: Page, selector = 'main') =>
  expect.poll(() => page.locator(selector).first().innerText())
