// Usage: node webpack.js ENTRY MODE FOLDER
const { resolve } = require('node:path')
const webpack = require('webpack')

const [entry, mode, folder] = process.argv.slice(2)
const output = { path: resolve(folder), filename: 'main.js', cssFilename: 'main.css' }
const experiments = { css: true }
webpack({ mode, entry, output, experiments, devtool: 'source-map', performance: false }, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString('errors-warnings'))
})
