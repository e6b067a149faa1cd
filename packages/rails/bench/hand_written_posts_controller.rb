# What the gem is measured against: the stock controller, with its N+1 queries taken out.
class HandWrittenPostsController < ApplicationController
  def show = render_post(params[:id])

  def create
    post = Post.new(post_params)
    post.save ? render_post(post.id, :created) : render(json: post.errors, status: 422)
  end

  def update
    post = Post.find(params[:id])
    post.update(post_params) ? render_post(post.id) : render(json: post.errors, status: 422)
  end

  private
    def post_params
      params.expect(post: [
        :title, :body, :published, :published_on, :lock_version, :author_id,
        tag_ids: [], author_attributes: %i[ id name email ], cover_attributes: %i[ id caption image _destroy ],
        comments_attributes: [ [ :id, :body, :rating, :position, :lock_version, :_destroy, replies_attributes: [ %i[ id body position _destroy ] ] ] ]
      ])
    end

    def render_post(id, status = :ok)
      post = Post.preload(:author, :cover, :tags, comments: :replies).find(id)
      render json: post.as_json(include: { author: {}, cover: { methods: :image_url }, tags: {}, comments: { include: :replies } }), status:
    end
end
