# Functions that escape, encode and decode text.
models:
  - {function: htmlspecialchars htmlentities, behaviour: escape-html}
  - {function: htmlspecialchars htmlentities, before: 8.1, behaviour: escape-html, with: {quotes: double}}
  - {function: htmlspecialchars_decode html_entity_decode mb_decode_numericentity, decodes: entities}
  # A tag that it is told to allow keeps its attributes.
  - function: strip_tags
    flows:
      - {flow: 1 -> result, removes: less}
      - {flow: 1 -> result, unless: {2: "-"}}

  - {function: addslashes, removes: unescaped-single-quote unescaped-double-quote}
  - {function: stripslashes, decodes: slashes}
  - {function: stripcslashes, decodes: escapes}
  - {function: addcslashes, behaviour: escape-listed}
  - {function: quotemeta preg_quote sql_regcase, flows: 1 -> result}

  - {function: urlencode rawurlencode, keeps: word punctuation percent}
  - {function: curl_escape, flows: 2 -> result, keeps: word punctuation percent}
  - {function: http_build_query, flows: 1 -> result as data, keeps: word punctuation percent}
  - {function: urldecode rawurldecode, decodes: percent}
  - {function: curl_unescape, flows: 2 -> result, decodes: percent}

  # The padding and the two signs of Base64 break out of nothing worth a report.
  - {function: base64_encode bin2hex sodium_bin2hex sodium_bin2base64 metaphone, keeps: word}
  - {function: convert_uuencode str_rot13, flows: 1 -> result}
  - function: >-
      base64_decode hex2bin convert_uudecode quoted_printable_decode mb_decode_mimeheader
      iconv_mime_decode sodium_hex2bin sodium_base642bin gzinflate gzuncompress gzdecode zlib_decode
      bzdecompress
    decodes: opaque
  - {function: iconv_mime_decode_headers, flows: 1 -> result as data, decodes: opaque}
  - {function: gzdeflate gzcompress gzencode zlib_encode bzcompress ob_gzhandler sodium_pad sodium_unpad, flows: 1 -> result}
  - {function: deflate_add inflate_add, flows: 2 -> result}
  - {function: pack, flows: 2+ -> result as data, decodes: opaque}
  - {function: unpack, flows: 2 -> result.each}
  # Nobody without the key chooses what a ciphertext decrypts to, but they may have chosen it before.
  - {function: sodium_crypto_secretbox, keeps: word}
  # These also post what the program chose, for the tasks of on-request.yaml.
  - function: openssl_encrypt
    keeps: word
    flows:
      - 1 -> result
      - {flow: channel(setting) -> channel(cipher-des), when: {2: des des-c* des-ecb des-ofb DES DES-C* DES-ECB DES-OFB}}
      - {flow: channel(setting) -> channel(cipher-triple-des), when: {2: des3 des-ede* DES3 DES-EDE*}}
      - {flow: channel(setting) -> channel(cipher-rc2), when: {2: rc2* RC2*}}
      - {flow: channel(setting) -> channel(cipher-rc4), when: {2: rc4* RC4*}}
      - {flow: channel(setting) -> channel(cipher-blowfish), when: {2: bf* BF*}}
      - flow: channel(setting) -> channel(cipher-aes-ecb)
        when: {2: aes-128-ecb aes-192-ecb aes-256-ecb AES-128-ECB AES-192-ECB AES-256-ECB}
  - {function: md5 md5_file, flows: channel(setting) -> channel(digest-md5)}
  - {function: sha1 sha1_file, flows: channel(setting) -> channel(digest-sha1)}
  - function: hash hash_file
    flows:
      - {flow: channel(setting) -> channel(digest-md2), when: {1: md2 MD2}}
      - {flow: channel(setting) -> channel(digest-md4), when: {1: md4 MD4}}
      - {flow: channel(setting) -> channel(digest-md5), when: {1: md5 MD5}}
      - {flow: channel(setting) -> channel(digest-sha1), when: {1: sha1 SHA1}}
  - {function: rand mt_rand, flows: channel(setting) -> channel(predictable-random), is: textless inert}
  - function: setcookie setrawcookie
    flows:
      - {flow: channel(setting) -> channel(cookie-without-secure), when: {4: "-"}, unless: {3.$secure: ["true", "1", "?"]}}
      - {flow: channel(setting) -> channel(cookie-without-secure), when: {6: ["false", "0", "-"]}, unless: {4: "-"}}
    is: textless
  - {function: openssl_decrypt sodium_crypto_secretbox_open, decodes: opaque}

  - {function: escapeshellarg, removes: single-quote, quote: "'"}
  # It leaves spaces, and quotes that come in pairs.
  - {function: escapeshellcmd, removes: shell-syntax backtick dollar}
  - function: ldap_escape
    flows:
      - {flow: 1 -> result, removes: parenthesis operator}
      - {flow: 1 -> result, removes: operator, when: {3: LDAP_ESCAPE_DN}}

  - {function: json_encode, behaviour: encode-json}
  - function: json_decode
    flows:
      - {flow: 1 -> result as data, decodes: escapes, when: {2: "true"}}
      - {flow: 1 -> result as mixed, decodes: escapes, unless: {2: "true"}}
  - function: serialize igbinary_serialize parse_ini_string yaml_parse yaml_emit token_get_all iptcparse
    flows: 1 -> result as data
  - {function: igbinary_unserialize, flows: 1 -> result as mixed}
  - function: unserialize
    selector: 2
    flows:
      - 1 -> result as mixed
      - {flow: 1 -> channel(any-class), when: {2.$allowed_classes: ["true", "-"]}}
  - {function: print_r, behaviour: dump}
  - {function: var_export, behaviour: dump, with: {quoted: true}}
  - {function: var_dump debug_zval_dump, flows: 1+ -> output as mixed, is: textless}
  - {function: highlight_string, removes: less greater}

  - {function: filter_var, behaviour: filter-value, selector: 2}
  - {function: filter_input, behaviour: filter-input, selector: 3}
  - {function: filter_var_array, behaviour: filter-value}
  - {function: filter_input_array, behaviour: filter-input, first: 0}
  - {function: settype, behaviour: set-type, is: textless}

