# ADOdb. What a query returns comes from the database, not from the query or its parameters.
models:
  - {function: ADONewConnection NewADOConnection, returns: ADOConnection}

classes:
  - class: ADOConnection
    methods:
      - {method: qStr quote qMagic, removes: unescaped-single-quote, quote: "'"}
      - {method: addQ escape, removes: unescaped-single-quote}
      - {method: "*"}

sources:
  - {kind: database, class: ADOConnection, method: &queries execute query selectLimit pageExecute getAll getArray getAssoc getCol getOne getRow}

tasks:
  - id: sqli
    sinks:
      - {class: ADOConnection, method: *queries, argument: 1}
      - {class: ADOConnection, method: prepare, argument: 1}
