# For calls with named arguments, where the order matters to a model or a sink.
parameters:
  addcslashes chop ltrim rtrim strpbrk trim: string characters
  array_change_key_case: array case
  array_chunk: array length preserve_keys
  array_column: array column_key index_key
  array_combine: keys values
  array_diff array_diff_assoc array_diff_key array_intersect array_intersect_assoc array_intersect_key: array arrays
  array_diff_uassoc array_diff_ukey array_intersect_uassoc array_intersect_ukey array_udiff array_udiff_assoc array_udiff_uassoc array_uintersect array_uintersect_assoc array_uintersect_uassoc: array rest
  array_fill: start_index count value
  array_fill_keys: keys value
  array_filter: array callback mode
  array_key_exists key_exists: key array
  array_keys: array filter_value strict
  array_map: callback array arrays
  array_pad: array length value
  array_push array_unshift: array values
  array_rand: array num
  array_reduce: array callback initial
  array_replace array_replace_recursive: array replacements
  array_reverse: array preserve_keys
  array_search in_array: needle haystack strict
  array_slice: array offset length preserve_keys
  array_splice: array offset length replacement
  array_unique rsort sort: array flags
  array_walk array_walk_recursive: array callback arg
  assert: assertion description
  base64_decode: string strict
  basename: path suffix
  call_user_func call_user_func_array forward_static_call forward_static_call_array register_shutdown_function register_tick_function: callback args
  chgrp: filename group
  chmod: filename permissions
  chown: filename user
  chunk_split: string length separator
  compact: var_name var_names
  copy rename: from to context
  count sizeof: value mode
  count_chars: string mode
  curl_escape curl_unescape: handle string
  curl_setopt: handle option value
  curl_setopt_array: handle options
  date gmdate gmstrftime strftime: format timestamp
  date_format date_interval_format: object format
  dcgettext: domain message category
  dcngettext: domain singular plural count category
  debug_zval_dump max min var_dump: value values
  define: constant_name value case_insensitive
  deflate_add inflate_add: context data flush_mode
  dgettext: domain message
  dir opendir rmdir: directory context
  dirname: path levels
  dngettext: domain singular plural count
  exec: command output result_code
  explode: separator string limit
  extract: array flags prefix
  fgetcsv: stream length separator enclosure escape
  fgets fread gzgets gzread: stream length
  file: filename flags context
  file_get_contents: filename use_include_path context offset length
  file_put_contents: filename data flags context
  filter_input: type var_name filter options
  filter_input_array: type options add_empty
  filter_var: value filter options
  filter_var_array: array options add_empty
  fopen: filename mode use_include_path context
  fscanf: stream format vars
  fsockopen pfsockopen: hostname port error_code error_message timeout
  ftp_connect ftp_ssl_connect: hostname port timeout
  get_headers: url associative context
  get_meta_tags gzfile readgzfile: filename use_include_path
  getenv: name local_only
  getimagesize: filename image_info
  glob: pattern flags
  grapheme_extract: haystack size type offset next
  grapheme_stristr grapheme_strstr: haystack needle beforeNeedle
  grapheme_substr substr: string offset length
  gzcompress gzdeflate gzencode: data level encoding
  gzdecode gzinflate gzuncompress zlib_decode: data max_length
  gzopen: filename mode use_include_path
  hash_equals: known_string user_string
  hash_hmac: algo data key binary
  header: header replace response_code
  hebrev: string max_chars_per_line
  highlight_file show_source: filename return
  highlight_string: string return
  html_entity_decode: string flags encoding
  htmlentities htmlspecialchars: string flags encoding double_encode
  htmlspecialchars_decode: string flags
  http_build_query: data numeric_prefix arg_separator encoding_type
  iconv: from_encoding to_encoding string
  iconv_mime_decode mb_convert_case mb_convert_kana: string mode encoding
  iconv_mime_decode_headers: headers mode encoding
  iconv_mime_encode: field_name field_value options
  iconv_substr: string offset length encoding
  idn_to_ascii idn_to_utf8: domain flags variant idna_info
  imagegif: image file
  imagejpeg imagewebp: image file quality
  imagepng: image file quality filters
  implode join: separator array
  iterator_to_array: iterator preserve_keys
  json_decode: json associative depth flags
  json_encode: value flags depth
  ldap_delete: ldap dn controls
  ldap_escape: value ignore flags
  ldap_explode_dn: dn with_attrib
  ldap_list ldap_read ldap_search: ldap base filter attributes attributes_only sizelimit timelimit deref controls
  ldap_mod_add ldap_mod_del ldap_mod_replace ldap_modify: ldap dn entry controls
  link symlink: target link
  mail mb_send_mail: to subject message additional_headers additional_params
  mb_convert_encoding: string to_encoding from_encoding
  mb_convert_variables: to_encoding from_encoding var vars
  mb_decode_numericentity: string map encoding
  mb_encode_mimeheader: string charset transfer_encoding newline indent
  mb_encode_numericentity: string map encoding hex
  mb_ereg mb_eregi: pattern string matches
  mb_ereg_replace mb_eregi_replace: pattern replacement string options
  mb_ereg_replace_callback: pattern callback string options
  mb_output_handler: string status
  mb_parse_str parse_str: string result
  mb_scrub mb_strlen mb_strtolower mb_strtoupper: string encoding
  mb_split: pattern string limit
  mb_str_split: string length encoding
  mb_strcut mb_substr: string start length encoding
  mb_strimwidth: string start width trim_marker encoding
  mb_stripos mb_strpos: haystack needle offset encoding
  mb_stristr mb_strrchr mb_strrichr mb_strstr: haystack needle before_needle encoding
  metaphone: string max_phonemes
  mkdir: directory permissions recursive context
  move_uploaded_file: from to
  msgfmt_create: locale pattern
  msgfmt_format: formatter values
  msgfmt_format_message: locale pattern values
  msgfmt_parse: formatter string
  msgfmt_parse_message: locale pattern message
  mysqli_escape_string mysqli_real_escape_string: mysql string
  mysqli_execute_query: mysql query params
  mysqli_multi_query mysqli_prepare mysqli_real_query: mysql query
  mysqli_query: mysql query result_mode
  mysqli_stmt_bind_result: statement vars
  mysqli_stmt_prepare: statement query
  ngettext: singular plural count
  nl2br: string use_xhtml
  normalizer_normalize: string form
  number_format: num decimals decimal_separator thousands_separator
  ob_gzhandler: data flags
  ob_start: callback chunk_size flags
  openssl_decrypt: data cipher_algo passphrase options iv tag aad
  openssl_encrypt: data cipher_algo passphrase options iv tag aad tag_length
  pack printf sprintf vprintf vsprintf: format values
  parse_ini_file: filename process_sections scanner_mode
  parse_ini_string: ini_string process_sections scanner_mode
  parse_url: url component
  passthru system: command result_code
  pathinfo: path flags
  pcntl_exec: path args env_vars
  pg_escape_bytea pg_escape_identifier pg_escape_literal pg_escape_string: connection string
  pg_exec pg_query pg_send_query: connection query
  pg_prepare pg_send_prepare: connection statement_name query
  pg_query_params pg_send_query_params: connection query params
  popen: command mode
  preg_filter preg_replace: pattern replacement subject limit count
  preg_grep: pattern array flags
  preg_match preg_match_all: pattern subject matches flags offset
  preg_quote: str delimiter
  preg_replace_callback: pattern callback subject limit count flags
  preg_replace_callback_array: pattern subject limit count flags
  preg_split: pattern subject limit flags
  print_r var_export: value return
  proc_open: command descriptor_spec pipes cwd env_vars options
  readfile: filename use_include_path context
  scandir: directory sorting_order context
  settype: var type
  simplexml_import_dom: node class_name
  simplexml_load_file: filename class_name options namespace_or_prefix is_prefix
  simplexml_load_string: data class_name options namespace_or_prefix is_prefix
  sodium_base642bin: string id ignore
  sodium_bin2base64: string id
  sodium_crypto_secretbox: message nonce key
  sodium_crypto_secretbox_open: ciphertext nonce key
  sodium_hex2bin: string ignore
  sodium_pad sodium_unpad: string block_size
  sscanf: string format vars
  str_contains str_starts_with strrchr: haystack needle
  str_getcsv: string separator enclosure escape
  str_ireplace str_replace: search replace subject count
  str_pad: string length pad_string pad_type
  str_repeat: string times
  str_split: string length
  str_word_count: string format characters
  strcasecmp strcmp: string1 string2
  strchr stristr strstr: haystack needle before_needle
  stream_get_contents: stream length offset
  stream_get_line: stream length ending
  stream_socket_client: address error_code error_message timeout flags context
  strip_tags: string allowed_tags
  stripos strpos: haystack needle offset
  strncasecmp strncmp: string1 string2 length
  strtok: string token
  strtr: string from to
  substr_replace: string replace offset length
  tempnam: directory prefix
  token_get_all: code flags
  touch: filename mtime atime
  transliterator_transliterate: transliterator string start end
  ucwords: string separators
  uniqid: prefix more_entropy
  unlink: filename context
  unpack: format string offset
  unserialize: data options
  usort: array callback
  wordwrap: string width break cut_long_words
  xml_parse_into_struct: parser data values index
  zlib_encode: data encoding level
