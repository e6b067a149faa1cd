require_relative "test_helper"
require "rails/generators"

class Patient < ActiveRecord::Base
  store :extras, accessors: :nickname, coder: JSON
  encrypts :diagnosis
  attribute :diagnosis, default: "Healthy"
  attribute :handle, default: "from-credentials"

  validates :handle, presence: true
end

class SecretsTest < FormTest
  tables { create_table(:patients) { |t| t.string :name, :handle, :passphrase, :diagnosis, :notes_ciphertext, :extras } }

  test "a secret's default stays out of the classes, which do not ask for it either" do
    source = source_of(named("PatientForm", Patient) do
      attribute :handle, sensitive: true
      attribute :diagnosis
    end)
    assert_includes source, "handle: field.string({ sensitive: true }),"
    assert_includes source, "diagnosis: field.string(),"
  end

  test "write_only and sensitive values stay out of the log" do
    form = form_for(Patient) do
      attribute :name
      attributes :passphrase, :nickname, write_only: true
      attribute :handle, sensitive: true
    end
    patient = Patient.create!
    log = logged { save_through form, patient, { name: "Shown", passphrase: 90_210, nickname: "Stored", handle: "Whispered", _was: { handle: "from-credentials" }.to_json } }
    # Without prepared statements the values are part of the SQL.
    log = log.lines.grep_v(/UPDATE/).join unless Patient.connection.prepared_statements
    assert_includes log, "Shown"
    assert_no_match(/90210|Stored|Whispered|from-credentials/, log)
    assert_equal %w[ 90210 Whispered ], Patient.sole.values_at(:passphrase, :handle)
  end

  test "the form generator marks an encrypted column, and leaves out a ciphertext" do
    folder = Pathname(Dir.mktmpdir(nil, SCRATCH))
    capture_io { Rails::Generators.invoke("nestform:form", [ "Patient" ], destination_root: folder) }
    lines = folder.join("app/forms/patient_form.rb").read.lines.grep(/attribute/).map(&:strip)
    assert_equal [ "attributes :name, :handle, :passphrase, :extras", "attribute :diagnosis, sensitive: true # Encrypted" ], lines
  end

  private
    def logged
      log, loggers = StringIO.new, [ ActionController::Base, ActiveRecord::Base ].index_with(&:logger)
      loggers.each_key { |base| base.logger = ActiveSupport::Logger.new(log) }
      yield
      log.string
    ensure
      loggers.each { |base, logger| base.logger = logger }
    end
end
