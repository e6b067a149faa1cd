Rails.application.routes.draw do
  defaults format: :json do
    resources :posts, only: %i[index show create update destroy]
    resources :comments, only: %i[show update destroy]
    resources :authors, only: :index
    resources :tags, only: :index
    resources :surveys, only: %i[show update]
  end
end
