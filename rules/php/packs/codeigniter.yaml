# CodeIgniter 3 and 4. Segments of the URL are no source: both versions admit few characters in them.
marker: _stringify_attributes

models:
  - {function: get_instance, returns: CI_Controller, is: fallback}
  - {function: db_connect, returns: CodeIgniter\Database\ConnectionInterface, is: fallback}
  - {function: html_escape esc, removes: less greater single-quote double-quote, is: fallback}
  - {function: set_value, flows: channel(request-input) 2 -> result, removes: less greater single-quote double-quote, is: fallback}
  - {function: show_404 show_error, is: exiting fallback}

classes:
  - class: CI_Controller CI_Model
    fields: {input: CI_Input, db: CI_DB, load: CI_Loader, output: CI_Output, security: CI_Security, uri: CI_URI, session: CI_Session, config: CI_Config}
    methods:
      - {method: get_instance, returns: CI_Controller}
      - {method: __construct __get}
  - class: CI_Input
    methods:
      - method: get post get_post post_get cookie input_stream get_request_header
        flows:
          - {flow: channel(request-input) -> result, unless: {2: "true"}}
          # Its filter disarms tags, and leaves quotes alone.
          - {flow: channel(request-input) -> result, when: {2: "true"}, removes: less greater}
      - {method: user_agent request_headers, flows: channel(request-input) -> result}
      - {method: "*"}
  - class: CI_Security
    methods:
      - {method: xss_clean, removes: less greater}
      - {method: sanitize_filename, removes: slash backslash less greater single-quote double-quote}
      - {method: "*"}
  - class: CI_Session
    methods:
      - {method: userdata flashdata tempdata, behaviour: session-read}
      - {method: set_userdata set_flashdata set_tempdata, behaviour: session-write}
      - {method: "*"}
  - class: CI_Loader
    methods:
      - {method: database, returns: CI_DB}
      - {method: "*"}
  - class: CI_Output
    methods:
      - {method: set_output append_output, flows: 1 -> channel(response-body), returns: CI_Output}
      - {method: set_content_type, returns: CI_Typed_Output}
      - {method: "*", returns: CI_Output}
  - {class: CI_URI CI_Config CI_Typed_Output, methods: [{method: "*"}]}

  - class: CodeIgniter\Controller
    fields: {request: CodeIgniter\HTTP\IncomingRequest}
    methods: [{method: initController validate validateData}]
  - class: CodeIgniter\HTTP\IncomingRequest
    methods: [{method: "*"}]
  - class: CodeIgniter\Database\Config
    methods: [{method: connect, returns: CodeIgniter\Database\ConnectionInterface}]
  - {class: Config\Database, extends: CodeIgniter\Database\Config}
  - {class: CodeIgniter\Database\BaseConnection, extends: CodeIgniter\Database\ConnectionInterface}
  - class: CodeIgniter\Model
    extends: CodeIgniter\Database\ConnectionInterface
    fields: {db: CodeIgniter\Database\ConnectionInterface}

  # In both versions one model serves the connection, its query builder and its results.
  - class: CodeIgniter\Database\ConnectionInterface
    methods:
      - {method: escape, removes: unescaped-single-quote, quote: "'"}
      - {method: escape_str escape_like_str escapeString escapeLikeString, removes: unescaped-single-quote unescaped-double-quote}
      - {method: "*", returns: CodeIgniter\Database\ConnectionInterface}
  - class: CI_DB
    extends: CodeIgniter\Database\ConnectionInterface
    methods: [{method: insert_id affected_rows num_rows count_all count_all_results, is: textless}]

sources:
  - class: CodeIgniter\HTTP\IncomingRequest
    method: getGet getPost getVar getPostGet getGetPost getCookie getJSON getJsonVar getRawInput getRawInputVar getBody getHeaderLine
  - kind: database
    class: CodeIgniter\Database\ConnectionInterface
    method: result result_array row row_array getResult getResultArray getRow getRowArray find findAll first

tasks:
  - id: sqli
    sinks:
      # Values are escaped if they come apart from their column, in an array or a second argument.
      - class: CodeIgniter\Database\ConnectionInterface
        method: query simple_query simpleQuery where or_where orWhere having or_having orHaving select order_by orderBy
        argument: 1
      - {class: CodeIgniter\Database\ConnectionInterface, method: join get_where getWhere, argument: 2}
