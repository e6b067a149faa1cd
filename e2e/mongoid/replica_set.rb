module ReplicaSet
  # Makes the one server at `url` the primary of the replica set that the URL names, if it names one.
  def self.initiate(url)
    uri = Mongo::URI.new(url)
    name = uri.uri_options[:replica_set] or return

    Mongo::Client.new(uri.servers, database: "admin", direct_connection: true) do |client|
      members = [ { _id: 0, host: uri.servers.first } ]
      # The data is thrown away, so no write need wait for the disk.
      client.command(replSetInitiate: { _id: name, members: members, writeConcernMajorityJournalDefault: false })
      Timeout.timeout(30) { sleep 0.02 until client.command(hello: 1).first["isWritablePrimary"] }
    end
  end
end
