packages:
  - packages/*
  - apps/demo
  - apps/bench
  - e2e
  - test
  - test/oldest-peers

# It runs without its install script.
ignoredBuiltDependencies:
  - esbuild
