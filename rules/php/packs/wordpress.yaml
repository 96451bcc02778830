# WordPress: hooks, shortcodes, REST, responses, and the functions that stand in front of storage.
marker: wp_load_alloptions
framework:
  name: wordpress
  defines: wp_load_alloptions
  signs: >-
    wpdb add_action add_filter add_shortcode get_option update_option get_post_meta wp_die wp_unslash
    wp_redirect wp_verify_nonce check_admin_referer check_ajax_referer current_user_can esc_attr
    esc_html sanitize_text_field admin_url get_header get_template_part plugin_dir_path
  # It slashes the request once its plugins have loaded, which is before it calls their functions.
  prepares:
    variables: $_GET $_POST $_REQUEST $_COOKIE $_SERVER
    removes: unescaped-single-quote unescaped-double-quote
globals: {wpdb: wpdb, wp_query: WP_Query, wp_the_query: WP_Query, wp_filesystem: WP_Filesystem_Base}

models:
  - function: add_filter add_action
    behaviour: add-hook
    callback: 2
    is: textless
    flows:
      # WordPress and its themes print what these filters return,
      - flow: callback -> channel(response-body)
        when:
          1: >-
            the_content the_title the_excerpt widget_text widget_title comment_text login_message
            login_errors login_headertext admin_footer_text update_footer admin_title wp_title
            pre_get_document_title get_search_form wp_nav_menu_items render_block post_thumbnail_html
            manage_users_custom_column language_attributes script_loader_tag style_loader_tag locale
      - flow: callback -> channel(response-body) as data
        when: {1: "plugin_action_links* plugin_row_meta *_row_actions views_*"}
      # puts these into its queries,
      - flow: callback -> channel(sql-part)
        when:
          1: >-
            posts_where* posts_join* posts_orderby* posts_groupby* posts_fields* posts_distinct*
            posts_search* posts_request* post_limits* comment_feed_* getarchives_* get_terms_orderby
            list_terms_exclusions found_posts_query query
      - {flow: callback -> channel(sql-part) as data, when: {1: "*_clauses posts_clauses_request get_meta_sql"}}
      # and runs the files that these name.
      - flow: callback -> channel(template-path)
        when: {1: template_include single_template page_template archive_template comments_template}
  - {function: do_action do_action_deprecated, behaviour: run-hook, is: textless}
  - {function: apply_filters, behaviour: filter-hook}
  - {function: apply_filters_ref_array apply_filters_deprecated, flows: 2.$0 -> result}
  - is: textless
    function: >-
      do_action_ref_array remove_action remove_filter remove_all_actions remove_all_filters
      has_action has_filter did_action doing_action doing_filter _doing_it_wrong
      _deprecated_function _deprecated_argument _deprecated_file _deprecated_hook

  # Whoever may write a post chooses its shortcodes' attributes.
  - function: add_shortcode
    callback: 2
    flows: >-
      channel(shortcode-attribute) -> callback(1); channel(shortcode-content) -> callback(2);
      callback -> channel(response-body)
  - function: register_rest_route
    callback: 3
    callback-key: callback
    flows: channel(rest-request) -> callback(1)
    is: textless
  - function: register_block_type register_block_type_from_metadata
    callback: 2
    callback-key: render_callback
    flows: >-
      channel(block-attribute) -> callback(1); channel(shortcode-content) -> callback(2);
      callback -> channel(response-body)
  # Its result stands for what the settings page will store.
  - {function: register_setting, behaviour: checked-input, first: 3, with: {key: sanitize_callback}}
  - {function: rest_ensure_response, returns: WP_REST_Response}

  - {function: wp_add_inline_script, flows: 2 -> channel(response-body), prefix: <script>, is: textless}
  - {function: wp_add_inline_style, flows: 2 -> channel(response-body), prefix: <style>, is: textless}
  - {function: wp_print_inline_script_tag, flows: 1 -> channel(response-body), prefix: <script>, is: textless}
  - {function: add_settings_error, flows: 3 -> channel(response-body), is: textless}
  - {function: wp_die, flows: 1 2 -> output, is: exiting}
  - {function: wp_send_json wp_send_json_success wp_send_json_error wp_nonce_ays, is: exiting}
  - function: get_template_part
    behaviour: run-file
    with: {variant: 2, ending: .php, variables: 3, called: args}
    flows: 1 2 -> channel(template-path) as text
    prefix: /srv/theme/
    is: fallback
  - function: locate_template
    behaviour: run-file
    with: {variables: 4, called: args}
    flows: 1 1.each -> channel(template-path) as text
    prefix: /srv/theme/
    is: fallback
  - function: load_template
    behaviour: run-file
    with: {variables: 3, called: args}
    flows: 1 -> channel(template-path)
    is: fallback
  - is: textless fallback
    function: >-
      wp_redirect wp_safe_redirect wp_mail check_admin_referer check_ajax_referer wp_verify_nonce
      current_user_can user_can is_wp_error is_user_logged_in get_current_user_id is_serialized
      wp_enqueue_script wp_enqueue_style wp_register_script wp_register_style wp_localize_script
      status_header wp_delete_file wp_mkdir_p load_textdomain
      wp_set_auth_cookie username_exists email_exists
      switch_to_blog switch_to_locale wp_schedule_event wp_schedule_single_event

  - {function: post_type_exists taxonomy_exists, guard: {keeps: word punctuation}, is: textless}

  # What is stored does not come back through the call that stored it.
  - is: textless fallback
    function: >-
      add_option update_option delete_option add_site_option update_site_option delete_site_option
      update_network_option update_blog_option update_user_option set_transient delete_transient
      set_site_transient delete_site_transient set_theme_mod wp_cache_add wp_cache_set
      wp_cache_replace wp_cache_delete add_metadata update_metadata delete_metadata add_post_meta
      update_post_meta delete_post_meta add_user_meta update_user_meta delete_user_meta
      add_term_meta update_term_meta delete_term_meta add_comment_meta update_comment_meta
      delete_comment_meta set_user_setting
  - function: >-
      wp_insert_post wp_update_post wp_delete_post wp_trash_post wp_insert_attachment wp_insert_user
      wp_update_user wp_create_user wp_insert_term wp_update_term wp_delete_term wp_insert_comment
      wp_update_comment wp_new_comment wp_set_object_terms wp_set_post_terms wp_handle_upload
      wp_handle_sideload media_handle_upload wp_upload_dir wp_upload_bits wp_signon wp_authenticate
      wp_cache_get wp_cache_get_multiple term_exists dbDelta wp_tempnam
  - function: &reads_with_default get_option get_site_option get_theme_mod get_user_setting
    flows: 2 -> result
    is: fallback
  - function: &reads >-
      get_network_option get_blog_option get_user_option get_transient get_site_transient
      get_metadata get_post_meta get_user_meta get_term_meta get_comment_meta get_post_custom
      get_the_author_meta get_post get_posts get_page get_pages get_children get_page_by_path
      get_page_by_title get_post_field get_the_title get_the_content get_the_excerpt get_userdata
      get_user_by get_users wp_get_current_user get_term get_terms get_term_by get_the_terms
      wp_get_object_terms wp_get_post_terms get_category get_categories get_comment get_comments
      get_bookmark get_site get_sites
    is: fallback
  - is: fallback
    function: >-
      get_permalink get_the_permalink get_edit_post_link get_edit_term_link get_edit_user_link
      get_term_link get_category_link get_comment_link get_author_posts_url get_preview_post_link
      get_post_type get_post_status get_post_type_object get_post_status_object get_taxonomy
      get_post_types get_taxonomies get_object_taxonomies get_role get_avatar get_avatar_url
      get_bloginfo get_locale get_user_locale determine_locale get_attached_file get_the_date
      get_the_post_thumbnail wp_get_attachment_url wp_get_attachment_image
      wp_get_attachment_image_src wp_get_attachment_metadata wp_get_theme get_plugins
      get_plugin_data get_current_screen wp_get_nav_menu_object wp_get_nav_menu_items
      wp_dropdown_categories wp_dropdown_pages wp_dropdown_users wp_editor get_query_var

  - function: &fetches wp_remote_get wp_remote_post wp_remote_head wp_remote_request wp_remote_fopen
  - function: wp_safe_remote_get wp_safe_remote_post wp_safe_remote_head wp_safe_remote_request download_url
  - {function: wp_remote_retrieve_body wp_remote_retrieve_header wp_remote_retrieve_headers, flows: 1 -> result as mixed}
  - {function: wp_remote_retrieve_response_code, is: textless}

