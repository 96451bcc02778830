# Where outside data enters a plain PHP program.
variables:
  $_SESSION: {persists: true}
  $_SERVER:
    standard-keys: >-
      DOCUMENT_ROOT HTTPS HTTP_HOST PHP_SELF REMOTE_ADDR REMOTE_USER REQUEST_METHOD REQUEST_TIME
      REQUEST_URI SCRIPT_FILENAME SCRIPT_NAME SERVER_ADDR SERVER_NAME SERVER_PORT SERVER_PROTOCOL
      SERVER_SOFTWARE QUERY_STRING PATH_INFO ORIG_PATH_INFO CONTENT_TYPE PHP_AUTH_USER PHP_AUTH_PW
      REDIRECT_QUERY_STRING REDIRECT_URL PATH_TRANSLATED SCRIPT_URI SCRIPT_URL UNENCODED_URL argv
    other-keys: HTTP_
    word-keys: HTTP_HOST SERVER_ADDR SERVER_NAME SERVER_PORT
  $_FILES:
    record-fields: type full_path
    # PHP keeps only what follows the last slash or backslash.
    limited-fields: {name: {removes: slash backslash}}

sources:
  - variable: $_GET $_POST $_REQUEST $_COOKIE $_FILES
  - variable: $HTTP_RAW_POST_DATA
  - variable: $_SERVER
    key: HTTP_* QUERY_STRING REDIRECT_QUERY_STRING CONTENT_TYPE PHP_AUTH_USER PHP_AUTH_PW PHP_AUTH_DIGEST ?
  # Nobody chooses the Host header of another's browser, and web servers refuse most signs in it.
  - {variable: $_SERVER, key: HTTP_HOST, keeps: digits, not-for: sqli}
  # Nor the headers in which a proxy passes the host on.
  - variable: $_SERVER
    key: HTTP_X_FORWARDED_HOST HTTP_X_FORWARDED_PORT HTTP_X_FORWARDED_PROTO
    keeps: digits
    not-for: sqli cmdi codei path-traversal file-include ssrf unserialize ldapi xpathi
  # These start with a path on this site.
  - {variable: $_SERVER, key: PATH_INFO ORIG_PATH_INFO UNENCODED_URL, removes: scheme root}
  - {variable: $_SERVER, key: REQUEST_URI, removes: scheme root, not-for: open-redirect}
  # The server has resolved any ../ in these.
  - variable: $_SERVER
    key: PHP_SELF PATH_TRANSLATED REDIRECT_URL SCRIPT_URL SCRIPT_URI
    removes: scheme root climb
  - {channel: request-input, label: the request's input}
  - {channel: request-headers, label: the request's headers}
  - {channel: request-uri, label: the request's URL, removes: scheme root}
  - {channel: route-parameter, label: a route's parameter}
  - {channel: uploaded-file, label: the contents of an upload}
  - {function: file_get_contents file fopen, method: "SplFileObject::__construct", when: "php://input", label: "php://input"}
  - function: getenv
    when: QUERY_STRING HTTP_USER_AGENT HTTP_REFERER HTTP_COOKIE HTTP_X_FORWARDED_FOR HTTP_CLIENT_IP
    label: a request header from getenv()
  - {function: getenv, when: REQUEST_URI PATH_INFO, removes: scheme root, label: the request's URL from getenv()}

  - {kind: session, variable: $_SESSION}

  # A handle stands for what is read through it.
  - kind: file
    function: >-
      file_get_contents file fopen gzopen gzfile bzopen parse_ini_file scandir readdir glob
      simplexml_load_file get_meta_tags exif_read_data yaml_parse_file fsockopen pfsockopen
      stream_socket_client socket_read curl_exec curl_multi_getcontent
    method: >-
      SplFileObject::fgets SplFileObject::fgetcsv SplFileObject::fread SplFileObject::current
      Directory::read ZipArchive::getFromName ZipArchive::getFromIndex ZipArchive::getNameIndex

  - {kind: command, function: exec system shell_exec popen}
  - {kind: command, channel: command-output, label: a command's output}

  - {kind: environment, variable: $_ENV $argv}
  - {kind: environment, variable: $_SERVER, key: argv}
  - {kind: environment, function: getenv getopt readline apache_getenv}

tasks:
  - id: sqli
    # A host's name may hold an apostrophe.
    sources: {variable: $_SERVER, key: HTTP_HOST, keeps: word single-quote}
  - id: open-redirect
    # It may start with two slashes, and then names a site as a whole URL does. It cannot add to a host.
    sources: {variable: $_SERVER, key: REQUEST_URI, removes: root}
  # With register_argc_argv, a script that a web server runs gets the query string as its arguments.
  # Only these tasks count that, since most scripts that read them are meant for a terminal.
  - id: cmdi
    sources: &arguments {variable: $_SERVER, key: argv}
  - id: codei
    sources: *arguments
