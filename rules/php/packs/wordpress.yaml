# WordPress: hooks, shortcodes, REST, responses, and the functions that stand in front of storage.
marker: wp_load_alloptions
globals: {wpdb: wpdb, wp_query: WP_Query, wp_the_query: WP_Query, wp_filesystem: WP_Filesystem_Base}

models:
  - {function: add_action, behaviour: add-hook, is: textless}
  # WordPress prints what these filters return.
  - function: add_filter
    behaviour: add-hook
    callback: 2
    flows:
      flow: callback -> channel(response-body)
      when: {1: the_content the_title the_excerpt widget_text comment_text login_message admin_footer_text}
    is: textless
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
  - {function: rest_ensure_response, returns: WP_REST_Response}

  - {function: wp_add_inline_script, flows: 2 -> channel(response-body), prefix: <script>, is: textless}
  - {function: wp_add_inline_style, flows: 2 -> channel(response-body), prefix: <style>, is: textless}
  - {function: wp_die, flows: 1 -> output, is: exiting}
  - {function: wp_send_json wp_send_json_success wp_send_json_error wp_nonce_ays, is: exiting}
  - {function: load_template locate_template get_template_part, flows: 1 -> channel(template-path) as text, prefix: /srv/theme/, is: fallback}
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
      # Each placeholder is quoted and escaped, or made a number.
      - {method: prepare, flows: 1 -> result}
      - {method: esc_like remove_placeholder_escape, flows: 1 -> result, unknown-receiver: true}
      - {method: _real_escape _escape escape, removes: unescaped-single-quote unescaped-double-quote}
      - {method: get_results get_row get_var get_col, unknown-receiver: true}
      - {method: query insert replace update delete, is: textless}
      - {method: "*"}
  - class: WP_Query WP_User_Query WP_Term_Query WP_Comment_Query WP_REST_Response WP_Filesystem_Base
    methods: [{method: "*"}]
  - class: WP_REST_Request
    methods:
      - {method: get_method get_route has_param, unknown-receiver: true}
      - method: get_file_params
        flows: channel(rest-request) -> result.each.$name result.each.$type
        unknown-receiver: true
      - {method: "*"}
  - class: WP_Error
    methods:
      - {method: __construct add, flows: 2 -> this.$errors}
      - {method: get_error_message, flows: this.$errors -> result, unknown-receiver: true}
      - {method: get_error_messages, flows: this.$errors -> result.each, unknown-receiver: true}
      - {method: get_error_code get_error_codes get_error_data has_errors, unknown-receiver: true}
      - {method: "*"}

sources:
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
  - id: file-include
    sinks:
      - {channel: template-path, label: a template's path}
  - id: path-traversal
    sinks:
      - {function: wp_delete_file wp_mkdir_p, argument: 1}
      - {class: WP_Filesystem_Base, method: get_contents put_contents delete mkdir, argument: 1}