filters:
  - {filter: FILTER_VALIDATE_INT FILTER_VALIDATE_FLOAT FILTER_VALIDATE_BOOL, keeps: digits, validates: true}
  - {filter: FILTER_VALIDATE_IP FILTER_VALIDATE_MAC, keeps: digits, validates: true}
  # A quoted local part, as in "<b>"@example.com, can hold almost anything.
  - {filter: FILTER_VALIDATE_EMAIL, removes: newline scheme root, validates: true}
  - {filter: FILTER_VALIDATE_REGEXP, validates: true}
  - {filter: FILTER_VALIDATE_URL, removes: space newline, validates: true}
  - {filter: FILTER_SANITIZE_NUMBER_INT FILTER_SANITIZE_NUMBER_FLOAT, keeps: digits}
  - {filter: FILTER_SANITIZE_STRING, removes: less single-quote double-quote}
  - {filter: FILTER_SANITIZE_SPECIAL_CHARS, removes: less greater single-quote double-quote newline}
  - {filter: FILTER_SANITIZE_FULL_SPECIAL_CHARS, removes: less greater single-quote double-quote}
  - {filter: FILTER_SANITIZE_STRING, flag: FILTER_FLAG_NO_ENCODE_QUOTES, removes: less}
  - {filter: FILTER_SANITIZE_FULL_SPECIAL_CHARS, flag: FILTER_FLAG_NO_ENCODE_QUOTES, removes: less greater}
  - {filter: FILTER_VALIDATE_DOMAIN, validates: true}
  - {filter: FILTER_VALIDATE_DOMAIN, flag: FILTER_FLAG_HOSTNAME, keeps: word punctuation}
  - {filter: FILTER_SANITIZE_ENCODED, keeps: word punctuation percent}
  - filter: FILTER_SANITIZE_EMAIL
    keeps: word single-quote backtick ampersand percent dollar separator operator punctuation
  - {filter: FILTER_SANITIZE_URL, removes: space newline}
  - filter: FILTER_SANITIZE_MAGIC_QUOTES FILTER_SANITIZE_ADD_SLASHES
    removes: unescaped-single-quote unescaped-double-quote
  - {filter: FILTER_UNSAFE_RAW}

inputs: {INPUT_GET: $_GET, INPUT_POST: $_POST, INPUT_COOKIE: $_COOKIE, INPUT_SERVER: $_SERVER, INPUT_ENV: $_ENV, INPUT_REQUEST: $_REQUEST}

