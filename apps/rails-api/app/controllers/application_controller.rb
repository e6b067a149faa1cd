class ApplicationController < ActionController::API
  private

  # Rails raises a record's lock_version only when one of its own columns changes, so a second tab could overwrite a
  # reply or the tags unnoticed. With this header each save raises it, and the one version guards all the record's rows.
  def lock_tree(record)
    record.lock_version_will_change! if request.headers["Lock-Scope"] == "tree"
  end
end
