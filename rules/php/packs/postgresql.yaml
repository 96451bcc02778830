# The connection is an optional first argument, so the text may be in either of two places.
models:
  - {function: pg_escape_string pg_escape_bytea, flows: 1 2 -> result, removes: unescaped-single-quote}
  - {function: pg_escape_literal, flows: 1 2 -> result, removes: unescaped-single-quote, quote: "'"}
  - {function: pg_escape_identifier, flows: 1 2 -> result, removes: unescaped-double-quote, quote: '"'}
  - {function: pg_unescape_bytea, decodes: opaque}
  - {function: pg_query pg_exec, flows: 1 2 -> state(sql-error), decodes: complaint}
  - {function: pg_last_error pg_errormessage, flows: state(sql-error) -> result as text}
  # The parameters are an array, and only text reaches the channel.
  - {function: pg_query_params, flows: 1 2 -> channel(postgresql-statement)}

sources:
  - kind: database
    function: >-
      pg_fetch_array pg_fetch_assoc pg_fetch_row pg_fetch_object pg_fetch_all pg_fetch_all_columns
      pg_fetch_result pg_result pg_select pg_copy_to pg_lo_read

tasks:
  - id: sqli
    sinks:
      - {function: pg_query pg_exec, argument: 1 2}
      - {function: pg_send_query pg_send_query_params, argument: 2}
      - {function: pg_prepare pg_send_prepare, argument: 2 3}
      - {channel: postgresql-statement, label: pg_query_params()}
