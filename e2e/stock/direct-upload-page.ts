import { DirectUpload } from '@rails/activestorage'
import { field, Model, rails } from 'nestform'

/** Uploads a file as Rails' guide shows, and resolves with its signed id and the fractions that were reported. */
export function upload(baseUrl: string, file: File): Promise<{ signedId: string; progress: number[] }> {
  const progress: number[] = []
  const delegate = {
    directUploadWillStoreFileWithXHR(request: XMLHttpRequest) {
      request.upload.addEventListener('progress', ({ loaded, total }) => progress.push(loaded / total))
    },
  }
  return new Promise((resolve, reject) => {
    new DirectUpload(file, `${baseUrl}/rails/active_storage/direct_uploads`, delegate).create(
      (error: string | null, blob: { signed_id: string }) =>
        error ? reject(new Error(error)) : resolve({ signedId: blob.signed_id, progress }),
    )
  })
}

export function findAlbum(baseUrl: string, id: number) {
  const shape = { title: field.string(), cover: field.file(), photos: field.attachments() }
  return Model.define(shape, { name: 'album', url: '/albums', server: rails({ baseUrl }) }).find(id)
}
