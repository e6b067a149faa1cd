class CreateNestformKeys < ActiveRecord::Migration[7.1]
  def change
    create_table :nestform_keys do |t|
      # This index is what makes a save happen at most once.
      t.string :digest, null: false, index: { unique: true }
      t.string :url_digest, null: false
      t.string :body_digest
      t.json :result
      t.datetime :expires_at, null: false, index: true
    end
  end
end
