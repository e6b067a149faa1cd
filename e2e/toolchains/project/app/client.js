'use client'

export { PostForm } from '../src/post-form.mjs'
