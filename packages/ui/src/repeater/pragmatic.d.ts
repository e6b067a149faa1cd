// The package has no `exports`, and its entries are folders, which Node and webpack refuse to import from an ES module.
declare module '@atlaskit/pragmatic-drag-and-drop/dist/cjs/adapter/element-adapter.js' {
  export * from '@atlaskit/pragmatic-drag-and-drop/dist/types/adapter/element-adapter.js'
}
