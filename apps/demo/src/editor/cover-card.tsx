import { useWatch } from 'nestform/react'
import { type ReactNode, useEffect, useState } from 'react'
import type { Cover, Post } from '../models.ts'
import { IconButton } from '../parts/icon-button.tsx'
import { Input } from '../parts/input.tsx'

export function CoverCard({ post }: { post: Post }): ReactNode {
  const cover = useWatch(() => post.cover)
  return (
    <section className="card">
      <header>
        <h2>Cover</h2>
        {cover && <IconButton icon="remove" label="Remove cover" onClick={() => post.set('cover', null)} />}
      </header>
      {cover ? (
        <div className="cover">
          <Preview cover={cover} />
          <Input
            of={cover}
            name="image"
            label="Image"
            hideLabel
            type="file"
            accept="image/png, image/jpeg, image/gif, image/webp"
          />
          <Input of={cover} name="caption" label="Caption" />
        </div>
      ) : (
        <button type="button" className="link add" onClick={() => post.set('cover', {})}>
          Add a cover
        </button>
      )}
    </section>
  )
}

/** The file that was just picked, or else the image that the server has. */
function Preview({ cover }: { cover: Cover }): ReactNode {
  const file = useWatch(() => cover.image)
  const savedUrl = useWatch(() => cover.imageUrl)
  const [fileUrl, setFileUrl] = useState<string>()

  useEffect(() => {
    const url = file instanceof Blob ? URL.createObjectURL(file) : undefined
    setFileUrl(url)
    return () => void (url && URL.revokeObjectURL(url))
  }, [file])

  const src = fileUrl ?? savedUrl
  return src ? <img className="preview" src={src} alt="The post's cover" /> : <p className="preview">No image</p>
}
