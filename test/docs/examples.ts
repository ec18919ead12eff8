import { execFile } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

export const ROOT = join(import.meta.dirname, '..', '..')

/** The fenced blocks of one language on a page, in order. */
export function blocksOf(page: string, language: string): string[] {
  const fence = new RegExp(`^ *\`\`\`${language}\\n(.*?)^ *\`\`\`$`, 'gms')
  return [...readFileSync(join(ROOT, page), 'utf8').matchAll(fence)].map(([, code]) => code)
}

/** Gives stdout. A failure carries all of the output, since tsc and npm explain themselves there. */
export async function run(cwd: string, command: string, args: string[], env = {}): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: { ...process.env, ...env } })).stdout
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string }
    throw new Error(`${message}\n${stdout}`, { cause: error })
  }
}

export function runTool(cwd: string, tool: string, args: string[], env = {}): Promise<string> {
  return run(cwd, join(ROOT, 'node_modules', '.bin', tool), args, env)
}

/** Saves a page's programs as a strict TypeScript project. Each is to print the page's next text block. */
export function saveExamples(page: string, folder: string, options = {}): { name: string; output: string }[] {
  const outputs = blocksOf(page, 'text')
  const examples = blocksOf(page, 'ts').map((code, index) => {
    writeFileSync(join(folder, `example-${index}.mts`), code)
    return { name: `example-${index}`, output: outputs[index] }
  })
  if (examples.length === 0) throw new Error(`${page} has no example.`)

  const compilerOptions = { strict: true, module: 'NodeNext', target: 'ES2022', ...options }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  return examples
}
