class Donation < ApplicationRecord
  SOURCES = [ "Donation Site", "Product Drive", "Manufacturer", "Misc. Donation" ].freeze

  belongs_to :organization
  belongs_to :storage_location
  belongs_to :site, optional: true
  belongs_to :drive, optional: true
  belongs_to :manufacturer, optional: true
  has_many :line_items, as: :itemizable, inverse_of: :itemizable, dependent: :destroy

  accepts_nested_attributes_for :line_items,
    allow_destroy: true, reject_if: ->(line) { line[:item_id].blank? || line[:quantity].blank? }

  attribute :issued_at, default: -> { Time.current.beginning_of_minute }

  validates :source, :issued_at, presence: true
  validates :source, inclusion: { in: SOURCES }
  validates :site, presence: true, if: -> { source == "Donation Site" }
  validates :drive, presence: true, if: -> { source == "Product Drive" }
  validates :manufacturer, presence: true, if: -> { source == "Manufacturer" }
  validates :money_raised, numericality: { greater_than_or_equal_to: 0, less_than: 2**31 }, allow_nil: true

  before_create :combine_line_items

  def dollars = money_raised && money_raised.to_d / 100

  def dollars=(amount)
    self.money_raised = amount.presence && (amount.to_d * 100).round
  end

  private

  def combine_line_items
    quantities = line_items.group_by(&:item).transform_values { |lines| lines.sum(&:quantity) }
    line_items.clear
    quantities.each { |item, quantity| line_items.build(item:, quantity:) }
  end
end
