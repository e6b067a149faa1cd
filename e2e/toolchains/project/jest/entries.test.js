// Inertia's own package has nothing that `require` can load.
jest.mock('@inertiajs/react', () => ({}), { virtual: true })

test('has one copy of the field types', () => {
  expect({ ...require('nestform/field') }).toEqual({ ...require('nestform').field })
})

test('loads the devtools and the Inertia adapter', () => {
  expect(require('nestform/devtools').Devtools).toBeInstanceOf(Function)
  expect(require('nestform/inertia').useInertiaForm).toBeInstanceOf(Function)
})
