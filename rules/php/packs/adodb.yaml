# ADOdb. What a query returns comes from the database, not from the query or its parameters.
models:
  - {function: ADONewConnection NewADOConnection, returns: ADOConnection}

classes:
  - class: ADOConnection
    methods:
      - {method: qStr quote qMagic, removes: unescaped-single-quote, quote: "'"}
      - {method: addQ escape, removes: unescaped-single-quote}
      - {method: q, flows: 1 -> 1, removes: unescaped-single-quote, quote: "'"}
      - {method: concat ifNull substr, flows: 1+ -> result}
      - {method: autoExecute, flows: 1 4 -> channel(sql-part)}
      - {method: "*"}

sources:
  - {kind: database, class: ADOConnection, method: &queries execute query selectLimit pageExecute getAll getArray getAssoc getCol getOne getRow getRandRow limitQuery}

tasks:
  - id: sqli
    sinks:
      - {class: ADOConnection, method: *queries, argument: 1}
      - {class: ADOConnection, method: prepare _execute, argument: 1}
      # The number of seconds may be left out.
      - class: ADOConnection
        method: cacheExecute cacheSelectLimit cacheGetAll cacheGetArray cacheGetAssoc cacheGetCol cacheGetOne cacheGetRow
        argument: 1 2
