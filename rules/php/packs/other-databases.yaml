# SQL Server, Oracle, ODBC, Db2 and Firebird.
models:
  - function: >-
      mssql_connect mssql_query mssql_num_rows sqlsrv_connect sqlsrv_query sqlsrv_prepare
      oci_connect oci_parse oci_execute oci_bind_by_name odbc_connect odbc_exec odbc_prepare
      odbc_execute db2_connect db2_exec db2_prepare ibase_connect ibase_query
  - function: &fetches >-
      mssql_fetch_array mssql_fetch_assoc mssql_fetch_row mssql_fetch_object sqlsrv_fetch_array
      sqlsrv_fetch_object oci_fetch_array oci_fetch_assoc oci_fetch_row oci_fetch_object
      odbc_fetch_array odbc_result db2_fetch_assoc db2_fetch_array ibase_fetch_assoc

sources:
  - {kind: database, function: *fetches}

tasks:
  - id: sqli
    sinks:
      - {function: mssql_query, argument: 1}
      - {function: sqlsrv_query sqlsrv_prepare oci_parse odbc_exec odbc_prepare db2_exec db2_prepare ibase_query, argument: 2}
