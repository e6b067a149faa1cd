import type { Json } from 'nestform'

export interface CardData extends Json {
  id: number
  title: string
}

export interface LaneData {
  id: number
  cards: CardData[]
}

export interface BoardData {
  id: number
  title: string
  lanes: LaneData[]
}

interface StoredCard {
  laneId: number
  values: CardData
}

interface LaneParams {
  id: number
  cards_attributes?: Json[]
  card_ids?: number[]
}

/** One board, as a Rails app would keep it. A request takes time in proportion to what it sends and gets. */
export class MockServer {
  /** The errors that every write is refused with. */
  refusal: object | undefined
  private title: string
  private readonly laneIds: number[]
  private readonly cards = new Map<number, StoredCard>()
  /** The ids of the rows that the last request named by `_key`, as the gem reports them. */
  private keys: Json[] = []
  private lastId = 1_000_000

  constructor(board: BoardData) {
    this.title = board.title
    this.laneIds = board.lanes.map(({ id }) => id)
    for (const lane of board.lanes) {
      for (const card of lane.cards) this.cards.set(card.id, { laneId: lane.id, values: card })
    }
  }

  board(): BoardData {
    const lanes = new Map(this.laneIds.map((id): [number, CardData[]] => [id, []]))
    for (const { laneId, values } of this.cards.values()) lanes.get(laneId)?.push({ ...values })
    for (const cards of lanes.values()) cards.sort((a, b) => Number(a.position ?? 0) - Number(b.position ?? 0))
    return { id: 1, title: this.title, lanes: [...lanes].map(([id, cards]) => ({ id, cards })) }
  }

  /** Stores the board's nested attributes. */
  update(params: Json): BoardData {
    this.keys = []
    if (typeof params.title === 'string') this.title = params.title
    for (const lane of (params.lanes_attributes ?? []) as LaneParams[]) {
      for (const card of lane.cards_attributes ?? []) this.write(card, lane.id)
      if (lane.card_ids) this.link(lane.card_ids, lane.id)
    }
    return this.board()
  }

  /** Edits every card, as a colleague would. */
  retitle(title: string): void {
    for (const card of this.cards.values()) card.values = { ...card.values, title }
  }

  respond(url: string, { method = 'GET', body, headers }: RequestInit): Response {
    if (method !== 'GET' && this.refusal) return Response.json(this.refusal, { status: 422 })
    const params: Record<string, Json> = typeof body === 'string' ? JSON.parse(body) : {}
    if (params.board && new Headers(headers).has('Idempotency-Key')) {
      return Response.json({ ...this.update(params.board), _keys: this.keys })
    }
    if (url.startsWith('/boards')) return Response.json(params.board ? this.update(params.board) : this.board())
    const id = Number(url.slice('/cards/'.length))
    if (method === 'DELETE') return new Response(null, { status: this.cards.delete(id) ? 204 : 404 })
    if (params.card) this.write({ ...params.card, id }, 0)
    return Response.json(this.cards.get(id)?.values)
  }

  private write({ _destroy, _key, lane_id, ...values }: Json, laneId: number): void {
    const id = Number(values.id ?? ++this.lastId)
    const stored = this.cards.get(id)
    if (_key) this.keys.push({ _key, id })
    if (_destroy) this.cards.delete(id)
    else {
      const merged = { title: `Card ${id}`, ...stored?.values, ...values, id }
      this.cards.set(id, { laneId: Number(lane_id ?? stored?.laneId ?? laneId), values: merged })
    }
  }

  private link(ids: number[], laneId: number): void {
    const linked = new Set(ids)
    for (const [id, card] of this.cards) if (card.laneId === laneId && !linked.has(id)) this.cards.delete(id)
    for (const id of ids) this.write({ id }, laneId)
  }
}

let current: MockServer | undefined

/** Makes this the server that answers. The classes outlive a trial, so they cannot hold one of their own. */
export function serve(board: BoardData): MockServer {
  current = new MockServer(board)
  return current
}

export async function mockFetch(url: string, init: RequestInit): Promise<Response> {
  if (!current) throw new Error('No board is being served.')
  return current.respond(url, init)
}
