// Written by `bin/rails nestform:types`. To change a class, change its form or extend it.

import { belongsTo, hasMany, Model } from 'nestform'
import * as field from 'nestform/field'
import { server } from './forms-server'

export class Donation extends Model.define(
  {
    source: field.string({ required: true }),
    site: belongsTo(() => DonationSite, {
      only: [],
      validate: false,
      required: true,
      when: (record) => record.source === 'Donation Site',
    }),
    drive: belongsTo(() => DonationDrive, {
      only: [],
      validate: false,
      required: true,
      when: (record) => record.source === 'Product Drive',
    }),
    manufacturer: belongsTo(() => DonationManufacturer, {
      only: [],
      validate: false,
      required: true,
      when: (record) => record.source === 'Manufacturer',
    }),
    storageLocation: belongsTo(() => DonationStorageLocation, { only: [], validate: false, required: true }),
    dollars: field.decimal(),
    comment: field.string(),
    issuedAt: field.datetime({ required: true }),
    lineItems: hasMany(() => DonationLineItem, { rejectIf: 'allBlank' }),
  },
  { name: 'donation', url: '/donations', server, detectConflicts: true },
) {}

export class DonationSite extends Model.define({}, { dynamic: false }) {}

export class DonationDrive extends Model.define({}, { dynamic: false }) {}

export class DonationManufacturer extends Model.define({}, { dynamic: false }) {}

export class DonationStorageLocation extends Model.define({}, { dynamic: false }) {}

export class DonationLineItem extends Model.define({
  item: belongsTo(() => DonationLineItemItem, { only: [], validate: false, required: true }),
  quantity: field.integer({ required: true }),
}) {}

export class DonationLineItemItem extends Model.define({}, { dynamic: false }) {}

export class Product extends Model.define(
  {
    name: field.string({ required: true }),
    slug: field.string(),
    sku: field.string({ required: true }),
    price: field.decimal(),
    status: field.enum(['draft', 'available', 'discontinued'], { default: 'draft' }),
    description: field.string(),
    availableOn: field.datetime(),
    promotionable: field.boolean({ default: true }),
    metaTitle: field.string(),
    taxCategory: belongsTo(() => ProductTaxCategory, { only: [], validate: false }),
    shippingCategory: belongsTo(() => ProductShippingCategory, { only: [], validate: false, required: true }),
    taxons: hasMany(() => ProductTaxon, { ids: 'taxon_ids', validate: false }),
    productProperties: hasMany(() => ProductProductProperty, { position: 'position' }),
    variants: hasMany(() => ProductVariant, { position: 'position' }),
  },
  { name: 'product', url: '/products', server, detectConflicts: true },
) {}

export class ProductTaxCategory extends Model.define({}, { dynamic: false }) {}

export class ProductShippingCategory extends Model.define({}, { dynamic: false }) {}

export class ProductTaxon extends Model.define({}, { dynamic: false }) {}

export class ProductProductProperty extends Model.define({
  propertyName: field.string({ required: true }),
  value: field.string(),
  position: field.integer(),
}) {}

export class ProductVariant extends Model.define({
  sku: field.string({ required: true }),
  weight: field.decimal({ scale: 2 }),
  trackInventory: field.boolean({ default: true }),
  cost: field.decimal({ scale: 2 }),
  optionValues: hasMany(() => ProductVariantOptionValue, { ids: 'option_value_ids', validate: false }),
  prices: hasMany(() => ProductVariantPrice),
  images: hasMany(() => ProductVariantImage, { position: 'position' }),
  position: field.integer(),
}) {}

export class ProductVariantOptionValue extends Model.define({}, { dynamic: false }) {}

export class ProductVariantPrice extends Model.define({
  amount: field.decimal({ scale: 2, required: true, default: '0.0' }),
  currency: field.string({ required: true, default: 'USD' }),
}) {}

export class ProductVariantImage extends Model.define({
  file: field.file({ required: true }),
  alt: field.string(),
  position: field.integer(),
}) {}