classes:
  - class: wpdb
    methods:
      # It quotes a plain %s and %i. One with a number or a width is only escaped.
      - method: prepare
        behaviour: format
        with: {text-conversions: s, bound: plain}
        removes: unescaped-single-quote unescaped-double-quote
      - {method: esc_like remove_placeholder_escape, flows: 1 -> result, unknown-receiver: true}
      - {method: _real_escape _escape escape, removes: unescaped-single-quote unescaped-double-quote}
      - {method: get_results get_row get_var get_col, unknown-receiver: true}
      - {method: query, is: textless}
      # Values are escaped, but not the names of tables and columns.
      - {method: insert replace delete, flows: 1 2.keys -> channel(sql-name), quote: "`", is: textless}
      - {method: update, flows: 1 2.keys 3.keys -> channel(sql-name), quote: "`", is: textless}
      - {method: _weak_escape, removes: unescaped-single-quote unescaped-double-quote}
      - {method: strip_invalid_text_for_column, flows: 3 -> result}
      - {method: add_placeholder_escape, flows: 1 -> result}
      - {method: "*"}
  - class: WP_Query WP_User_Query WP_Term_Query WP_Comment_Query WP_REST_Response WP_Filesystem_Base WP_Http
    methods: [{method: "*"}]
  - class: WP_REST_Request
    methods:
      - {method: get_method get_route has_param, unknown-receiver: true}
      - method: get_file_params
        flows: channel(rest-request) -> result.each.$name result.each.$type
        unknown-receiver: true
      - method: >-
          __construct from_url get_param get_params get_query_params get_body_params get_json_params
          get_url_params offsetGet get_body get_header get_headers get_attributes get_default_params
          has_valid_params is_json_content_type sanitize_params offsetExists offsetSet offsetUnset
          add_header remove_header set_attributes set_body set_body_params set_default_params
          set_file_params set_header set_headers set_method set_param set_query_params set_route
          set_url_params
      - {method: "*", flows: channel(rest-request) -> result}
  - class: WP_List_Table
    methods:
      - method: display display_rows display_rows_or_placeholder
        behaviour: show-rows
        with: {rows: items, methods: column_}
        is: fallback
      - {method: row_actions, flows: 1.each -> result as text, is: fallback}
      - {method: current_action, flows: channel(request-input) -> result, is: fallback}
  - class: WP_Error
    methods:
      - {method: __construct add, flows: 2 -> this.$errors}
      - {method: get_error_message, flows: this.$errors -> result, unknown-receiver: true}
      - {method: get_error_messages, flows: this.$errors -> result.each, unknown-receiver: true}
      - {method: get_error_code get_error_codes get_error_data has_errors, unknown-receiver: true}
      - {method: "*"}

