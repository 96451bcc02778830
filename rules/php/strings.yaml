# Functions that cut, join, search and test text.
models:
  - {function: strspn, behaviour: span, is: textless inert}
  - {function: strcspn, behaviour: span-without, is: textless inert}
  - function: trim ltrim rtrim chop mb_trim mb_ltrim mb_rtrim strval
    flows: 1 -> result
    is: transparent inert
  - function: strtolower strtoupper ucfirst lcfirst ucwords mb_strtolower mb_strtoupper mb_convert_case mb_ucfirst mb_lcfirst
    flows: 1 -> result
    is: transparent inert
  - function: >-
      mb_strcut iconv_substr grapheme_substr grapheme_extract strstr stristr strchr
      strrchr mb_strstr mb_stristr mb_strrchr mb_strrichr grapheme_strstr grapheme_stristr
      str_repeat nl2br hebrev hebrevc utf8_encode utf8_decode mb_convert_kana
      mb_scrub convert_cyr_string normalizer_normalize idn_to_ascii idn_to_utf8 str_increment
      str_decrement mb_output_handler mb_encode_numericentity quoted_printable_encode
      mb_encode_mimeheader count_chars
    flows: 1 -> result
    is: inert
  - {function: strrev str_shuffle, flows: 1 -> result as data, decodes: slashes, is: inert}
  - {function: substr mb_substr, behaviour: substring, flows: 1 -> result, is: inert}
  - {function: strpbrk, behaviour: find-any, flows: 1 -> result, is: inert}
  - function: mb_convert_encoding
    flows: [1 -> result, {flow: 1 -> result, decodes: entities, when: {3: HTML-ENTITIES}}]
    is: inert
  - {function: iconv, flows: 3 -> result, is: inert}
  - {function: transliterator_transliterate recode_string iconv_mime_encode, flows: 2 -> result, is: inert}
  - {function: str_pad mb_str_pad wordwrap chunk_split, flows: 1 -> result; 3 -> result as text, is: inert}
  - {function: mb_strimwidth, flows: 1 -> result; 4 -> result as text, is: inert}
  - {function: substr_replace, flows: 1 -> result; 2 -> result as text, is: inert}
  - {function: strtok, flows: 1 -> state(strtok); 1 state(strtok) -> result, is: inert}
  - {function: number_format, flows: 3 4 -> result as text, is: inert}
  - {function: mb_convert_variables, flows: 3 -> 3}
  - {function: chr mb_chr, is: inert}

  - {function: explode, flows: 2 -> result.each, is: inert, behaviour: split}
  - {function: preg_split mb_split split spliti, flows: 2 -> result.each, is: inert}
  - {function: str_split mb_str_split grapheme_str_split str_getcsv, flows: 1 -> result.each, is: inert}
  - {function: str_word_count, flows: 1 -> result.each, keeps: word single-quote punctuation, is: inert}
  - {function: sscanf, behaviour: scan, is: inert}
  - {function: implode join, behaviour: join, is: inert}

  - {function: sprintf, behaviour: format, is: inert}
  - {function: vsprintf, behaviour: format-array, is: inert}
  - {function: printf, behaviour: format, is: printing textless}
  - {function: fprintf, behaviour: format, first: 2, is: printing textless}
  - {function: vfprintf, behaviour: format-array, first: 2, is: printing textless}
  - {function: vprintf, behaviour: format-array, is: printing textless}
  - {function: money_format, flows: 1 -> result as text}
  - {function: msgfmt_format_message, flows: 2 3 -> result as data}
  - {function: msgfmt_create msgfmt_format msgfmt_get_pattern msgfmt_parse msgfmt_parse_message, flows: 1+ -> result as mixed}

  - {function: gettext _, flows: 1 -> result, is: transparent fallback}
  - {function: dgettext dcgettext, flows: 2 -> result}
  - {function: ngettext, flows: 1 2 -> result}
  - {function: dngettext dcngettext, flows: 2 3 -> result}

  - {function: str_replace str_ireplace, behaviour: replace, is: inert}
  - {function: strtr, behaviour: translate, is: inert}
  # Before PHP 7, the flag e ran the replacement as code.
  - function: preg_replace preg_filter
    behaviour: regex-replace
    flows:
      flow: 2 -> channel(evaluated-replacement)
      when: {1: "*/e */ei */ie */es */se */sie */ise */eis *#e *#ie *#ei *~e"}
  - {function: preg_replace preg_filter, since: 7.0, behaviour: regex-replace}
  - {function: ereg_replace eregi_replace mb_ereg_replace mb_eregi_replace, behaviour: regex-replace, is: undelimited}
  - function: preg_replace_callback mb_ereg_replace_callback
    callback: 2
    flows: 3 -> result callback(1).each; callback -> result as text
  - {function: preg_replace_callback_array, flows: 2 -> result}
  - {function: preg_grep, flows: 2 -> result, is: inert}
  - {function: preg_match, behaviour: regex-match, is: textless}
  - {function: preg_match_all, behaviour: regex-match-all, with: {by-match: PREG_SET_ORDER}, is: textless}
  - {function: ereg eregi mb_ereg mb_eregi, behaviour: regex-match, is: textless undelimited}

  - {function: str_contains, behaviour: contains, is: textless inert}
  - {function: strpos stripos mb_strpos mb_stripos, behaviour: find, is: textless inert}
  - {function: strrpos mb_strrpos, behaviour: find-last, is: textless inert}
  - {function: str_starts_with, behaviour: starts-with, is: textless inert}
  - {function: strncmp strncasecmp, behaviour: compare-prefix, is: textless inert}
  - {function: hash_equals, behaviour: equal, is: textless}
  - {function: hash_hmac, behaviour: seal, first: 2}
  - {function: strcmp strcasecmp, behaviour: compare-text, is: textless inert}
  - function: is_numeric is_int is_integer is_long is_float is_double is_real is_bool is_null ctype_digit
    guard: {keeps: digits}
    is: textless inert
  - {function: ctype_alpha ctype_alnum ctype_upper ctype_lower ctype_xdigit, guard: {keeps: word}, is: textless inert}
  # Only a name that the program declares passes these.
  - {function: class_exists interface_exists function_exists is_subclass_of, guard: {keeps: word}, is: textless inert}
  - {function: class_implements, guard: {keeps: word}, is: inert}
  - {function: ctype_space, guard: {keeps: digits}, is: textless inert}
  - {function: ip2long, guard: {keeps: digits}, is: textless inert}
  - {function: inet_pton, guard: {keeps: digits}, is: inert}
  - {function: checkdate, guard: {keeps: digits}, is: textless inert}

  # Parts of paths and URLs.
  - {function: basename, removes: slash scheme}
  - {function: dirname, behaviour: parent-folder, is: inert}
  - {function: realpath stream_resolve_include_path, behaviour: resolve-path, decodes: path, removes: scheme}
  - function: pathinfo
    flows:
      - {flow: 1 -> result.$dirname, when: {2: "-"}}
      - {flow: 1 -> result, when: {2: PATHINFO_DIRNAME}}
      - {flow: 1 -> result as data, removes: slash scheme}
  - function: parse_url
    behaviour: url-parts
    flows:
      - {flow: 1 -> result as data, unless: {2: PHP_URL_PORT PHP_URL_SCHEME}}
      - {flow: 1 -> result, keeps: word, when: {2: PHP_URL_SCHEME}}
  # Any of its values can start with a scheme, wherever it stood in the text.
  - function: parse_str mb_parse_str
    is: textless
    flows:
      - {flow: 1 -> 2 as data, decodes: opaque}
      - {flow: 1 -> variables as data, decodes: opaque, when: {2: "-"}}
