require_relative "test_helper"

class RacesTest < FormTest
  setup { @key = new_key }

  test "settling waits for a save that is running, and finds that it arrived" do
    save, settling = overlap(-> { request_save("Barn") }, -> { request_settling })
    assert_equal [ 201, "arrived", save.parsed_body["id"] ], [ save.status, settling.parsed_body["outcome"], settling.parsed_body["record"]["id"] ]
  end

  test "settling waits for a save that is refused in the end, and makes it void" do
    save, settling = overlap(-> { request_save("") }, -> { request_settling })
    assert_equal [ 422, "void" ], [ save.status, settling.parsed_body["outcome"] ]
  end

  test "a save waits for a settling that is running, and is refused" do
    settling, save = overlap(-> { request_settling }, -> { request_save("Barn") })
    assert_equal [ "void", 400, 1 ], [ settling.parsed_body["outcome"], save.status, Project.count ]
  end

  test "a duplicate waits for the first, and gets its record" do
    first, second = overlap(-> { request_save("Barn") }, -> { request_save("Barn") })
    assert_equal [ 201, first.parsed_body["id"], 2 ], [ second.status, second.parsed_body["id"], Project.count ]
  end

  test "however saves and settlings of one key interleave, all agree with the database" do
    15.times do |round|
      @key = new_key
      requests = [ -> { request_save("Barn #{round}") }, -> { request_settling } ] * 2
      answers = requests.shuffle.map { |request| Thread.new(&request) }.map(&:value)
      told = answers.map { |answer| answer.parsed_body["outcome"] || answer.status }.to_set
      assert_equal({ 1 => Set[201, "arrived"], 0 => Set[400, "void"] }[Project.where(title: "Barn #{round}").count], told)
    end
  end

  private
    def request_save(title) = request_with(params: { project: { title: } }, as: :json, headers: { "Idempotency-Key" => @key })

    def request_settling = request_with(headers: { "Nestform-Settle" => @key })

    def request_with(**options) = ActionDispatch::Integration::Session.new(app).tap { _1.post("/projects", **options) }.response

    # Holds the first request just after it has inserted its key, and checks that the second does not get past it.
    def overlap(first, second)
      inserted, release = Queue.new, Queue.new
      hold = ->(*, event) { inserted.push(true) && release.pop if Thread.current[:held] && event[:sql].start_with?('INSERT INTO "nestform_keys"') }
      ActiveSupport::Notifications.subscribed(hold, "sql.active_record") do
        leader = Thread.new { (Thread.current[:held] = true) && first.call }
        Timeout.timeout(30) { inserted.pop }
        follower = Thread.new(&second)
        overtook = follower.join(0.4)
        release << true
        assert_nil overtook, "the second request did not wait"
        [ leader.value, follower.value ]
      end
    end
end
