# CodeIgniter 3 and 4. Segments of the URL are no source: both versions admit few characters in them.
marker: _stringify_attributes
framework: {name: codeigniter, defines: _stringify_attributes, signs: CodeIgniter\ CI_Controller CI_Model}

models:
  - {function: get_instance, returns: CI_Controller, is: fallback}
  - {function: db_connect, returns: CodeIgniter\Database\ConnectionInterface, is: fallback}
  - {function: html_escape esc, removes: less greater single-quote double-quote, is: fallback}
  - {function: set_value, flows: channel(request-input) 2 -> result, removes: less greater single-quote double-quote, is: fallback}
  - {function: url_title, keeps: word, is: fallback}
  - {function: show_404, is: exiting fallback}
  - {function: show_error, flows: 1 1.each 3 -> output, is: exiting fallback}
  - {function: log_message, is: textless fallback}
  - {function: get_cookie, flows: channel(request-input) -> result, is: fallback}
  - function: service
    behaviour: service
    with: {request: CodeIgniter\HTTP\IncomingRequest, response: CodeIgniter\HTTP\ResponseInterface, session: CI_Session}
    is: fallback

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
      - {method: server, behaviour: variable, with: {name: $_SERVER}}
      - {method: __construct ip_address valid_ip is_ajax_request is_cli_request method set_cookie}
      - {method: "*", flows: channel(request-input) -> result}
  - class: CI_Security
    methods:
      - {method: xss_clean, removes: less greater}
      - {method: sanitize_filename, removes: slash backslash less greater single-quote double-quote}
      - {method: entity_decode, decodes: entities}
      - {method: __construct csrf_verify csrf_set_cookie get_csrf_hash get_csrf_token_name get_random_bytes xss_hash}
      - {method: "*", is: passing}
  - class: CI_Session
    methods:
      - {method: userdata flashdata tempdata get getFlashdata, behaviour: session-read}
      - {method: set_userdata set_flashdata set_tempdata set setFlashdata, behaviour: session-write}
      - {method: "*"}
  - class: CI_Loader
    methods:
      - {method: database, returns: CI_DB}
      - {method: "*"}
  - class: CI_Output
    methods:
      - {method: set_output append_output, flows: 1 -> channel(response-body), returns: CI_Output}
      - {method: set_header, flows: 1 -> channel(response-header), returns: CI_Output}
      - {method: set_content_type, returns: CI_Typed_Output}
      - {method: "*", returns: CI_Output}
  - {class: CI_URI CI_Config CI_Typed_Output, methods: [{method: "*"}]}

  - class: CodeIgniter\Controller
    fields: {request: CodeIgniter\HTTP\IncomingRequest, response: CodeIgniter\HTTP\ResponseInterface}
    methods: [{method: initController validate validateData}]
  - {class: CodeIgniter\RESTful\ResourceController CodeIgniter\RESTful\ResourcePresenter, extends: CodeIgniter\Controller}
  - class: CodeIgniter\HTTP\IncomingRequest
    methods:
      - {method: getServer, behaviour: variable, with: {name: $_SERVER}}
      - {method: getFile, returns: CodeIgniter\HTTP\Files\UploadedFile}
      - {method: getUri, returns: Psr\Http\Message\UriInterface}
      - method: &reads getGet getPost getVar getPostGet getGetPost getCookie getJSON getJsonVar getRawInput getRawInputVar getBody getHeaderLine
      - method: >-
          getMethod getIPAddress getLocale getDefaultLocale getProtocolVersion getEnv getPath getFiles
          getFileMultiple is isAJAX isCLI isSecure isValidIP hasHeader negotiate setLocale setGlobal
      - {method: "*", flows: channel(request-input) -> result}
  - class: CodeIgniter\HTTP\Files\UploadedFile
    methods:
      - {method: getName getClientName getClientExtension getClientMimeType, flows: channel(request-input) -> result, removes: climb root}
      - {method: move store, flows: 1 2 -> channel(file-path)}
      - {method: "*"}
  - class: CodeIgniter\HTTP\ResponseInterface
    methods:
      - {method: setBody appendBody, flows: 1 -> channel(response-body), returns: static}
      - {method: redirect, flows: 1 -> channel(redirect-target), returns: static}
      - {method: "*", returns: static}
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
      # Values are escaped if they come apart from their column, unless the last argument is false.
      - method: where or_where orWhere having or_having orHaving set
        flows: {flow: 1.each 2 -> channel(sql-part), when: {3: "false"}}
        returns: static
      - method: where_in or_where_in where_not_in or_where_not_in whereIn orWhereIn whereNotIn orWhereNotIn havingIn
        flows: {flow: 2 2.each -> channel(sql-part), when: {3: "false"}}
        returns: static
      - method: like or_like not_like or_not_like orLike notLike orNotLike
        flows: {flow: 1.each 2 -> channel(sql-part), quote: "'", when: {4: "false"}}
        returns: static
      - method: &rows >-
          result result_array result_object row row_array row_object first_row last_row next_row
          previous_row unbuffered_row custom_result_object custom_row_object getResult getResultArray
          getResultObject getRow getRowArray getRowObject getFirstRow getLastRow getUnbufferedRow find
          findAll findColumn first paginate
      - {method: insertID affectedRows getNumRows countAll countAllResults, is: textless}
      - {method: dbprefix prefixTable protect_identifiers protectIdentifiers escape_identifiers escapeIdentifiers, flows: 1 -> result}
      - {method: "*", returns: CodeIgniter\Database\ConnectionInterface}
  - class: CI_DB
    extends: CodeIgniter\Database\ConnectionInterface
    methods:
      - {method: insert_id affected_rows num_rows count_all count_all_results, is: textless}
      - {method: "*", returns: CI_DB}
  - {class: CI_DB_driver CI_DB_query_builder, extends: CodeIgniter\Database\ConnectionInterface, if-used: true}

sources:
  - class: CodeIgniter\HTTP\IncomingRequest
    method: *reads
  - kind: database
    class: CodeIgniter\Database\ConnectionInterface
    method: *rows

tasks:
  - id: sqli
    sinks:
      # A name that holds a parenthesis or a quote is taken for an expression, and left as it is.
      - class: CodeIgniter\Database\ConnectionInterface
        argument: 1
        method: >-
          query simple_query simpleQuery where or_where orWhere having or_having orHaving select from
          order_by orderBy group_by groupBy select_max select_min select_sum select_avg selectMax
          selectMin selectSum selectAvg where_in whereIn like or_like orLike
      - {class: CI_DB, method: delete, argument: 2}
      - {class: CI_DB, method: update, argument: 3}
      - {class: CodeIgniter\Database\RawSql, method: __construct, argument: 1}
      - {class: CodeIgniter\Database\ConnectionInterface, method: join get_where getWhere, argument: 2}