handlers:
  - {extends: WP_List_Table, method: column_*, flows: callback -> channel(response-body)}
  - {extends: WP_List_Table, method: get_views get_columns, flows: callback -> channel(response-body) as data}

sources:
  - {channel: block-attribute, label: a block's attributes}
  - {channel: shortcode-attribute, label: a shortcode's attributes}
  - {channel: shortcode-content, label: a shortcode's content, removes: less greater}
  - {channel: rest-request, label: a REST request}
  - class: WP_REST_Request
    method: get_param get_params get_query_params get_body_params get_json_params get_url_params
    unknown-receiver: true
  - {class: WP_REST_Request, method: offsetGet get_body get_header get_headers}
  - {function: get_query_var}
  - {kind: database, function: *reads}
  - {kind: database, function: *reads_with_default}
  - {kind: database, class: wpdb, method: get_results get_row get_var get_col, unknown-receiver: true}
  - {kind: file, function: wp_remote_retrieve_body}

tasks:
  - id: sqli
    sinks:
      - {method: "wpdb::query", function: dbDelta, argument: 1}
      - {class: wpdb, method: get_results get_row get_var get_col, argument: 1, unknown-receiver: true}
  - id: open-redirect
    sinks:
      - {function: wp_redirect, argument: 1}
  - id: ssrf
    sinks:
      - {function: *fetches, argument: 1}
      - {class: WP_Http, method: request get post head, argument: 1}
  - id: path-traversal
    sinks:
      - {function: wp_delete_file wp_mkdir_p, argument: 1}
      - {class: WP_Filesystem_Base, method: get_contents get_contents_array put_contents delete mkdir rmdir dirlist, argument: 1}
      - {function: unzip_file copy_dir move_dir, class: WP_Filesystem_Base, method: copy move, argument: 1 2}
