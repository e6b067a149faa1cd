/** The little that the flows need of a browser. Keys and clicks go through its own input handling. */
export interface Browser {
  goTo(url: string): Promise<unknown>
  /** The JSON value of an expression in the page. */
  evaluate(expression: string): Promise<unknown>
  clickAt(x: number, y: number, count: number): Promise<unknown>
  /** Presses each key in turn, with `modifier` held down. */
  press(keys: string[], modifier?: string): Promise<unknown>
  /** Picks files in the input that an expression gives. */
  upload(expression: string, paths: string[]): Promise<unknown>
  /** Opens a second tab, to which all else then applies, until the returned function closes it. */
  openTab(): Promise<() => Promise<void>>
  close(): Promise<void>
}

/** WebDriver's codes for the keys that type nothing, so that they can stand in a text. */
export const KEYS = {
  backspace: '\uE003',
  tab: '\uE004',
  enter: '\uE007',
  control: '\uE009',
  esc: '\uE00C',
  end: '\uE010',
  home: '\uE011',
  left: '\uE012',
  up: '\uE013',
  right: '\uE014',
  down: '\uE015',
}

export const TIME_ZONE = 'America/New_York'
