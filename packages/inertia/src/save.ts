import { type Json, type Model, type Outgoing, SaveError } from 'nestform'
import { savedRecord } from './evidence.js'
import { isObject, RecordProp } from './record-prop.js'
import { bodyOf, type Url, urlOf } from './request.js'
import { type HttpResponse, type InertiaVisitOptions, type Page, visit } from './visit.js'

export interface SaveSettings {
  url: Url | undefined
  prop: string | undefined
  visit: InertiaVisitOptions
  /** Sent beside the record. */
  params: Record<string, string>
}

/** One call of `model.save()` through Inertia's router. The outbox orders it, and keeps what it leaves unknown. */
export class InertiaSave {
  private readonly prop: RecordProp
  /** The page that has proved the save. */
  private landing: Page | undefined

  constructor(
    private readonly model: Model,
    private readonly settings: SaveSettings,
  ) {
    this.prop = new RecordProp(model, settings.prop)
  }

  /** Whether it has succeeded, and led to a page that is not about the record. */
  get hasLeftRecord(): boolean {
    const { landing, model, prop } = this
    if (!landing || model.isNew) return false
    const record = prop.find(landing, model.id)
    return !record || record !== prop.subjectOf(landing)
  }

  async run(): Promise<boolean> {
    const { model, settings } = this
    // A mistake in the URL throws at once. A rejection would count as a request that may have been sent.
    const send = (outgoing: Outgoing<Model>): unknown => this.send(urlOf(outgoing, settings.url), outgoing)
    // Given a `send`, the outbox uses the transport only to read.
    const transport = { read: (wanted: object) => this.read(wanted), send: async () => false }
    try {
      return await model.save({ send, '~transport': transport })
    } catch (error) {
      // An index does not tell the ids of new rows. The outbox refuses another save until it has them.
      if (this.landing && !model.isDirty) return true
      throw error
    }
  }

  private async send(url: string, outgoing: Outgoing<Model>): Promise<Json | HttpResponse | undefined> {
    const { model, settings } = this
    const data = bodyOf(outgoing, settings.params)
    const sent = model.clone()
    this.landing = undefined
    const { page, response } = await visit(url, { ...settings.visit, method: model.isNew ? 'post' : 'patch', data })

    const errors = page ? errorsIn(page) : errorsInRefusal(response)
    if (errors) {
      model.setErrors(errors)
      return undefined
    }
    if (!page) return response
    const record = savedRecord(page, sent, this.prop)
    if (!record) {
      const problem = `the save led to ${page.url}, which does not show it. The session may have expired. If the record was saved, set flash.inertia[:saved] to its id.`
      throw new SaveError('badResponse', problem, { body: page })
    }
    this.landing = page
    return record
  }

  /** These errors have no status. With some, the outbox would stop asking, and send the new rows again. */
  private async read(wanted: object): Promise<Json> {
    const { model, prop } = this
    // The page of a success is as new as a reload, which would take away its flash.
    const page = this.landing ?? (await reload(prop.paths))
    const record = wanted === model && prop.find(page, model.id)
    if (record) return record
    const problem = `${page.url} does not have the record in ${prop.paths.join(' or ')}, so it cannot tell what was saved. The session may have expired. If the prop has another name, give it as the option prop.`
    throw new SaveError('badResponse', problem, { body: page })
  }
}

function errorsIn({ props: { errors } }: Page): Json | undefined {
  return isObject(errors) && Object.keys(errors).length ? errors : undefined
}

/** A controller may render the form's page again, with its errors, in place of a redirect. */
function errorsInRefusal({ status, data, headers }: HttpResponse): Json | undefined {
  return status === 422 && headers['x-inertia'] ? errorsIn(data as Page) : undefined
}

/** What `router.reload` does. Naming the props gets deferred and `once` ones too, and `reset` appends to no list. */
async function reload(paths: string[]): Promise<Page> {
  const { page, response } = await visit(location.href, {
    reset: paths,
    async: true,
    preserveScroll: true,
    headers: { 'Cache-Control': 'no-cache' },
  })
  if (page) return page
  const problem = `the page could not be reloaded to tell what was saved: the server answered ${response.status}.`
  throw new SaveError(response.status === 404 ? 'notFound' : 'http', problem, { body: response.data })
}
