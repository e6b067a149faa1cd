de:
  activerecord:
    models:
      donation: Spende
      line_item: Posten
      product: Produkt
      product_property: Eigenschaft
      variant: Variante
      price: Preis
      image: Bild
    attributes:
      donation:
        source: Herkunft
        site: Sammelstelle
        drive: Sammelaktion
        manufacturer: Hersteller
        storage_location: Lagerort
        dollars: Geldbetrag
        comment: Kommentar
        issued_at: Erhalten am
        line_items: Posten
      donation/source:
        Donation Site: Sammelstelle
        Product Drive: Sammelaktion
        Manufacturer: Hersteller
        Misc. Donation: Sonstige Spende
      line_item:
        item: Artikel
        quantity: Menge
      product:
        name: Name
        slug: Kurzname
        sku: Artikelnummer
        price: Preis
        status: Status
        description: Beschreibung
        available_on: Erhältlich ab
        promotionable: Rabattfähig
        meta_title: Seitentitel
        tax_category: Steuerklasse
        shipping_category: Versandart
        taxons: Rubriken
        product_properties: Eigenschaften
        variants: Varianten
      product/status:
        draft: Entwurf
        available: Im Verkauf
        discontinued: Eingestellt
      product_property:
        property_name: Name
        value: Wert
      variant:
        sku: Artikelnummer
        weight: Gewicht
        cost: Einkaufspreis
        track_inventory: Bestand führen
        option_values: Ausführungen
        prices: Preise
        images: Bilder
      price:
        amount: Betrag
        currency: Währung
      image:
        file: Datei
        alt: Alternativtext
    errors:
      models:
        donation:
          attributes:
            money_raised:
              less_than: ist zu groß
        inventory_event:
          no_room: "%{location} hat nur noch Platz für %{room}"
        variant:
          attributes:
            cost:
              greater_than_or_equal_to: ist %{value} und darf nicht negativ sein
  helpers:
    hint:
      donation:
        dollars: In US-Dollar
        issued_at: New Yorker Zeit
      product:
        slug: Leer lassen, um ihn aus dem Namen zu bilden
      variant:
        weight: In Kilogramm
