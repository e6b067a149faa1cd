const file = (name) => new File([name], `${name}.txt`)
const names = (rows) => rows.map(({ name }) => name)
const titles = (tasks) => tasks.map(({ title }) => title)

/** `start` and `theirs` are as the server is sent them, so they may hold more than JavaScript can. */
function value(name, [property, wireName = property], start, mine, theirs) {
  return {
    name,
    start: { [wireName]: start },
    edit: (project, turn) => project.set(property, mine[turn]),
    theirs: () => ({ [wireName]: theirs }),
    read: (project) => project[property],
    conflicts: [`changed ${property}`],
    isValue: true,
  }
}

const dates = (...texts) => texts.map((text) => new Date(text))
const TASKS = ['a', 'b', 'c', 'd'].map((title, index) => ({
  title,
  position: index + 1,
  client_id: 1,
  subtasks_attributes: [{ title: `${title}1` }],
}))

/** Each turn removes the first task. */
const removal = (name, change) => ({
  name,
  start: { tasks_attributes: TASKS },
  edit: (project) => project.tasks.remove(project.tasks.at(0)),
  theirs: ({ tasks: [task] }) => ({ tasks_attributes: [{ id: task.id, ...change(task) }] }),
  read: (project) => titles(project.tasks),
  conflicts: ['changed row'],
})

const pinned = (name, theirs) => ({
  name,
  start: { pins_attributes: [{ target_type: 'Client', target_id: 1 }] },
  edit(project, turn, forms) {
    const Target = [forms.ProjectPinTargetClient, forms.ProjectPinTargetLabel][turn]
    project.pins.at(0).set('target', new Target({ id: 3 }))
  },
  theirs: ({ pins: [pin] }) => ({ pins_attributes: [{ id: pin.id, ...theirs(pin.target) }] }),
  read: (project) => project.pins.map(({ target }) => [target.constructor.name, target.id]),
  conflicts: ['changed target'],
})

const replacement = (name, start, theirs, conflicts) => ({
  name,
  start,
  edit: (project, turn) => project.set('brief', { summary: `Mine ${turn}` }),
  theirs,
  read: (project) => project.brief?.summary,
  conflicts,
})

const BRIEF = { brief_attributes: { summary: 'Start' } }

/**
 * Each kind of thing that two people can both change. A project is created with `start`, and the person makes an `edit`
 * in turn 0 and another in turn 1. `theirs` is a colleague's request, given the stored JSON. `read` gives what the edits
 * are about, and `conflicts` is what a reload must list.
 */
