import type { Settings } from '../rating/settings.js'
import type { Dial } from './dials.js'

/** A change must gain this much log loss, so that settings which hardly matter stay as they are. */
const LEAST_GAIN = 0.000005
const FINEST_STEP = 0.1

export interface Trial {
  settings: Settings
  loss: number
}

/**
 * A coordinate search with no chance in it. Each dial goes on the way that last helped, with a step that
 * grows while it helps and shrinks when neither way does. `tryOut` may adjust the settings that it is given.
 */
export function search(
  start: Settings,
  dials: readonly Dial[],
  choices: readonly Partial<Settings>[][],
  trials: number,
  tryOut: (settings: Settings) => Trial,
): Trial {
  let best = tryOut(start)
  let trialsLeft = trials - 1
  function improves(change: Partial<Settings>): boolean {
    const isNew = Object.entries(change).some(
      ([name, value]) => best.settings[name as keyof Settings] !== value,
    )
    if (!isNew || trialsLeft-- <= 0) return false
    const trial = tryOut({ ...best.settings, ...change })
    if (!(trial.loss < best.loss - LEAST_GAIN)) return false
    best = trial
    return true
  }

  const steps = new Map(dials.map((dial) => [dial, 1]))
  for (let round = 0; trialsLeft > 0 && (round === 0 || steps.size > 0); round++) {
    // Twice, because an option can look better once the dials are roughly right.
    if (round === 0 || round === 2) for (const option of choices.flat()) improves(option)

    for (const [dial, step] of steps) {
      const turns = (amount: number): boolean =>
        improves({ [dial.name]: dial.turn(best.settings[dial.name], amount) })
      if (!dial.matters(best.settings)) {
        if (round >= 2) steps.delete(dial)
        continue
      }
      const helped = [step, -step].find(turns)
      if (helped !== undefined) steps.set(dial, turns(helped) ? helped * 1.5 : helped / 2)
      else if (Math.abs(step) > FINEST_STEP) steps.set(dial, step / 2)
      else steps.delete(dial)
    }
  }
  return best
}
