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
  cwd: string
  env?: Record<string, string | undefined>
}

export function railsGemfile(version: RailsVersion): string
export function installGems(gemfile: string): Promise<void>
export function bundleExec(args: string[], options: BundleOptions): Promise<string>
export function startPuma(
  options: BundleOptions & { port?: number | undefined; healthPath?: string | undefined },
): Promise<RubyServer>
export function startDevelopmentRails(options?: {
  version?: RailsVersion
  port?: number
  withGem?: boolean
}): Promise<RubyServer>
