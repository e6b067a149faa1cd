class Cover < ApplicationRecord
  belongs_to :post
  has_one_attached :image

  validates_no_spam_in :caption

  def image_url
    Rails.application.routes.url_helpers.rails_storage_proxy_path(image, only_path: true) if image.attached?
  end
end
