# Files, processes, the network and XML. What is read does not derive from the name that was opened.
models:
  - {function: file_get_contents file, selector: 1, behaviour: read-file}
  - {function: fopen, selector: 1, behaviour: open-file}
  - {function: unlink mkdir rmdir copy rename readfile, behaviour: warn-of-path, is: textless}
  - {function: scandir opendir, behaviour: warn-of-path}
  - {function: error_get_last, behaviour: last-warning}
  - function: fwrite fputs
    flows:
      - {flow: 2 -> output, when: {1: "php://output"}}
      - {flow: state(memory-stream) 2 -> state(memory-stream), when: &in_memory {1: "php://memory php://temp*"}}
    is: textless
  - function: fputcsv
    flows:
      - {flow: 2.each -> output, when: {1: "php://output"}}
      - {flow: state(memory-stream) 2.each -> state(memory-stream), when: *in_memory}
    is: textless
  - function: >-
      fread fgets fgetc fgetss stream_get_contents stream_get_line gzread gzgets gzgetc gzgetss
      bzread
    flows: [1 -> result, {flow: state(memory-stream) -> result, when: *in_memory}]
  - {function: fgetcsv, flows: 1 -> result.each}
  - {function: fscanf, behaviour: scan}
  - {function: fpassthru gzpassthru, flows: 1 -> output, is: textless}
  - function: file_put_contents
    flows: {flow: 2 -> output, when: {1: "php://output"}}
    is: textless
  - {function: tempnam, flows: 1 -> result}
  - {function: dir, returns: Directory}

  - {function: exec, flows: 2 -> 2; channel(command-output) -> 2.each}
  - {function: proc_open, flows: channel(command-output) -> 3.each}

  - {function: curl_setopt, selector: 2, is: textless}
  - {function: curl_setopt_array, flows: 2.$10002 -> channel(request-url), is: textless}

  - function: simplexml_load_string
    behaviour: if-flagged
    first: 3
    with: &noent {bit: 2}
    flows: [1 -> channel(xml-with-entities), 1 -> result as mixed]
    returns: SimpleXMLElement
  - {function: simplexml_import_dom, flows: 1 -> result as mixed, returns: SimpleXMLElement}
  - {function: simplexml_load_file, returns: SimpleXMLElement}
  - {function: dom_import_simplexml, flows: 1 -> result as mixed}
  - {function: xml_parse_into_struct, flows: 2 -> 3 as data, is: textless}
  # A parenthesis means nothing in a distinguished name.
  - {function: ldap_search ldap_list ldap_read, flows: 2 -> channel(ldap-name), removes: parenthesis}
  - {function: ldap_explode_dn ldap_dn2ufn, flows: 1 -> result as data}

  # Extensions that are seldom installed, or gone.
  - function: >-
      bzopen yaml_parse_file expect_popen ssh2_connect ssh2_exec xpath_eval mcrypt_encrypt
      mcrypt_create_iv apc_fetch apcu_fetch imap_open gmp_init gmp_strval xcache_get eaccelerator_get
      wincache_ucache_get
      session_is_registered session_register

classes:
  - {class: SplFileObject DirectoryIterator, extends: SplFileInfo}
  - {class: FilesystemIterator, extends: DirectoryIterator}
  - {class: RecursiveDirectoryIterator, extends: FilesystemIterator}
  - class: SplFileObject
    methods:
      - {method: __construct, selector: 1}
      - {method: fgets fgetc fread fgetcsv current, flows: this -> result as data}
  - class: SplFileInfo
    methods:
      - {method: getBasename getFilename getExtension, flows: this -> result as data, removes: slash scheme}
  - class: Directory ZipArchive SoapClient
    methods: [{method: "*"}]

  - class: SimpleXMLElement
    methods:
      - {method: __construct, flows: 1 -> this as mixed}
      - {method: xpath, flows: this -> result as mixed, unknown-receiver: true}
      - {method: count, is: textless}
  - class: DOMDocument
    methods:
      - method: loadXML
        behaviour: if-flagged
        first: 2
        with: *noent
        flows: [1 -> channel(xml-with-entities), 1 -> this as mixed]
        is: textless
      - {method: loadHTML, flows: 1 -> this as mixed, is: textless}
      - {method: load loadHTMLFile save, is: textless}
      - {method: createTextNode, removes: less greater}
      - {method: getElementById getElementsByTagName, flows: this -> result as mixed}
  - class: DOMXPath
    methods:
      - {method: __construct, flows: 1 -> this as mixed}
      - {method: query evaluate, flows: this -> result as mixed}

sources:
  - kind: database
    function: ldap_get_entries ldap_get_values ldap_get_attributes ldap_get_dn apc_fetch apcu_fetch xcache_get eaccelerator_get wincache_ucache_get

# So that curl_setopt_array's options are told apart.
constants:
  CURLOPT_URL: 10002
  CURLOPT_POST: 47
  CURLOPT_POSTFIELDS: 10015
  CURLOPT_HTTPHEADER: 10023
  CURLOPT_USERAGENT: 10018
  CURLOPT_REFERER: 10016
  CURLOPT_COOKIE: 10022
  CURLOPT_USERPWD: 10005
  CURLOPT_USERNAME: 10173
  CURLOPT_PASSWORD: 10174
  CURLOPT_CUSTOMREQUEST: 10036
  CURLOPT_TIMEOUT: 13
  CURLOPT_CONNECTTIMEOUT: 78
  CURLOPT_PORT: 3
  CURLOPT_RANGE: 10007
  CURLOPT_ENCODING: 10102
  CURLOPT_INFILE: 10009
  CURLOPT_FILE: 10001