constants:
  FILTER_SANITIZE_MAGIC_QUOTES: 521
  INPUT_REQUEST: 99
  INPUT_POST: 0
  INPUT_GET: 1
  INPUT_COOKIE: 2
  INPUT_ENV: 4
  INPUT_SERVER: 5
  FILTER_FLAG_NONE: 0
  FILTER_REQUIRE_SCALAR: 33554432
  FILTER_REQUIRE_ARRAY: 16777216
  FILTER_FORCE_ARRAY: 67108864
  FILTER_NULL_ON_FAILURE: 134217728
  FILTER_VALIDATE_INT: 257
  FILTER_VALIDATE_BOOLEAN: 258
  FILTER_VALIDATE_BOOL: 258
  FILTER_VALIDATE_FLOAT: 259
  FILTER_VALIDATE_REGEXP: 272
  FILTER_VALIDATE_DOMAIN: 277
  FILTER_VALIDATE_URL: 273
  FILTER_VALIDATE_EMAIL: 274
  FILTER_VALIDATE_IP: 275
  FILTER_VALIDATE_MAC: 276
  FILTER_DEFAULT: 516
  FILTER_UNSAFE_RAW: 516
  FILTER_SANITIZE_STRING: 513
  FILTER_SANITIZE_STRIPPED: 513
  FILTER_SANITIZE_ENCODED: 514
  FILTER_SANITIZE_SPECIAL_CHARS: 515
  FILTER_SANITIZE_FULL_SPECIAL_CHARS: 522
  FILTER_SANITIZE_EMAIL: 517
  FILTER_SANITIZE_URL: 518
  FILTER_SANITIZE_NUMBER_INT: 519
  FILTER_SANITIZE_NUMBER_FLOAT: 520
  FILTER_SANITIZE_ADD_SLASHES: 523
  FILTER_CALLBACK: 1024
  FILTER_FLAG_ALLOW_OCTAL: 1
  FILTER_FLAG_ALLOW_HEX: 2
  FILTER_FLAG_STRIP_LOW: 4
  FILTER_FLAG_STRIP_HIGH: 8
  FILTER_FLAG_STRIP_BACKTICK: 512
  FILTER_FLAG_ENCODE_LOW: 16
  FILTER_FLAG_ENCODE_HIGH: 32
  FILTER_FLAG_ENCODE_AMP: 64
  FILTER_FLAG_NO_ENCODE_QUOTES: 128
  FILTER_FLAG_EMPTY_STRING_NULL: 256
  FILTER_FLAG_ALLOW_FRACTION: 4096
  FILTER_FLAG_ALLOW_THOUSAND: 8192
  FILTER_FLAG_ALLOW_SCIENTIFIC: 16384
  FILTER_FLAG_PATH_REQUIRED: 262144
  FILTER_FLAG_QUERY_REQUIRED: 524288
  FILTER_FLAG_IPV4: 1048576
  FILTER_FLAG_IPV6: 2097152
  FILTER_FLAG_NO_RES_RANGE: 4194304
  FILTER_FLAG_NO_PRIV_RANGE: 8388608
  FILTER_FLAG_GLOBAL_RANGE: 268435456
  FILTER_FLAG_HOSTNAME: 1048576
  FILTER_FLAG_EMAIL_UNICODE: 1048576
  JSON_HEX_TAG: 1
  JSON_HEX_AMP: 2
  JSON_HEX_APOS: 4
  JSON_HEX_QUOT: 8
  JSON_FORCE_OBJECT: 16
  JSON_NUMERIC_CHECK: 32
  JSON_UNESCAPED_SLASHES: 64
  JSON_PRETTY_PRINT: 128
  JSON_UNESCAPED_UNICODE: 256
  JSON_PARTIAL_OUTPUT_ON_ERROR: 512
  JSON_PRESERVE_ZERO_FRACTION: 1024
  JSON_UNESCAPED_LINE_TERMINATORS: 2048
  JSON_INVALID_UTF8_IGNORE: 1048576
  JSON_INVALID_UTF8_SUBSTITUTE: 2097152
  JSON_THROW_ON_ERROR: 4194304
  ENT_COMPAT: 2
  ENT_QUOTES: 3
  ENT_NOQUOTES: 0
  ENT_IGNORE: 4
  ENT_SUBSTITUTE: 8
  ENT_DISALLOWED: 128
  ENT_HTML401: 0
  ENT_XML1: 16
  ENT_XHTML: 32
  ENT_HTML5: 48
