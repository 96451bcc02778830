# PDO. What a query returns comes from the database, not from the query or its parameters.
models:
  - {method: query prepare, returns: AnyDriver\Statement}

classes:
  # What an object of unknown class makes of a query.
  - {class: AnyDriver\Statement, extends: PDOStatement mysqli_stmt mysqli_result SQLite3Result}
  - class: PDO
    methods:
      - {method: quote, removes: unescaped-single-quote, quote: "'", unknown-receiver: true}
      - {method: query prepare, returns: PDOStatement}
      - {method: connect, returns: PDO}
      - {method: lastInsertId, unknown-receiver: true}
      - {method: "*"}
  - {class: Pdo\Mysql Pdo\Pgsql Pdo\Sqlite, extends: PDO}
  - class: PDOStatement
    methods:
      - {method: bindValue bindParam rowCount, is: textless, unknown-receiver: true}
      - {method: bindColumn, flows: channel(database-row) -> 2, is: textless}
      - {method: fetchAll fetchColumn fetchObject, unknown-receiver: true}
      - {method: "*"}

sources:
  - {kind: database, class: PDOStatement, method: fetch fetchAll fetchColumn fetchObject, unknown-receiver: true}
  - {kind: database, method: "PDO::query"}

tasks:
  - id: sqli
    sinks:
      - {class: PDO, method: query exec prepare, argument: 1, unknown-receiver: true}
