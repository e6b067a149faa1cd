# Nothing here refuses a second account for an address, so only the key can prevent one.
class Account < ActiveRecord::Base
end

class SignUp
  include ActiveModel::Model
  include ActiveModel::Attributes

  attribute :email, :string
  attribute :password, :string
  attribute :age, :integer

  validates :email, exclusion: { in: %w[ root@example.com ] }
  validate { errors.add(:base, "Ask a parent to sign up") if age && age < 13 }

  def save = valid? && Account.create!(email:).persisted?
end

class SignUpForm < Nestform::Form
  attributes :email, :age
  attribute :password, write_only: true
end

class SignUpsController < ApplicationController
  def index = render(json: Account.pluck(:email))
  def create = save_form(SignUpForm.new(SignUp.new))
end
