en:
  activerecord:
    models:
      product_property: Property
    attributes:
      donation:
        dollars: Money raised
        issued_at: Received at
      product:
        sku: SKU
        product_properties: Properties
      product/status:
        draft: Draft
        available: On sale
        discontinued: Discontinued
      product_property:
        property_name: Name
      variant:
        sku: SKU
      image:
        alt: Alternative text
    errors:
      models:
        donation:
          attributes:
            money_raised:
              less_than: is too large
        inventory_event:
          no_room: "%{location} has room for only %{room} more"
        variant:
          attributes:
            cost:
              greater_than_or_equal_to: is %{value}, and cannot be negative
  helpers:
    hint:
      donation:
        dollars: In US dollars
        issued_at: New York time
      product:
        slug: Leave it blank to make one from the name
      variant:
        weight: In kilograms
