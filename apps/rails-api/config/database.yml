development:
  adapter: sqlite3
  database: storage/development.sqlite3
  timeout: 5000
