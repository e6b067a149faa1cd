import { field, Model, rails } from 'nestform'
import { upload as uploadDirectly } from './upload.js'

/** Uploads a file by the manual's recipe, and resolves with its signed id and the fractions that were reported. */
export async function upload(baseUrl: string, file: File): Promise<{ signedId: string; progress: number[] }> {
  const progress: number[] = []
  const url = `${baseUrl}/rails/active_storage/direct_uploads`
  const signedId = await uploadDirectly(file, (fraction: number) => progress.push(fraction), url)
  return { signedId, progress }
}

export function findAlbum(baseUrl: string, id: number) {
  const shape = { title: field.string(), cover: field.file(), photos: field.attachments() }
  return Model.define(shape, { name: 'album', url: '/albums', server: rails({ baseUrl }) }).find(id)
}
