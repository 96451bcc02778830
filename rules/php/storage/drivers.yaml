# PHP's own database extensions. docs/stored-flows.md explains the keys.
storage:
  # PDO, and whatever an object of unknown class makes of the same names.
  - {class: PDO, method: query prepare, unknown-receiver: true, sql: "{1}", gives: handle, row-at: each}
  - {class: PDO SQLite3, method: exec, unknown-receiver: true, sql: "{1}"}
  - {class: PDOStatement mysqli_stmt SQLite3Stmt, method: execute, unknown-receiver: true, sql: "{this}", values: 1, gives: handle}
  - {class: PDOStatement SQLite3Stmt, method: bindValue, unknown-receiver: true, sql: "{this}", key: 1, first: 1, value: 2}
  - {class: PDOStatement SQLite3Stmt, method: bindParam, unknown-receiver: true, sql: "{this}", key: 1, first: 1, value: 2, by-reference: true}
  - {class: PDOStatement, method: bindColumn, sql: "{this}", key: 1, first: 1, gives: arguments, values: 2}
  - {class: PDOStatement, method: fetch fetchObject, unknown-receiver: true, sql: "{this}", gives: row}
  - {class: PDOStatement, method: fetchAll, unknown-receiver: true, sql: "{this}", gives: rows}
  - {class: PDOStatement mysqli_result, method: fetchColumn fetch_column, unknown-receiver: true, sql: "{this}", key: 1, gives: value}

  # mysqli
  - {class: mysqli, method: query prepare, sql: "{1}", gives: handle, row-at: each}
  - {class: mysqli, method: execute_query, unknown-receiver: true, sql: "{1}", values: 2, gives: handle, row-at: each}
  - {class: mysqli, method: real_query multi_query, unknown-receiver: true, sql: "{1}", kept-in: latest}
  - {class: mysqli, method: store_result use_result, function: mysqli_store_result mysqli_use_result, sql: "{latest}", gives: handle}
  - {class: mysqli_stmt, method: prepare, sql: "{1}", kept-in: this}
  - {class: mysqli_stmt, method: bind_param, unknown-receiver: true, sql: "{this}", values: 2+, by-reference: true}
  - {class: mysqli_stmt, method: bind_result, unknown-receiver: true, sql: "{this}", gives: arguments, values: 1+}
  - {class: mysqli_stmt, method: get_result, unknown-receiver: true, sql: "{this}", gives: handle, row-at: each}
  - {class: mysqli_result, method: fetch_assoc fetch_object, unknown-receiver: true, sql: "{this}", gives: row, by-name: true}
  - {class: mysqli_result, method: fetch_array fetch_row, unknown-receiver: true, sql: "{this}", gives: row}
  - {class: mysqli_result, method: fetch_all, unknown-receiver: true, sql: "{this}", gives: rows}
  - {function: mysqli_query mysqli_prepare, sql: "{2}", gives: handle, row-at: each}
  - {function: mysqli_execute_query, sql: "{2}", values: 3, gives: handle, row-at: each}
  - {function: mysqli_real_query mysqli_multi_query, sql: "{2}", kept-in: latest}
  - {function: mysqli_stmt_prepare, sql: "{2}", kept-in: 1}
  - {function: mysqli_stmt_bind_param, sql: "{1}", values: 3+, by-reference: true}
  - {function: mysqli_stmt_execute mysqli_execute odbc_execute db2_execute, sql: "{1}", values: 2}
  - {function: mysqli_stmt_bind_result, sql: "{1}", gives: arguments, values: 2+}
  - {function: mysqli_stmt_get_result, sql: "{1}", gives: handle, row-at: each}
  - {function: mysqli_fetch_column, sql: "{1}", key: 2, gives: value}

  # SQLite
  - {class: SQLite3, method: query prepare, sql: "{1}", gives: handle}
  - {class: SQLite3, method: querySingle, unknown-receiver: true, sql: "{1}", gives: value}
  - {class: SQLite3, method: querySingle, unknown-receiver: true, sql: "{1}", gives: row, by-name: true}
  - {class: SQLite3Result, method: fetchArray, unknown-receiver: true, sql: "{this}", gives: row}

  # The connection is an optional first argument of these.
  - {function: &either pg_query pg_exec sqlite_query sqlite_exec, sql: "{1}", gives: handle}
  - {function: *either, sql: "{2}", gives: handle}
  - {function: pg_query_params, sql: "{1}", values: 2, gives: handle}
  - {function: pg_query_params, sql: "{2}", values: 3, gives: handle}
  - {function: pg_prepare, sql: "{3}", kept-in: latest}
  - {function: pg_execute, sql: "{latest}", values: 3, gives: handle}
  - {function: pg_insert pg_update, sql: "INSERT INTO {2}", record: 3}
  - {function: pg_select, sql: "FROM {2}", gives: rows, by-name: true}

  - {function: mysql_query mysql_unbuffered_query mssql_query, sql: "{1}", gives: handle}
  - {function: mysql_db_query oci_parse odbc_exec odbc_prepare db2_exec db2_prepare ibase_query, sql: "{2}", gives: handle}
  - {function: sqlsrv_query sqlsrv_prepare, sql: "{2}", values: 3, gives: handle}
  - {function: oci_bind_by_name, sql: "{1}", key: 2, value: 3, by-reference: true}
  - {function: oci_execute, sql: "{1}"}

  - sql: "{1}"
    gives: row
    by-name: true
    function: >-
      mysql_fetch_assoc mysql_fetch_object mysqli_fetch_assoc mysqli_fetch_object pg_fetch_assoc
      pg_fetch_object mssql_fetch_assoc mssql_fetch_object sqlsrv_fetch_object sqlite_fetch_object
      oci_fetch_assoc oci_fetch_object odbc_fetch_array db2_fetch_assoc ibase_fetch_assoc
  - sql: "{1}"
    gives: row
    function: >-
      mysql_fetch_array mysql_fetch_row mysqli_fetch_array mysqli_fetch_row pg_fetch_array
      pg_fetch_row mssql_fetch_array mssql_fetch_row sqlsrv_fetch_array sqlite_fetch_array
      oci_fetch_array oci_fetch_row db2_fetch_array
  - {function: mysqli_fetch_all pg_fetch_all sqlite_fetch_all, sql: "{1}", gives: rows}
  - {function: mysql_result pg_fetch_result pg_result, sql: "{1}", key: 3, gives: value}
  - {function: odbc_result, sql: "{1}", key: 2, first: 1, gives: value}
