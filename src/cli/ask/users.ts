import { quote } from '../../errors.js'
import { label } from '../../input/text.js'
import { describeCandidate, type Namesakes, type UserQuestion } from '../../transfer/import/namesakes.js'
import type { NamedUser } from '../../transfer/import/user-option.js'
import { count } from '../../wording.js'
import type { Answer } from './answer.js'
import { say, type Prompt } from './prompt.js'

async function askId(prompt: Prompt, { name, users, total }: Namesakes): Promise<string> {
  const chosen = await prompt.choose<string | null>(
    `${count(total, 'user')} have the name ${quote(name)}. Who is meant?`,
    [
      ...users.map((user) => ({ label: describeCandidate(user), value: user.id })),
      { label: 'someone else', value: null },
    ],
  )
  if (chosen !== null) return chosen
  for (;;) {
    const id = label.safeParse(await prompt.text('Their id, which may be a new one', name))
    if (id.success) return id.data
    say(`That id ${id.error.issues[0]?.message ?? 'is not valid.'}`)
  }
}

export async function askUsers(prompt: Prompt, { names }: UserQuestion): Promise<Answer> {
  const users: NamedUser[] = []
  for (const namesakes of names) users.push({ name: namesakes.name, id: await askId(prompt, namesakes) })
  return { users }
}
