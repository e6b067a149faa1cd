Rails.application.routes.draw do
  defaults format: :json do
    # Only the gem's controllers have `new`. Where it is a 404, the client takes its class's defaults.
    resources :posts, only: %i[index new show create update destroy]
    resources :comments, only: %i[show update destroy]
    resources :authors, only: :index
    resources :tags, only: :index
    resources :surveys, only: %i[index new show create update]
  end
end
