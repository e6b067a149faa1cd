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
      several_numbers: enthält mehr als eine Zahl
      trailing_minus: "endet mit einem Strich: Schreiben Sie das Minuszeichen vor eine negative Zahl"
      too_large: ist zu groß
      too_many_decimals:
        one: darf höchstens %{count} Nachkommastelle haben
        other: darf höchstens %{count} Nachkommastellen haben

      ambiguous_date: "ist mehrdeutig: Schreiben Sie es als Jahr-Monat-Tag"
      not_a_date: ist kein Datum
      not_a_time: ist kein Datum mit Uhrzeit
      not_a_time_of_day: ist keine Uhrzeit
      not_json: ist kein gültiges JSON
      other_calendar: braucht eine Jahreszahl des gregorianischen Kalenders
      short_year: braucht eine vierstellige Jahreszahl
      skipped_time: entfällt durch die Zeitumstellung
      time_range: "ist ein Zeitraum: Geben Sie eine einzelne Uhrzeit an"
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

      value_yes: Ja
      value_no: Nein

      ui_loading: Wird geladen …
      ui_retry: Erneut versuchen
      ui_save: Speichern
      ui_saving: Wird gespeichert …
      ui_saved: Gespeichert
      ui_unsaved: Ungespeicherte Änderungen
      ui_to_correct: "%{count} zu korrigieren"
      ui_stop: Abbrechen
      ui_undo: Rückgängig
      ui_redo: Wiederherstellen
      ui_discard: Verwerfen
      ui_leave: Seite verlassen, ohne die Änderungen zu speichern?
      ui_draft_restored: Ihre nicht gespeicherten Änderungen sind wieder da.
      ui_draft_may_be_saved: Möglicherweise wurden sie schon gespeichert, und erneutes Speichern legt den Eintrag doppelt an.
      ui_draft_file_missing: Der Entwurf konnte „%{file}“ nicht aufbewahren. Bitte wählen Sie die Datei erneut aus.
      ui_discard_draft: Änderungen verwerfen
      ui_draft_failed: Dieser Browser kann keinen Entwurf Ihrer Änderungen aufbewahren.
      ui_errors: "Bitte korrigieren Sie Folgendes:"
      ui_more_errors: "Weitere Fehler: %{count}"
      ui_take_back: Meine Änderung zurücknehmen
      ui_conflict: Konflikt
      ui_others_changed: Jemand anderes hat dies inzwischen geändert.
      ui_merged: Die Änderungen wurden mit Ihren zusammengeführt. Speichern Sie erneut.
      ui_choose_sides: Wählen Sie bei jeder Abweichung eine Fassung, und speichern Sie erneut.
      ui_keep_mine: Meine behalten
      ui_use_theirs: Andere übernehmen
      ui_empty: (leer)
      ui_gone: (entfernt)
      ui_none: Keine Angabe
      ui_no_matches: Nichts gefunden
      ui_matches: "%{count} gefunden"
      ui_first_matches: Mehr als %{count} gefunden
      ui_more: Mehr anzeigen
      ui_file: Datei
      ui_add: "%{name} hinzufügen"
      ui_remove: Entfernen
      ui_remove_row: "%{name} entfernen"
      ui_removed: "%{name} wurde entfernt."
      ui_restore: Zurückholen
      ui_restore_row: "%{name} zurückholen"
      ui_duplicate: Duplizieren
      ui_duplicate_row: "%{name} duplizieren"
      ui_move: Verschieben
      ui_move_row: "%{name} verschieben"
      ui_move_hint: Ziehen, oder die Pfeiltasten nach oben und unten drücken
      ui_move_up: Nach oben
      ui_move_down: Nach unten
      ui_moved: Auf Platz %{number} von %{total} in %{name} verschoben.
      ui_row_number: Nr.
      ui_row_actions: Aktionen
      ui_pasted: "Eingefügte Zeilen: %{count}."
      ui_paste_skipped: "Ausgelassene Zellen, die sich nicht ändern lassen: %{count}."
      ui_paste_too_long: Nichts wurde eingefügt. Die Höchstzahl der Zeilen ist hier %{limit}.
      ui_paste_too_wide: Nichts wurde eingefügt. Die Höchstzahl der Spalten ist ab hier %{limit}.
      ui_paste_no_choice: Nichts wurde eingefügt. „%{text}“ in Zeile %{number} steht für %{name} nicht zur Auswahl.
