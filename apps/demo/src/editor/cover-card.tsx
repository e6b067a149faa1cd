import { useWatch } from 'nestform/react'
import { Input } from 'nestform/ui'
import { type ReactNode, useEffect, useState } from 'react'
import type { Cover, Post } from '../models.ts'

export function CoverCard({ post }: { post: Post }): ReactNode {
  const cover = useWatch(() => post.cover)
  return (
    <section className="card cover">
      <Input of={post} name="cover" />
      {cover && <Preview cover={cover} />}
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
