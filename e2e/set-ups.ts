/**
 * The server set-ups that `SET_UPS=few`, and so CI, leaves out. Each behaves like one that stays. All that is not
 * listed here always runs.
 */
const LEFT_OUT = {
  // Rails 7.2 behaves like 8.1, and 7.1 like 6.1. error-index.test.ts and documented-servers.test.ts run all four.
  contract: ['Rails 7.2', 'Rails 7.1'],
  // One stays for each dialect, each errorIndex and each value of index_errors.
  sequences: [
    'Rails 7.2, index_errors: true',
    'Rails 7.2, :nested_attributes_order',
    'Rails 7.2, :nested_attributes_order, preloaded',
    'Rails 7.1',
    'Rails 6.1, preloaded',
  ],
  // These differ from Rails 8.1 in how they number errors, which the sequences without faults cover.
  'sequences with faults': ['Rails 7.2, preloaded', 'Rails 6.1'],
  // Each Ruby still runs. MySQL and mysql2 run with a client, in the conflicts and the sequences.
  "the gem's own tests": [
    'Ruby 4.0, Rails 8.1 and sqlite',
    'Ruby 3.4, Rails 8.1 and sqlite',
    'Ruby 4.0, Rails 8.1 and postgres',
    'Ruby 3.4, Rails 8.1 and mysql through mysql2',
    'Ruby 4.0, Rails 8.1 and mysql through trilogy',
    'Ruby 3.4, Rails 8.1 and mariadb through mysql2',
  ],
  // MySQL stays, and the gem's own tests still run on MariaDB.
  'the gem with a client': ['mariadb'],
  // The embedded API copies Rails 7.2, and the demo runs on it in Firefox and WebKit.
  'the demo in Chromium': ['embedded'],
}

const { SET_UPS = 'all' } = process.env
if (SET_UPS !== 'all' && SET_UPS !== 'few') throw new Error(`SET_UPS is "${SET_UPS}". Set it to all or few.`)

/** The set-ups that a suite runs on this time. */
export function chosen<SetUp extends { name: string }>(suite: keyof typeof LEFT_OUT, setUps: SetUp[]): SetUp[] {
  const leftOut = LEFT_OUT[suite]
  const unknown = leftOut.find((name) => !setUps.some((setUp) => setUp.name === name))
  if (unknown) throw new Error(`e2e/set-ups.ts lists "${unknown}" under "${suite}", which has no such set-up.`)
  return SET_UPS === 'all' ? setUps : setUps.filter(({ name }) => !leftOut.includes(name))
}
