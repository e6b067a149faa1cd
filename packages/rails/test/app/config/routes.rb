Rails.application.routes.draw do
  resources :projects, only: %i[ show create update ] do
    resources :tasks, only: %i[ create update ], shallow: true
  end
  resources :boards, :folders, only: %i[ show create update ]
  resource :user, only: %i[ show update ]
  namespace(:api) { resources :clients, only: %i[ create update ] }

  # For tests that bring a form of their own.
  match "forms(/:id)", to: "forms#save", via: %i[ post patch ]
  get "forms(/:id)", to: "forms#show"
  get "up", to: proc { [ 200, {}, [] ] }
end
