import { type Json, type Model, type Outgoing, SaveError, type Transport } from 'nestform'
import { withDescribe, withoutDescribe } from './describe.js'
import { savedRecord } from './evidence.js'
import { isObject, RecordProp } from './record-prop.js'
import { bodyOf, type Url, urlOf } from './request.js'
import {
  type Arrival,
  fetchPage,
  type HttpResponse,
  type InertiaVisitOptions,
  type Page,
  showPage,
  type VisitOptions,
  visit,
} from './visit.js'

export interface SaveSettings {
  url: Url | undefined
  prop: string | undefined
  /** The page that has the form. */
  page: Omit<Page, 'props'>
  visit: InertiaVisitOptions
  /** Sent beside the record. */
  params: Record<string, string> | undefined
}

/** One call of `model.save()` through Inertia's router. The outbox queues it, and settles an unknown outcome. */
export class InertiaSave {
  private readonly prop: RecordProp
  private readonly transport: Transport = { read: (wanted) => this.read(wanted) }
  /** The page that has proved the save, once there is one. */
  private savedPage: Page | undefined
  /** A page that needs the new assets. It is loaded last, when the form knows its outcome. */
  private nextUrl: string | undefined

  constructor(
    private readonly model: Model,
    private readonly settings: SaveSettings,
  ) {
    this.prop = new RecordProp(model, settings.prop)
  }

  /** Whether the save has succeeded, and led to a page that is not about the record. */
  get hasLeftRecord(): boolean {
    const { savedPage, model, prop } = this
    if (!savedPage || model.isNew) return false
    const record = prop.find(savedPage, model.id)
    return !record || record !== prop.subjectOf(savedPage)
  }

  async run(signal: AbortSignal): Promise<boolean> {
    const { model, settings } = this
    // A mistake in the URL throws at once. A rejection would count as a request that may have been sent.
    const send = (outgoing: Outgoing<Model>): unknown => this.send(urlOf(outgoing, settings.url), outgoing)
    try {
      return await model.save({ send, signal, params: settings.params, '~transport': this.transport })
    } catch (error) {
      // The save is proved, but its page (an index, say) lacks the ids of the new rows. That is still a success: the
      // outbox refuses another save until it has those ids.
      if (this.savedPage && !model.isDirty) return true
      throw error
    } finally {
      if (this.nextUrl) location.assign(this.nextUrl)
    }
  }

  /** `model.reload()`, through the router. */
  refresh(): Promise<void> {
    return this.model.reload({ '~transport': this.transport })
  }

  private async send(url: string, outgoing: Outgoing<Model>): Promise<Json | HttpResponse | undefined> {
    const { model, settings } = this
    const data = bodyOf(outgoing)
    this.savedPage = undefined
    const { page, response } = await this.visit(withDescribe(url, model), {
      ...settings.visit,
      method: model.isNew ? 'post' : 'patch',
      data,
      onCancelToken: ({ cancel }) => outgoing.signal?.addEventListener('abort', cancel),
    })

    const errors = page ? errorsIn(page) : errorsInRefusal(response)
    if (errors) {
      this.nextUrl = undefined
      model.setErrors(errors)
      return undefined
    }
    if (!page) return response
    const record = savedRecord(page, model, this.prop)
    if (!record) {
      const problem = `the save led to ${page.url}, which does not show it. The session may have expired. If the record was saved, set flash.inertia[:saved] to its id.`
      throw new SaveError('badResponse', problem, { body: page })
    }
    this.savedPage = page
    return record
  }

  /**
   * Reloads the record for the outbox. Its errors carry no status on purpose: the outbox takes a 2xx or a 403 to 406
   * for a server that never shows the record, and would then send the new rows again.
   */
  private async read(wanted: object): Promise<Json> {
    const { model, prop } = this
    const page = await this.freshPage()
    // The outbox may ask for the model's parent, which this prop does not hold.
    const record = wanted === model ? prop.find(page, model.id) : undefined
    if (record) return record
    const problem = `${page.url} does not have the record in ${prop.paths.join(' or ')}, so it cannot tell what was saved. The session may have expired. If the prop has another name, give it as the option prop.`
    throw new SaveError('badResponse', problem, { body: page })
  }

  private async freshPage(): Promise<Page> {
    const { savedPage, model, prop, settings } = this
    if (!savedPage) return this.reload()
    const options = { ...settings.visit, reset: prop.paths }
    // A move stays an edit until the server shows it, which the page after the save (an index, say) may not do.
    if (model.isDirty && savedPage.url !== settings.page.url) return fetchPage(settings.page, options)
    // The outbox has had this page's record, and doubts it. A `once` prop, say, is still the one from before the save.
    return prop.find(savedPage, model.id) ? fetchPage(savedPage, options).catch(() => savedPage) : savedPage
  }

  /** Like `router.reload`. `reset` fetches deferred and `once` props too, and replaces a list that would be merged. */
  private async reload(): Promise<Page> {
    const { page, response } = await this.visit(location.href, {
      reset: this.prop.paths,
      async: true,
      preserveScroll: true,
      headers: { ...this.settings.visit.headers, 'Cache-Control': 'no-cache' },
    })
    if (page) return page
    const problem = `the page could not be reloaded to tell what was saved: the server answered ${response.status}.`
    throw new SaveError(response.status === 404 ? 'notFound' : 'http', problem, { body: response.data })
  }

  /** A visit that arrives at its page even if the assets' version has changed. */
  private async visit(url: string, options: VisitOptions): Promise<Arrival> {
    const end = await visit(url, options)
    if (!(end instanceof URL)) return end
    const formPage = this.settings.page
    const startedAt = location.href
    const page = await fetchPage({ ...formPage, url: withoutDescribe(end.href) }, options)
    const hasLeft = location.href !== startedAt
    if (hasLeft) return { page }
    // The old assets are trusted only with the component that they are showing already.
    if (page.component === formPage.component) await showPage({ ...page, url: page.url + end.hash }, options)
    else this.nextUrl = page.url + end.hash
    return { page }
  }
}

function errorsIn({ props: { errors } }: Page): Json | undefined {
  return isObject(errors) && Object.keys(errors).length ? errors : undefined
}

/** A controller may render the form's page again, with its errors, in place of a redirect. */
function errorsInRefusal({ status, data, headers }: HttpResponse): Json | undefined {
  return status === 422 && headers['x-inertia'] ? errorsIn(data as Page) : undefined
}
