# To change a message or add a language, put the same keys in your app's config/locales.
en:
  nestform:
    # What the gem answers with.
    errors:
      forbidden: cannot be changed
      outside_scope: cannot be edited
      too_large: is too large to be stored
      row_in_use: A removed row is still in use
      some_value_blank: A value is missing
      some_value_foreign_key: A linked record does not exist
      some_value_invalid: A value is not allowed
      some_value_taken: A value has already been taken
      some_value_too_large: A value is too large to be stored

    # What the client says. It has Rails' own blank, invalid, inclusion, not_a_number and not_an_integer.
    messages:
      too_few:
        one: needs at least %{count} item
        other: needs at least %{count} items
      too_many:
        one: can have at most %{count} item
        other: can have at most %{count} items
      unchecked: could not be checked
      not_saved: was not saved

      ambiguous_number: "is ambiguous: leave out the mark between thousands"
      bracketed_number: "is in brackets: write a negative number with a minus sign"
      percentage: "is a percentage: write it without the % sign"
      several_numbers: has more than one number
      trailing_minus: "ends in a dash: write a minus sign before a negative number"
      too_large: is too large
      too_many_decimals:
        one: must have at most %{count} decimal place
        other: must have at most %{count} decimal places

      ambiguous_date: "is ambiguous: write it as year-month-day"
      not_a_date: is not a date
      not_a_time: is not a date and time
      not_a_time_of_day: is not a time
      not_json: is not valid JSON
      other_calendar: needs a year of the Gregorian calendar
      short_year: needs a year of four digits
      skipped_time: is skipped when the clocks change
      time_range: "is a range: give one time"
      wrong_weekday: does not fall on that day of the week

      not_a_boolean: must be yes or no
      not_a_list: is not a list
      unreadably_long: is too long to read
      deleted_file: has a file that was deleted, and must be chosen again
      unkept_file: cannot be changed without losing a stored file

      numbered_row: "%{name} %{number}"
      in_place: "%{place}: %{message}"

      conflict_changed: was also changed by someone else
      conflict_deleted: was deleted by someone else
      conflict_doubled: may be here twice
      conflict_removed: was changed by someone else, and you have removed it

      failure_aborted: The request was stopped before the server answered.
      failure_conflict: Someone else has changed this in the meantime.
      failure_forbidden: You are not allowed to do this, or are no longer signed in.
      failure_network: The server could not be reached. Check your connection.
      failure_not_found: This, or a part of it, no longer exists.
      failure_too_large: This is too much to save at once.
      failure_other: Something went wrong. Please try again.
      may_be_saved: Your changes may have been saved.
      may_be_created: It may have been saved, and saving again may create it twice.

      value_yes: "Yes"
      value_no: "No"

      # What nestform/ui says. Where a message has %{noun}, it may have %{name}, which keeps its capital.
      ui_loading: Loading…
      ui_retry: Try again
      ui_save: Save
      ui_saving: Saving…
      ui_saved: Saved
      ui_unsaved: Unsaved changes
      ui_to_correct: "%{count} to correct"
      ui_stop: Stop
      ui_undo: Undo
      ui_redo: Redo
      ui_discard: Discard
      ui_leave: Leave without saving your changes?
      ui_draft_restored: The changes that you had not saved are back.
      ui_draft_may_be_saved: They may have been saved already, and saving again may create this twice.
      ui_draft_file_missing: The draft could not keep “%{file}”. Pick it again.
      ui_discard_draft: Discard them
      ui_draft_failed: This browser cannot keep a draft of your changes.
      ui_errors: "Please correct this:"
      ui_more_errors: And %{count} more
      ui_take_back: Take back my change
      ui_conflict: Conflict
      ui_others_changed: Someone else has changed this in the meantime.
      ui_merged: Their changes are merged with yours. Save again.
      ui_choose_sides: Choose where you differ, then save again.
      ui_keep_mine: Keep mine
      ui_use_theirs: Use theirs
      ui_empty: (empty)
      ui_gone: (removed)
      ui_none: None
      ui_no_matches: Nothing found
      ui_matches: "%{count} found"
      ui_first_matches: More than %{count} found
      ui_more: Show more
      ui_file: File
      ui_add: Add %{noun}
      ui_remove: Remove
      ui_remove_row: Remove %{noun}
      ui_removed: "%{name} was removed."
      ui_restore: Restore
      ui_restore_row: Restore %{name}
      ui_duplicate: Duplicate
      ui_duplicate_row: Duplicate %{noun}
      ui_move: Move
      ui_move_row: Move %{noun}
      ui_move_hint: Drag, or press the up and down arrows
      ui_move_up: Up
      ui_move_down: Down
      ui_moved: Moved to place %{number} of %{total} in %{name}.
      ui_row_number: No.
      ui_row_actions: Actions
      ui_pasted: "Rows pasted: %{count}."
      ui_paste_skipped: "Cells left out, since they cannot be changed: %{count}."
      ui_paste_too_long: Nothing was pasted. The most rows that can be pasted here is %{limit}.
      ui_paste_too_wide: Nothing was pasted. The most columns that fit from here is %{limit}.
      ui_paste_no_choice: Nothing was pasted. “%{text}” in line %{number} is not one of the choices for %{name}.
