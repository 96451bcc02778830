# Where PHP's own functions give text a meaning. The database drivers are under packs/, and
# the channels are written by the models there.
tasks:
  - id: xss
    sinks:
      - {function: echo, argument: 1}
      - {channel: response-body, label: the response}

  - id: sqli
    sinks:
      - {channel: sql-part, label: a part of a query}
      - {channel: sql-name, label: the name of a table or a column}

  - id: cmdi
    sinks:
      - {function: exec system passthru shell_exec popen proc_open pcntl_exec expect_popen, argument: 1}
      - {function: ssh2_exec, argument: 2}
      - {function: mail mb_send_mail, argument: 5}
      - {channel: shell-command, label: a shell command}

  - id: codei
    sinks:
      - {function: eval assert, argument: 1}
      - {function: create_function, argument: 1 2}
      - {channel: evaluated-replacement, label: preg_replace() with the flag e}
      - {channel: callable-name, label: the name of a called function or class}
      - {method: ReflectionFunction::__construct, argument: 1}
    sanitisers:
      - {function: var_export}

  - id: file-include
    sinks:
      - {function: include virtual, argument: 1}
      - {channel: template-path, label: a template's path}

  - id: path-traversal
    sinks:
      - argument: 1
        function: >-
          fopen file file_get_contents file_put_contents readfile unlink mkdir rmdir touch chmod
          chown chgrp opendir scandir dir glob chdir parse_ini_file highlight_file show_source
          php_strip_whitespace gzopen gzfile readgzfile bzopen simplexml_load_file
        method: >-
          SplFileObject::__construct DirectoryIterator::__construct ZipArchive::open
          ZipArchive::extractTo ZipArchive::addFile DOMDocument::load DOMDocument::loadHTMLFile
          DOMDocument::save
      - {function: copy rename link symlink, argument: 1 2}
      - {function: move_uploaded_file imagepng imagejpeg imagegif imagewebp, argument: 2}
      - {channel: file-path, label: a file's path}

  - id: ldapi
    sinks:
      - {function: ldap_search ldap_list ldap_read, argument: 3}
      - {channel: ldap-name, label: the base of an LDAP search}
      - {function: ldap_delete ldap_modify ldap_mod_add ldap_mod_del ldap_mod_replace, argument: 2}

  - id: xpathi
    sinks:
      - {method: "DOMXPath::query DOMXPath::evaluate", argument: 1}
      - {method: "SimpleXMLElement::xpath", argument: 1, unknown-receiver: true}
      - {function: xpath_eval, argument: 2}

  - id: open-redirect
    sinks:
      - {function: header, argument: 1, language: header}
      - {channel: response-header, label: a header, language: header}
      - {channel: redirect-target, label: a redirect}

  - id: ssrf
    sinks:
      - argument: 1
        function: >-
          curl_init get_headers get_meta_tags file_get_contents fopen file readfile copy
          getimagesize simplexml_load_file
        method: SoapClient::__construct
      - {function: curl_setopt, argument: 3, when: CURLOPT_URL CURLOPT_PROXY}
      - {function: fsockopen pfsockopen stream_socket_client ftp_connect ftp_ssl_connect, argument: 1}
      - {channel: request-url, label: the URL of a request}
    sanitisers:
      - {function: realpath}

  - id: unserialize
    sinks:
      # Only calls that do not limit the classes.
      - {function: unserialize, argument: 1, when: "-"}
      - {channel: any-class, label: unserialize()}
      - {function: igbinary_unserialize session_decode, argument: 1}
    sanitisers:
      - {function: serialize igbinary_serialize}
