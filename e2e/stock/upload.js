import { DirectUpload } from '@rails/activestorage'

/** Resolves with the file's signed id. `onProgress` gets a fraction from 0 to 1. */
export function upload(file, onProgress, url = '/rails/active_storage/direct_uploads') {
  const delegate = {
    directUploadWillStoreFileWithXHR(request) {
      request.upload.addEventListener('progress', ({ loaded, total }) => onProgress(loaded / total))
    },
  }
  return new Promise((resolve, reject) => {
    new DirectUpload(file, url, delegate).create((error, blob) =>
      error ? reject(new Error(error)) : resolve(blob.signed_id),
    )
  })
}
