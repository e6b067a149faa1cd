class Lane < ActiveRecord::Base
  acts_as_list scope: :board if respond_to?(:acts_as_list)

  belongs_to :board
  has_many :cards, dependent: :destroy
  has_many :loose_cards, class_name: "Card"

  accepts_nested_attributes_for :cards, allow_destroy: true

  validate { errors.add(:cards, "must be just one") if name == "Single" && !kept_cards.one? }
  before_save { self.points = kept_cards.sum { |card| card.points || 0 } }

  def kept_cards = cards.reject(&:marked_for_destruction?)
end
