# mysqli, and the mysql_ functions that PHP 7 removed.
models:
  - function: mysql_real_escape_string mysql_escape_string
    removes: unescaped-single-quote unescaped-double-quote newline
  - function: mysqli_real_escape_string mysqli_escape_string
    flows: 2 -> result
    removes: unescaped-single-quote unescaped-double-quote newline

  # The server quotes a statement that it cannot parse.
  - {function: mysql_query mysql_unbuffered_query, flows: 1 -> state(sql-error), decodes: complaint}
  - function: mysql_db_query mysqli_query mysqli_execute_query mysqli_real_query mysqli_multi_query
    flows: 2 -> state(sql-error)
    decodes: complaint
    returns: mysqli_result
  - {function: mysql_error mysqli_error, flows: state(sql-error) -> result as text}

  - {function: mysqli_connect mysqli_init, returns: mysqli}
  - {function: mysqli_prepare mysqli_stmt_init, returns: mysqli_stmt}
  - {function: mysqli_stmt_get_result mysqli_store_result mysqli_use_result, returns: mysqli_result}
  - {function: mysqli_stmt_bind_result, flows: channel(database-row) -> 2+, is: textless}
  - function: >-
      mysql_connect mysql_pconnect mysql_fetch_array mysql_fetch_assoc mysql_fetch_row
      mysql_fetch_object mysql_fetch_field mysql_fetch_lengths mysql_result mysql_field_name
      mysql_field_type mysql_field_table mysql_field_flags mysql_list_dbs mysql_list_tables
      mysql_list_fields mysql_list_processes mysql_db_name mysql_tablename mysql_info mysql_stat
      mysql_client_encoding mysql_get_client_info mysql_get_host_info mysql_get_server_info
  - is: textless
    function: >-
      mysql_select_db mysql_close mysql_errno mysql_num_rows mysql_numrows mysql_num_fields
      mysql_affected_rows mysql_insert_id mysql_free_result mysql_data_seek mysql_field_seek
      mysql_field_len mysql_set_charset mysql_ping mysql_create_db mysql_drop_db mysql_thread_id
      mysql_get_proto_info

classes:
  - class: mysqli
    methods:
      - method: real_escape_string escape_string
        removes: unescaped-single-quote unescaped-double-quote newline
        unknown-receiver: true
      - {method: query execute_query store_result use_result, returns: mysqli_result}
      - {method: prepare stmt_init, returns: mysqli_stmt}
      - {method: "*"}
  - class: mysqli_stmt
    methods:
      - {method: bind_param, is: textless, unknown-receiver: true}
      - {method: bind_result, flows: channel(database-row) -> 1+, is: textless, unknown-receiver: true}
      - {method: get_result, returns: mysqli_result}
      - {method: "*"}
  - class: mysqli_result
    methods:
      - {method: fetch_assoc fetch_array fetch_row fetch_object fetch_all fetch_column, unknown-receiver: true}
      - {method: "*"}

sources:
  - kind: database
    function: >-
      mysql_fetch_array mysql_fetch_assoc mysql_fetch_row mysql_fetch_object mysql_result
      mysqli_fetch_array mysqli_fetch_assoc mysqli_fetch_row mysqli_fetch_object mysqli_fetch_all
      mysqli_fetch_column
  - kind: database
    class: mysqli_result
    method: fetch_assoc fetch_array fetch_row fetch_object fetch_all fetch_column
    unknown-receiver: true
  - {kind: database, method: "mysqli::query mysqli::execute_query mysqli_stmt::get_result"}
  - {kind: database, channel: database-row, label: a database row}

tasks:
  - id: sqli
    sinks:
      - {function: mysql_query mysql_unbuffered_query, argument: 1}
      - argument: 2
        function: >-
          mysql_db_query mysqli_query mysqli_real_query mysqli_multi_query mysqli_execute_query
          mysqli_prepare mysqli_stmt_prepare
      - {method: "mysqli::query mysqli::prepare mysqli_stmt::prepare", argument: 1}
      - {class: mysqli, method: real_query multi_query execute_query, argument: 1, unknown-receiver: true}
