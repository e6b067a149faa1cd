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

  test "copies of a request that is refused are all refused" do
    answers = Array.new(6) { Thread.new { request_save("") } }.map(&:value)
    assert_equal [ 422 ], answers.map(&:status).uniq
  end

  private
    def request_save(title) = request_from_afar(:post, "/projects", { project: { title: } }, key: @key)

    def request_settling = request_from_afar(:post, "/projects", key: nil, headers: { "Nestform-Settle" => @key })
end
