import { useDescription, useField } from 'nestform/react'
import { Input, Inputs, Repeater } from 'nestform/ui'
import type { Product, ProductVariant } from './forms.ts'

/** The children of a `<Form of={Product}>`. */
export function ProductByHand({ product }: { product: Product }) {
  return (
    <>
      <NameInput product={product} />
      <Inputs of={product} except={['name', 'variants']} />
      <Repeater of={product} name="variants">
        {(variant) => <VariantRow variant={variant} />}
      </Repeater>
    </>
  )
}

function NameInput({ product }: { product: Product }) {
  const { inputProps, labelProps, errorProps, error } = useField(product, 'name')
  const { label } = useDescription(product, 'name')
  return (
    <p className="product-name">
      <label {...labelProps} htmlFor={inputProps.id}>
        {label}
      </label>
      <input {...inputProps} />
      <small {...errorProps}>{error}</small>
    </p>
  )
}

function VariantRow({ variant }: { variant: ProductVariant }) {
  return (
    <div className="variant">
      <div>
        <Input of={variant} name="sku" placeholder="TOTE-M" />
        <Inputs of={variant} only={['weight', 'cost', 'trackInventory']} />
      </div>
      <div>
        <Inputs of={variant} only={['optionValues', 'prices', 'images']} />
      </div>
    </div>
  )
}
