# CodeIgniter's query builder keeps its clauses in the connection until a statement is sent.
storage:
  - {class: &db CodeIgniter\Database\ConnectionInterface, method: query simple_query simpleQuery, sql: "{1}", values: 2, gives: handle}
  - {class: *db, method: "*", sql: "{this}", gives: part}
  - {class: *db, method: table, sql: "FROM {1}", gives: part, kept-in: latest}
  - {class: *db, method: dbprefix protect_identifiers prefixTable, sql: "{1}", gives: part}
  - {class: *db, method: select, sql: "{latest} SELECT {1}", gives: part, kept-in: latest}
  - {class: *db, method: from join, sql: "{latest} JOIN {1}", gives: part, kept-in: latest}
  - {class: *db, method: set, sql: "{latest} SET {1} = '{2}'", gives: part, kept-in: latest}
  - {class: *db, method: result result_array result_object getResult getResultArray getResultObject, sql: "{this}", gives: rows, by-name: true}
  - {class: *db, method: row row_array row_object first_row unbuffered_row getRow getRowArray getRowObject getFirstRow, sql: "{this}", gives: row, by-name: true}

  # Version 3 names the table in the call that sends the statement.
  - {class: CI_DB, method: get get_where, sql: "{latest} FROM {1}", gives: handle}
  - {class: CI_DB, method: insert update replace, sql: "UPDATE {1} {latest}", record: 2}
  - {class: CI_DB, method: insert_batch update_batch, sql: "UPDATE {1} {latest}", record: 2.each}

  # Version 4
  - {entity: CodeIgniter\Model, table: table, fillable: allowedFields}
  - {class: *db, method: get getWhere, sql: "{latest}", gives: handle}
  - {class: *db, method: insert update replace, sql: "{latest}", record: 1}
  - {class: *db, method: findAll paginate, sql: "{this} {latest}", gives: rows, by-name: true}
  - {class: *db, method: find first, sql: "{this} {latest}", gives: row, by-name: true}
  - {class: CodeIgniter\Model, method: insert save replace, sql: "{this}", record: 1}
  - {class: CodeIgniter\Model, method: update, sql: "{this}", record: 2}
