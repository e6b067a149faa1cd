import { isFile, isPlain, listOf } from './json.js'
import { defineType, type FieldDeclaration, type FieldOptions, refuse, type ValueType } from './value-type.js'

/** A file that Active Storage holds. One that was uploaded directly may have only its signed id. */
export interface StoredFile {
  signedId: string | null
  url: string | null
  name: string | null
}

/** An item of `field.attachments()`: a file to upload, or one that is stored. */
export type Attachment = File | StoredFile

type AttachmentInput = Blob | string | Partial<StoredFile>

/** Whether text is a URL or a file's name, for which Rails would answer 500. A `data:` URL holds the file itself. */
export function isAddress(text: string): boolean {
  return !text.startsWith('data:') && /^(\w+:|\/)|\.\w+($|[?#])/.test(text)
}

/** Active Storage puts a file's signed id in its URL. */
function storedAt(url: string): StoredFile {
  const [, signedId, name] = /\/blobs\/(?:redirect\/|proxy\/)?(?=[^/]*--)([^/]+)\/([^?#]*)/.exec(url) ?? []
  const decoded = (text: string | undefined): string | null => (text ? decodeURIComponent(text) : null)
  return { signedId: decoded(signedId), url, name: decoded(name) }
}

/** What to send so that the server has this file: the file, or its signed id. Nothing if there is neither. */
export function uploadOf(item: unknown): Blob | string | undefined {
  if (typeof item === 'string') return isAddress(item) ? (storedAt(item).signedId ?? undefined) : item
  return isFile(item) ? item : ((item as StoredFile | null)?.signedId ?? undefined)
}

export function isFileType(type: ValueType<unknown>): boolean {
  return (type.item ?? type).kind === 'file'
}

/** A file to upload, or a string that stands for one: the server's URL, or the signed id of a direct upload. */
export const file: (options?: FieldOptions<File | string, Blob>) => FieldDeclaration<File | string, Blob> =
  /* @__PURE__ */ defineType<File | string, Blob>({
    kind: 'file',
    cast: castFile,
    // The scaffold renders `{ id, url }`, and CarrierWave `{ url }`.
    deserialize: (json) =>
      isPlain(json) && 'url' in json ? (json.url === null ? null : castFile(json.url)) : castFile(json),
    format: (value) => (typeof value === 'string' ? value : value.name),
  })

function castFile(input: unknown): File | string {
  return isFile(input) || typeof input === 'string' ? (input as File) : refuse()
}

function castAttachment(input: unknown): Attachment {
  if (isFile(input)) return input as File
  if (typeof input === 'string') return isAddress(input) ? storedAt(input) : { signedId: input, url: null, name: null }
  const text = (...keys: string[]): string | undefined =>
    keys.map((key) => (isPlain(input) ? input[key] : undefined)).find((value) => typeof value === 'string')
  const [signedId, url] = [text('signedId', 'signed_id'), text('url')]
  const fromUrl = url ? storedAt(url) : signedId ? undefined : refuse()
  return {
    signedId: signedId ?? fromUrl?.signedId ?? null,
    url: url ?? null,
    name: text('name', 'filename') ?? fromUrl?.name ?? null,
  }
}

/**
 * The files of `has_many_attached`. Rails replaces the list with what it is sent, so those that stay go by signed id.
 * @example album.photos = [...(album.photos ?? []), picked]
 */
export function attachments(
  options: FieldOptions<readonly Attachment[]> = {},
): FieldDeclaration<readonly Attachment[], readonly AttachmentInput[]> {
  const item: ValueType<Attachment> = { kind: 'file', cast: castAttachment, format: ({ name }) => name ?? '' }
  const cast = (input: unknown): Attachment[] => listOf(input).map(castAttachment)
  return { type: { kind: 'array', item: item as ValueType<unknown>, cast, '~accumulates': true }, options }
}
