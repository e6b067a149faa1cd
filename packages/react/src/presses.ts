import type { Pressed } from './submit-buttons.js'

interface Press {
  button: Pressed | undefined
  isCalledOff: boolean
}

/** The presses that wait for their call of `submit`. A form's action makes it late, or never. */
export class Presses {
  private waiting: Press[] = []

  add(button: Pressed | undefined): void {
    this.waiting = [...this.waiting.filter(({ isCalledOff }) => !isCalledOff), { button, isCalledOff: false }]
  }

  /** The latest, since the action of an earlier one may have decided not to submit. */
  take(): Press | undefined {
    return this.waiting.pop()
  }

  callOff(): void {
    for (const press of this.waiting) press.isCalledOff = true
  }

  readonly clear = (): void => {
    this.waiting = []
  }
}
