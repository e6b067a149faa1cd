class Project < ActiveRecord::Base
  enum :status, %i[ draft active ]
  # MariaDB's JSON columns are text.
  attribute :settings, :json
  attribute :pin, :string
  attribute :token, :string, default: -> { SecureRandom.hex }
  attr_readonly :code

  has_rich_text :notes
  has_one_attached :logo
  has_many_attached :photos

  belongs_to :client, optional: true
  has_one :brief, dependent: :destroy
  has_one :schedule, dependent: :destroy
  has_many :labelings, dependent: :delete_all
  has_many :labels, through: :labelings
  has_many :named_labels, -> { where.not(name: nil) }, through: :labelings, source: :label
  has_many :schedules
  has_many :tasks, dependent: :destroy
  has_many :blocks, dependent: :destroy
  has_many :pins, dependent: :destroy
  has_many :milestones, dependent: :destroy
  has_many :tickets, dependent: :destroy

  accepts_nested_attributes_for :client
  accepts_nested_attributes_for :brief, :pins, :milestones, allow_destroy: true
  accepts_nested_attributes_for :schedule, update_only: true
  accepts_nested_attributes_for :tasks, allow_destroy: true, reject_if: :all_blank
  accepts_nested_attributes_for :blocks, allow_destroy: true, reject_if: ->(row) { row["heading"] == "skip" }
  accepts_nested_attributes_for :tickets, limit: 3

  validates :title, presence: true
  validates :due_on, presence: true, if: :active?
  validates_associated :tasks, on: :launch
  validate { errors.add(:base, "Nobody wants that") if title == "unwanted" }
  before_save { throw :abort if title == "halted" }
end