export const CASES = [
  value('a string', ['addressLine1', 'address_line_1'], ' Ünï 🙂 ', ['one', 'two'], ' ünï 🙂 '),
  value('a string that was null', ['conflictsValue', 'conflicts'], null, ['one', 'two'], 'theirs'),
  value('a string that is emptied', ['conflictsValue', 'conflicts'], 'start', ['', 'two'], 'theirs'),
  value('text with line breaks', ['description'], 'a\r\nb\nc\r', ['one\ntwo\n', 'one\r\n\r\ntwo'], 'a\r\nb\n\nc\r'),
  {
    ...value('an enum', ['status'], 'draft', ['active', 'draft'], null),
    start: { status: 'draft', due_on: '2026-01-01' },
  },
  value('an integer', ['seats'], 0, [1, 2], null),
  value('a big integer', ['views'], '9007199254740993', [2 ** 53 - 1, 2 ** 53 - 2], '9007199254740999'),
  value('a decimal', ['budget'], '0.10', ['12.5', '99.99'], '0.11'),
  value('a float', ['ratio'], 0.1 + 0.2, [1e-7, 0.7], 0.30001),
  {
    ...value('a boolean', ['archived'], null, [true, false]),
    // The third value is whichever is neither the stored one nor the person's.
    theirs: ({ archived }) => ({ archived: archived === null ? false : null }),
  },
  value('a date', ['dueOn', 'due_on'], '2026-03-08', ['2026-01-01', '2026-12-31'], '2026-03-09'),
  value('a time', ['opensAt', 'opens_at'], '23:30:15.123456', ['00:15', '22:45'], '23:30:16'),
  value(
    'a datetime',
    ['startsAt', 'starts_at'],
    '2026-11-01T01:30:00.123999-02:30',
    dates('2026-11-01T05:00:00.001Z', '2026-03-08T05:29:59.999Z'),
    '2026-11-01T01:30:00.124999-02:30',
  ),
  value(
    'JSON',
    ['settings'],
    { zoom: 1.5, a: [1, null, { b: '' }], on: true, none: {} },
    [{ theme: 'dark', tabs: ['a', 'b'] }, { theme: 'light' }],
    { zoom: 1.5, a: [1, null, { b: null }], on: true, none: {} },
  ),
  value(
    'rich text',
    ['notes'],
    "<p class='a'>x &amp; y<br/>é&nbsp;</p>\n",
    ['<div>One</div>', '<div>Two</div>'],
    '<p>x</p>',
  ),
  {
    name: 'a file',
    files: (project) => project.set('logo', file('start')),
    edit: (project, turn) => project.set('logo', turn ? null : file('mine')),
    theirEdit: (project) => project.set('logo', file('theirs')),
    read: (project) => project.logo?.name ?? project.logo?.split('/').at(-1) ?? null,
    conflicts: ['changed logo'],
  },
  {
    name: 'a list of files',
    files: (project) => project.set('photos', ['a', 'b', 'c'].map(file)),
    edit: (project) => project.set('photos', project.photos.slice(1)),
    theirEdit: (project) => project.set('photos', [...project.photos, file('theirs')]),
    read: (project) => names(project.photos),
    conflicts: ['changed photos'],
  },
  {
    name: 'a link',
    start: { client_id: 1 },
    edit: (project, turn) => project.set('client', turn ? null : 2),
    theirs: () => ({ client_id: 4 }),
    read: (project) => project.client?.id,
    conflicts: ['changed client'],
  },
  {
    name: 'a link to a new record',
    start: { client_id: 1 },
    edit: (project, turn) => project.set('client', { name: `New ${turn}` }),
    theirs: () => ({ client_id: 4 }),
    read: (project) => project.client?.name,
    conflicts: ['changed client'],
  },
  {
    name: 'a field of a linked record',
    start: { client_attributes: { name: 'Start' } },
    edit: (project, turn) => project.client.set('name', `Mine ${turn}`),
    theirs: ({ client }) => ({ client_attributes: { id: client.id, name: 'Theirs' } }),
    read: (project) => project.client.name,
    conflicts: ['changed name'],
  },
  {
    name: 'a list of ids',
    start: { label_ids: [2, 1] },
    edit: ({ labels }, turn) => (turn ? labels.remove(labels.get(1)) : labels.add(3)),
    theirs: ({ labels }) => ({ label_ids: [...labels.map(({ id }) => id), 4] }),
    read: (project) => project.labels.map(({ id }) => id).sort(),
    // A reload merges the two lists.
    conflicts: [],
    merged: (mine) => [...mine, 4],
  },
  pinned('a polymorphic link', ({ type }) => ({ target_type: type, target_id: 4 })),
  pinned('the type of a polymorphic link', ({ type, id }) => ({
    target_type: type === 'Client' && id === 1 ? 'Label' : 'Client',
    target_id: 1,
  })),
  replacement('a has-one that both replace', BRIEF, () => ({ brief_attributes: { summary: 'Theirs' } }), [
    'changed brief',
  ]),
  replacement('a has-one that both add', {}, () => ({ brief_attributes: { summary: 'Theirs' } }), ['changed brief']),
  replacement(
    'a has-one that is replaced here and edited there',
    BRIEF,
    ({ brief }) => ({ brief_attributes: { id: brief.id, summary: 'Theirs' } }),
    ['changed row'],
  ),
  {
    name: 'a field of an update_only has-one',
    start: { schedule_attributes: { zone: 'Start' } },
    edit: (project, turn) => project.schedule.set('zone', `Mine ${turn}`),
    theirs: () => ({ schedule_attributes: { zone: 'Theirs' } }),
    read: (project) => project.schedule.zone,
    conflicts: ['changed zone'],
  },
  ...[
    ['a row with a composite key', 'milestones', { code: 'A', name: 'Start' }, 'name'],
    ['a row with a uuid', 'tickets', { subject: 'Start' }, 'subject'],
    ['a row of a subclass', 'blocks', { type: 'TextBlock', body: 'Start' }, 'body'],
  ].map(([name, list, row, field]) => ({
    name,
    start: { [`${list}_attributes`]: [row] },
    edit: (project, turn) => project[list].at(0).set(field, `Mine ${turn}`),
    theirs: (stored) => ({ [`${list}_attributes`]: [{ id: stored[list][0].id, [field]: 'Theirs' }] }),
    read: (project) => project[list].map((each) => each[field]),
    conflicts: [`changed ${field}`],
  })),
  removal('a removed row that someone edits', () => ({ title: 'Theirs' })),
  removal('a removed row that someone links elsewhere', () => ({ client_id: 2 })),
  removal('a removed row that someone gives a child', () => ({ subtasks_attributes: [{ title: 'Theirs' }] })),
  removal('a removed row whose child someone edits', ({ subtasks: [{ id }] }) => ({
    subtasks_attributes: [{ id, title: 'Theirs' }],
  })),
  {
    name: 'positions',
    start: { tasks_attributes: TASKS },
    edit: (project) => project.tasks.move(0, 1),
    theirs: ({ tasks }) => ({ tasks_attributes: tasks.map(({ id }, index) => ({ id, position: 4 - index })) }),
    read: (project) => titles(project.tasks),
    // After a reload, the order is the person's.
    conflicts: [],
  },
]
