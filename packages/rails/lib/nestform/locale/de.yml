de:
  nestform:
    errors:
      forbidden: darf nicht geändert werden
      outside_scope: darf nicht bearbeitet werden
      too_large: ist zu groß, um gespeichert zu werden
      row_in_use: Ein entfernter Eintrag wird noch verwendet
      some_value_blank: Ein Wert fehlt
      some_value_foreign_key: Ein verknüpfter Datensatz existiert nicht
      some_value_invalid: Ein Wert ist nicht erlaubt
      some_value_taken: Ein Wert ist bereits vergeben
      some_value_too_large: Ein Wert ist zu groß, um gespeichert zu werden

    messages:
      too_few:
        one: muss mindestens %{count} Eintrag haben
        other: muss mindestens %{count} Einträge haben
      too_many:
        one: darf höchstens %{count} Eintrag haben
        other: darf höchstens %{count} Einträge haben
      unchecked: konnte nicht geprüft werden
      not_saved: wurde nicht gespeichert

      ambiguous_number: "ist mehrdeutig: Lassen Sie das Tausendertrennzeichen weg"
      bracketed_number: "steht in Klammern: Schreiben Sie eine negative Zahl mit Minuszeichen"
      percentage: "ist ein Prozentwert: Schreiben Sie ihn ohne das Zeichen %"
      too_large: ist zu groß
      too_many_decimals:
        one: darf höchstens %{count} Nachkommastelle haben
        other: darf höchstens %{count} Nachkommastellen haben

      ambiguous_date: "ist mehrdeutig: Schreiben Sie es als Jahr-Monat-Tag"
      not_a_date: ist kein Datum
      not_a_time: ist kein Datum mit Uhrzeit
      not_a_time_of_day: ist keine Uhrzeit
      short_year: braucht eine vierstellige Jahreszahl
      skipped_time: entfällt durch die Zeitumstellung
      wrong_weekday: fällt nicht auf diesen Wochentag

      not_a_boolean: muss ja oder nein sein
      not_a_list: ist keine Liste
      unreadably_long: ist zu lang, um gelesen zu werden
      deleted_file: enthält eine gelöschte Datei, die neu ausgewählt werden muss
      unkept_file: kann nicht geändert werden, ohne eine gespeicherte Datei zu verlieren

      numbered_row: "%{name} %{number}"
      in_place: "%{place}: %{message}"

      conflict_changed: wurde auch von jemand anderem geändert
      conflict_deleted: wurde von jemand anderem gelöscht
      conflict_doubled: ist möglicherweise doppelt vorhanden
      conflict_removed: wurde von jemand anderem geändert und von Ihnen entfernt

      failure_aborted: Die Anfrage wurde abgebrochen, bevor der Server geantwortet hat.
      failure_conflict: Jemand anderes hat die Daten inzwischen geändert.
      failure_forbidden: Sie sind dazu nicht berechtigt oder nicht mehr angemeldet.
      failure_network: Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung.
      failure_not_found: Der Datensatz oder ein Teil davon existiert nicht mehr.
      failure_too_large: Das ist zu viel, um es auf einmal zu speichern.
      failure_other: Etwas ist schiefgegangen. Bitte versuchen Sie es noch einmal.
      may_be_saved: Ihre Änderungen wurden möglicherweise gespeichert.
      may_be_created: Möglicherweise wurde der Datensatz gespeichert. Erneutes Speichern kann ihn doppelt anlegen.
