# PEAR's database layers, DB and MDB2. What a query returns comes from the database.
framework: {name: pear, defines: DB_common MDB2_Driver_Common, signs: MDB2 DB_common DB_FETCHMODE_ASSOC}

models:
  - {method: &distinctive queryOne queryRow queryCol queryAll limitQuery getOne getRow getCol getAssoc,
     flows: 1 -> channel(sql-part), if-used: true}

classes:
  - class: MDB2
    methods:
      - {method: connect factory singleton, returns: MDB2_Driver_Common}
      - {method: isError isConnection isResult, is: textless}
  - class: PEAR\DB
    methods:
      - {method: connect factory, returns: DB_common}
      - {method: isError isConnection isManip, is: textless}
  - {class: DB, extends: PEAR\DB}

  - class: &connections DB_common MDB2_Driver_Common MDB2_Extended
    fields: {extended: MDB2_Extended}
    methods:
      - {method: quote quoteSmart, removes: unescaped-single-quote, quote: "'"}
      - {method: escape escapeSimple quoteString, removes: unescaped-single-quote}
      - {method: quoteIdentifier, removes: backtick, quote: "`"}
      - {method: escapePattern modifyLimitQuery subSelect, flows: 1 -> result}
      - {method: query limitQuery standaloneQuery execute, returns: MDB2_Result_Common}
      - {method: prepare autoPrepare, returns: MDB2_Statement_Common}
      - {method: autoExecute, flows: 1 2.keys 4 -> channel(sql-part)}
      - {method: "*"}
  - class: MDB2_Statement_Common
    methods:
      - {method: execute, returns: MDB2_Result_Common}
      - {method: "*"}
  - class: &results DB_result MDB2_Result_Common
    methods:
      - {method: fetchInto, flows: channel(database-row) -> 1, is: textless}
      - {method: "*"}

sources:
  - {kind: database, class: *connections, method: queryOne queryRow queryCol queryAll getOne getRow getCol getAll getAssoc}
  - {kind: database, class: *results, method: fetchRow fetchOne fetchCol fetchAll}

tasks:
  - id: sqli
    sinks:
      - {class: *connections, method: *distinctive, argument: 1}
      - {class: *connections, method: query exec prepare standaloneQuery simpleQuery getAll execParam, argument: 1}
