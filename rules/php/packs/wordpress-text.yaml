# WordPress: escaping, sanitising, translation and URLs.
marker: wp_load_alloptions
framework: wordpress

models:
  - function: esc_html esc_attr esc_textarea esc_xml htmlentities2 wp_specialchars attribute_escape
    removes: less greater single-quote double-quote
  - function: esc_html__ esc_attr__ esc_html_x esc_attr_x
    removes: less greater single-quote double-quote
    is: transparent
  - {function: esc_html_e esc_attr_e, flows: 1 -> output, removes: less greater single-quote double-quote}
  - {function: _wp_specialchars, removes: less greater}
  - {function: format_for_editor, removes: less greater}
  - {function: wp_specialchars_decode wp_kses_decode_entities, decodes: entities}
  - {function: esc_js js_escape, removes: less greater double-quote unescaped-single-quote ampersand newline}
  - function: esc_url
    removes: less greater single-quote double-quote backtick backslash space newline scheme
  - {function: esc_url_raw sanitize_url, removes: less greater double-quote backtick backslash space newline scheme, is: fallback}
  - function: wp_sanitize_redirect
    removes: less greater single-quote double-quote backtick backslash space newline
  - function: wp_validate_redirect
    flows:
      - {flow: 1 -> result, removes: less greater single-quote double-quote backtick backslash space newline scheme root}
      - 2 -> result
  - {function: wp_http_validate_url wp_kses_bad_protocol, removes: scheme}
  - {function: esc_sql, removes: unescaped-single-quote unescaped-double-quote}
  - {function: like_escape, flows: 1 -> result}
  - {function: wp_json_encode, behaviour: encode-json}

  # What markup these leave is harmless, but quotes pass.
  - function: >-
      wp_kses wp_kses_post wp_kses_data wp_kses_post_deep wp_filter_kses wp_filter_post_kses
      wp_filter_nohtml_kses
    removes: less greater
  - {function: wp_strip_all_tags sanitize_textarea_field wp_html_excerpt, removes: less}
  - {function: wp_trim_words, flows: [{flow: 1 -> result, removes: less newline}, 3 -> result as text]}
  - {function: sanitize_text_field, removes: less newline percent}
  - function: sanitize_user
    is: fallback
    flows:
      - {flow: 1 -> result, removes: less newline percent, unless: {2: "true"}}
      - {flow: 1 -> result, keeps: word space punctuation}
  - {function: sanitize_key sanitize_html_class sanitize_locale_name tag_escape, keeps: word}
  - function: sanitize_title sanitize_title_with_dashes sanitize_title_for_query
    is: fallback
    keeps: word
  - {function: sanitize_file_name sanitize_mime_type, keeps: word punctuation}
  - {function: wp_unique_filename, flows: 2 -> result, keeps: word punctuation}
  - function: sanitize_email is_email
    is: fallback
    keeps: word single-quote backtick ampersand percent slash dollar separator operator punctuation
    guard: {removes: less greater double-quote backslash space newline parenthesis scheme}
  - {function: wp_parse_slug_list, flows: 1 -> result as data, keeps: word}
  - {function: urlencode_deep rawurlencode_deep, keeps: word punctuation percent}
  - {function: urldecode_deep, decodes: percent}
  - {function: wp_basename, removes: slash scheme}
  - is: fallback
    function: >-
      sanitize_sql_orderby sanitize_hex_color sanitize_hex_color_no_hash wp_parse_id_list
      number_format_i18n size_format human_time_diff wp_hash_password wp_create_nonce
      wp_generate_password wp_generate_uuid4 wp_unique_id antispambot checked selected
      disabled wp_readonly wp_nonce_field wp_referer_field wp_original_referer_field submit_button
      get_submit_button paginate_links wp_check_filetype wp_check_filetype_and_ext
      the_search_query current_time mysql2date get_gmt_from_date get_date_from_gmt
  - {function: wp_hash, behaviour: seal, is: fallback}
  - {function: zeroise, flows: 1 -> result, is: fallback}
  - function: get_search_query
    flows: {flow: channel(request-input) -> result, when: {1: "false"}}
  - {function: absint wp_validate_boolean rest_sanitize_boolean wp_rand, is: textless fallback}
  - {function: validate_file, guard: {when: false, removes: climb}, is: textless}
  - {function: validate_file_to_edit, flows: 1 -> result, removes: climb, guard: {when: returns, removes: climb}}
  - {function: wp_is_uuid rest_is_integer, guard: {keeps: digits}, is: textless}

  - {function: wp_unslash stripslashes_deep stripslashes_from_strings_only, decodes: slashes}
  - {function: wp_slash add_magic_quotes addslashes_gpc, removes: unescaped-single-quote unescaped-double-quote}
  - is: fallback
    function: >-
      wpautop wptexturize convert_chars convert_smilies make_clickable shortcode_unautop
      strip_shortcodes do_shortcode do_blocks balanceTags force_balance_tags remove_accents
      normalize_whitespace wp_check_invalid_utf8 capital_P_dangit ent2ncr url_shorten
      trailingslashit untrailingslashit user_trailingslashit wp_normalize_path set_url_scheme
      wp_make_link_relative wp_array_slice_assoc wp_list_filter wp_list_sort wp_kses_normalize_entities
    flows: 1 -> result
  - {function: wp_parse_args, flows: 1 2 -> result}
  - {function: wp_parse_url, behaviour: url-parts, flows: 1 -> result as data}
  - {function: shortcode_atts, behaviour: fill-in}
  - {function: wp_parse_str, flows: 1 -> 2 as data, decodes: opaque}
  - {function: wp_parse_list maybe_serialize maybe_unserialize build_query, flows: 1 -> result as mixed, is: fallback}
  - {function: wp_list_pluck, behaviour: column}
  - {function: map_deep, callback: 2, flows: 1 -> callback(1); callback -> result}
  - {function: path_join, flows: 1 2 -> result, is: fallback}
  - {function: date_i18n wp_date, flows: 1 -> result as text}

  - {function: _x translate translate_with_gettext_context, flows: 1 -> result, is: transparent fallback}
  - {function: _n _nx, flows: 1 2 -> result, is: fallback}
  - {function: _e _ex, flows: 1 -> output, is: fallback}

  - function: >-
      admin_url home_url site_url network_admin_url network_home_url network_site_url
      self_admin_url user_admin_url content_url includes_url plugins_url rest_url get_theme_file_uri
    flows: 1 -> result as text
    prefix: https://site.example/
    is: fallback
  - function: get_admin_url get_home_url get_site_url get_rest_url
    flows: 2 -> result as text
    prefix: https://site.example/
  # It encodes none of the values that it adds.
  - function: add_query_arg
    flows:
      - 3 -> result
      - {flow: 2 -> result, when: {1: "?", 3: "-"}}
      - {flow: 1.each 2 -> result as text, prefix: "/?"}
      # With no URL, it and remove_query_arg start from the request's own.
      - {flow: channel(request-uri) -> result, when: {2: "- false", 3: "-"}}
      - {flow: channel(request-uri) -> result, when: {3: "-"}, unless: {1: "?"}}
      - {flow: channel(request-uri) -> result, when: {3: "false"}}
  - function: remove_query_arg
    flows: [2 -> result, {flow: channel(request-uri) -> result, when: {2: "- false"}}]
  - {function: wp_nonce_url, removes: less greater single-quote double-quote}
  - function: >-
      wp_login_url wp_logout_url wp_lostpassword_url wp_registration_url menu_page_url
      wp_get_referer wp_get_original_referer wp_get_raw_referer get_pagenum_link wp_customize_url

sources:
  - {function: wp_get_raw_referer}
  - {function: wp_get_referer wp_get_original_referer, keeps: word punctuation percent ampersand operator parenthesis}

tasks:
  - id: unserialize
    sinks:
      - {function: maybe_unserialize, argument: 1}
    sanitisers:
      - {function: maybe_serialize}
