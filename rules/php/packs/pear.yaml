# PEAR's database layers: DB, MDB2 and DB_DataObject. What a query returns comes from the database.
framework: {name: pear, defines: DB_common MDB2_Driver_Common, signs: MDB2 DB_common DB_FETCHMODE_ASSOC}

models:
  - {method: &distinctive queryOne queryRow queryCol queryAll limitQuery getOne getRow getCol getAssoc,
     flows: 1 -> channel(sql-part), if-used: true}

classes:
  # An error holds its message and its details. Unless the program asks for more, it is only returned.
  - class: PEAR
    methods:
      - {method: raiseError throwError, flows: 1 5 -> result as mixed, returns: PEAR_Error}
      - {method: isError pushErrorHandling popErrorHandling staticPushErrorHandling staticPopErrorHandling, is: textless}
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
  # It quotes the fields of a record, but takes clauses as they are.
  - class: DB_DataObject
    methods:
      - {method: escape, removes: unescaped-single-quote}
      - {method: _quote, removes: unescaped-single-quote, quote: "'"}
      - {method: get find fetch fetchRow, flows: channel(database-row) -> this, is: textless}
      - {method: &clauses whereAdd selectAdd orderBy groupBy having query _query, is: textless}
      - {method: count, flows: 1 -> channel(sql-part), is: textless}
      - {method: insert update delete limit joinAdd selectAs validate free debug _connect _build_condition, is: textless}
      - {method: getDatabaseConnection, returns: MDB2_Driver_Common}
      - {method: getDatabaseResult, returns: MDB2_Result_Common}
      - {method: table keys sequenceKey links database databaseStructure getAllSchemas raiseError}
  - class: DB_DataObject_Generator
    methods: [{method: getProxyFull getProxyPartial, returns: DB_DataObject}]

sources:
  - {kind: database, class: *connections, method: queryOne queryRow queryCol queryAll getOne getRow getCol getAll getAssoc}
  - {kind: database, class: *results, method: fetchRow fetchOne fetchCol fetchAll}

tasks:
  - id: sqli
    sinks:
      - {class: DB_DataObject, method: *clauses, argument: 1}
      - {class: *connections, method: *distinctive, argument: 1}
      - {class: *connections, method: query exec prepare standaloneQuery simpleQuery getAll execParam, argument: 1}
