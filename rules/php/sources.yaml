# Where outside data enters a plain PHP program.
variables:
  $_SESSION: {persists: true}
  $_SERVER:
    standard-keys: >-
      DOCUMENT_ROOT HTTPS HTTP_HOST PHP_SELF REMOTE_ADDR REMOTE_USER REQUEST_METHOD REQUEST_TIME
      REQUEST_URI SCRIPT_FILENAME SCRIPT_NAME SERVER_ADDR SERVER_NAME SERVER_PORT SERVER_PROTOCOL
      SERVER_SOFTWARE
  $_FILES: {record-fields: name type full_path}

sources:
  - variable: $_GET $_POST $_REQUEST $_COOKIE $_FILES
  - variable: $HTTP_RAW_POST_DATA
  - variable: $_SERVER
    key: HTTP_* QUERY_STRING REDIRECT_QUERY_STRING CONTENT_TYPE PHP_AUTH_USER PHP_AUTH_PW PHP_AUTH_DIGEST ?
  # Web servers refuse a Host header that is not a host name.
  - {variable: $_SERVER, key: HTTP_HOST, keeps: digits}
  # These start with a path on this site.
  - {variable: $_SERVER, key: REQUEST_URI PATH_INFO ORIG_PATH_INFO UNENCODED_URL, removes: scheme root}
  # The server has resolved any ../ in these.
  - variable: $_SERVER
    key: PHP_SELF PATH_TRANSLATED REDIRECT_URL SCRIPT_URL SCRIPT_URI
    removes: scheme root climb
  - {channel: request-headers, label: the request's headers}
  - {function: file_get_contents file fopen, method: "SplFileObject::__construct", when: "php://input"}
  - function: getenv
    when: QUERY_STRING HTTP_USER_AGENT HTTP_REFERER HTTP_COOKIE HTTP_X_FORWARDED_FOR HTTP_CLIENT_IP
  - {function: getenv, when: REQUEST_URI PATH_INFO, removes: scheme root}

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
