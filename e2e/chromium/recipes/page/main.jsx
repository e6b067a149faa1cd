// Shows the recipe named by ?recipe, on the record in ?data. `docs/` holds the code blocks of the manual.
import { Post } from 'docs/models'
import { Talk } from 'docs/talk'
import { useNestedForm } from 'nestform/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'

const query = new URLSearchParams(location.search)
const data = JSON.parse(query.get('data'))

function Form({ model, children }) {
  return (
    <form {...useNestedForm(model).formProps}>
      {children}
      <button type="submit">Save</button>
    </form>
  )
}

const RECIPES = {
  async invoice() {
    const { InvoiceForm } = await import('docs/invoice-form')
    return <InvoiceForm data={data} customers={[{ id: 7, name: 'Ann' }]} />
  },
  async mui() {
    const { TalkDialog } = await import('docs/mui')
    return <TalkDialog talk={new Talk(data)} onClose={() => show(<p>Closed</p>)} />
  },
  async radix() {
    const { TalkForm } = await import('docs/radix')
    return <TalkForm talk={new Talk(data)} />
  },
  async muiKit() {
    const [{ muiKit }, { JobForm }] = await Promise.all([import('docs/mui-kit'), import('./job-form.jsx')])
    return <JobForm kit={muiKit} data={data} />
  },
  async radixKit() {
    const [{ radixKit }, { JobForm }] = await Promise.all([import('docs/radix-kit'), import('./job-form.jsx')])
    const [{ Theme }] = await Promise.all([import('@radix-ui/themes'), import('@radix-ui/themes/styles.css')])
    return (
      <Theme>
        <JobForm kit={radixKit} data={data} />
      </Theme>
    )
  },
  async switchKit() {
    const [{ WithSwitches }, { JobForm }] = await Promise.all([import('docs/switch-kit'), import('./job-form.jsx')])
    return (
      <WithSwitches>
        <JobForm kit={{}} data={data} />
      </WithSwitches>
    )
  },
  async speakers() {
    const { Speakers } = await import('docs/speakers')
    const talk = new Talk(data)
    const people = ['Ann', 'Ben', 'Carmen'].map((label, index) => ({ value: index + 1, label }))
    return (
      <Form model={talk}>
        <Speakers talk={talk} people={people} />
      </Form>
    )
  },
  async virtual() {
    const { LongForm } = await import('docs/virtual')
    const comments = Array.from({ length: 1000 }, (_, index) => ({
      id: index + 1,
      body: `No. ${index + 1}`,
      ...data[index],
    }))
    return <LongForm post={new Post({ id: 1, comments })} />
  },
  async query() {
    const { PostPage } = await import('docs/query')
    const { QueryClient, QueryClientProvider } = await import('@tanstack/react-query')
    return (
      <QueryClientProvider client={new QueryClient()}>
        <PostPage id={1} />
      </QueryClientProvider>
    )
  },
}

const root = createRoot(document.getElementById('root'))

function show(recipe) {
  root.render(
    <StrictMode>
      <main>
        <h1>Recipe</h1>
        {recipe}
      </main>
    </StrictMode>,
  )
}

RECIPES[query.get('recipe')]().then(show)
