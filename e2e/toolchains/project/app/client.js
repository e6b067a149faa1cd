'use client'

export { OrderForm } from '../src/order-form.mjs'
export { PostForm } from '../src/post-form.mjs'
