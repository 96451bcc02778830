# WordPress's database object, options, metadata and caches. Posts, comments, terms and users are
# left out, since WordPress filters their markup on the way in.
storage:
  - {class: wpdb, method: query, function: dbDelta, sql: "{1}"}
  - {class: wpdb, method: prepare, sql: "{1}", values: 2+}
  - {class: wpdb, method: insert replace update, sql: "INSERT INTO {1}", record: 2}
  - {class: wpdb, method: get_results, unknown-receiver: true, sql: "{1}", gives: rows, by-name: true}
  - {class: wpdb, method: get_row, unknown-receiver: true, sql: "{1}", gives: row, by-name: true}
  - {class: wpdb, method: get_var, unknown-receiver: true, sql: "{1}", key: 2, gives: value}
  - {class: wpdb, method: get_col, unknown-receiver: true, sql: "{1}", key: 2, gives: values}

  - {function: add_option update_option add_site_option update_site_option, store: option, name: "{1}", value: 2}
  - {function: add_network_option update_network_option add_blog_option update_blog_option, store: option, name: "{2}", value: 3}
  - {function: register_setting, store: option, name: "{2}", value: result}
  - {function: get_option get_site_option, store: option, name: "{1}", gives: value}
  - {function: get_network_option get_blog_option, store: option, name: "{2}", gives: value}
  - {function: set_theme_mod, store: theme setting, name: "{1}", value: 2}
  - {function: get_theme_mod, store: theme setting, name: "{1}", gives: value}

  # Metadata comes back as one value or as a list of them.
  - {function: add_post_meta update_post_meta, store: post meta, name: "{2}", value: 3, unescapes: true}
  - {function: get_post_meta, store: post meta, name: "{2}", gives: either}
  - {function: get_post_custom_values, store: post meta, name: "{1}", gives: values}
  - {function: add_user_meta update_user_meta update_user_option, store: user meta, name: "{2}", value: 3, unescapes: true}
  - {function: get_user_meta, store: user meta, name: "{2}", gives: either}
  - {function: get_user_option get_the_author_meta, store: user meta, name: "{1}", gives: value}
  - {function: the_author_meta, store: user meta, name: "{1}", gives: output}
  - {function: add_term_meta update_term_meta, store: term meta, name: "{2}", value: 3, unescapes: true}
  - {function: get_term_meta, store: term meta, name: "{2}", gives: either}
  - {function: add_comment_meta update_comment_meta, store: comment meta, name: "{2}", value: 3, unescapes: true}
  - {function: get_comment_meta, store: comment meta, name: "{2}", gives: either}

  - {function: set_transient set_site_transient, store: transient, name: "{1}", value: 2}
  - {function: get_transient get_site_transient, store: transient, name: "{1}", gives: value}
  - {function: wp_cache_set wp_cache_add wp_cache_replace, store: cache, name: "{3}:{1}", value: 2}
  - {function: wp_cache_get, store: cache, name: "{2}:{1}", gives: value}

  - {class: WP_Filesystem_Base, method: put_contents, unknown-receiver: true, file: "{1}", value: 2}
  - {class: WP_Filesystem_Base, method: get_contents, unknown-receiver: true, file: "{1}", gives: value}
