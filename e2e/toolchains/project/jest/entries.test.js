// Inertia's own package has nothing that `require` can load.
jest.mock('@inertiajs/react', () => ({}), { virtual: true })

test('loads the devtools and the Inertia adapter', () => {
  expect(require('nestform/devtools').Devtools).toBeInstanceOf(Function)
  expect(require('nestform/inertia').useInertiaForm).toBeInstanceOf(Function)
})
