export type RailsVersion = '8.1' | '7.2' | '7.1' | '6.1'

export interface RubyServer {
  /** The origin, with no trailing slash. */
  url: string
  /** Resolves once the process has ended. */
  stop(): Promise<void>
  /** The end of what the process has printed. */
  output(): string
}

export interface BundleOptions {
  gemfile: string
  /** A version such as '4.0'. By default the Ruby on PATH, or 3.4 if that is too old for the Gemfile. */
  ruby?: string | undefined
  cwd: string
  env?: Record<string, string | undefined>
}

export const RUBIES: readonly ['3.4', '4.0']
export const GEM_TEST_GEMFILE: string

export function systemRuby(): string
export function railsGemfile(version: RailsVersion): string
export function installGems(gemfile: string, ruby?: string): Promise<void>
export function bundleExec(args: string[], options: BundleOptions): Promise<string>
export function bundleExecInTerminal(args: string[], options: BundleOptions): Promise<boolean>
export function startPuma(
  options: BundleOptions & { port?: number | undefined; healthPath?: string | undefined },
): Promise<RubyServer>
