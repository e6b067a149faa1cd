export type RailsVersion = '7.2' | '6.1'

export interface RubyServer {
  /** The origin, with no trailing slash. */
  url: string
  /** Resolves once the process has ended. */
  stop(): Promise<void>
  /** The end of what the process has printed. */
  output(): string
}

export function railsGemfile(version: RailsVersion): string
export function installGems(gemfile: string): Promise<void>
export function startPuma(options: {
  gemfile: string
  cwd: string
  env?: Record<string, string | undefined>
  port?: number | undefined
}): Promise<RubyServer>
export function startDevelopmentRails(options?: { version?: RailsVersion; port?: number }): Promise<RubyServer>
