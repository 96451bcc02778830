# SQLite3, and the sqlite_ functions that PHP 5.4 removed.
models:
  - {function: sqlite_escape_string, removes: unescaped-single-quote}
  - function: >-
      sqlite_open sqlite_popen sqlite_query sqlite_exec sqlite_array_query sqlite_single_query
      sqlite_unbuffered_query sqlite_fetch_array sqlite_fetch_all sqlite_fetch_object
      sqlite_fetch_single sqlite_num_rows

classes:
  - class: SQLite3
    methods:
      - {method: escapeString, removes: unescaped-single-quote, unknown-receiver: true}
      - {method: query, returns: SQLite3Result}
      - {method: prepare, returns: SQLite3Stmt}
      - {method: querySingle, unknown-receiver: true}
      - {method: "*"}
  - class: SQLite3Stmt
    methods:
      - {method: execute, returns: SQLite3Result}
      - {method: "*"}
  - class: SQLite3Result
    methods: [{method: "*"}]

sources:
  - kind: database
    function: sqlite_fetch_array sqlite_fetch_all sqlite_fetch_object sqlite_fetch_single sqlite_array_query
  - {kind: database, method: "SQLite3Result::fetchArray SQLite3::querySingle", unknown-receiver: true}

tasks:
  - id: sqli
    sinks:
      - {class: SQLite3, method: query exec prepare, argument: 1}
      - {method: "SQLite3::querySingle", argument: 1, unknown-receiver: true}
      - function: sqlite_query sqlite_exec sqlite_array_query sqlite_single_query sqlite_unbuffered_query
        argument: 1 2
