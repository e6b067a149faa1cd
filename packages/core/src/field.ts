// The entry 'nestform/field', for `import * as field`. A bundler then keeps only the types that are used, whereas
// esbuild keeps all of the `field` that 'nestform' exports.

export * from './schema/fields.js'
