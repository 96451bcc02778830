# The rest of PHP's library, as listed by its reflection: no argument's text reaches the result.
models:
  # They only compute.
  - is: textless inert
    function: >-
      abs acos acosh array_is_list array_multisort array_product array_sum arsort asin asinh asort
      atan atan2 atanh bccomp bcscale bindec boolval ceil collator_asort collator_sort
      cos cosh ctype_cntrl ctype_graph ctype_print ctype_punct deg2rad doubleval exp expm1
      fdiv floatval floor fmod gmmktime grapheme_stripos grapheme_strlen
      grapheme_strpos grapheme_strripos grapheme_strrpos hexdec hypot iconv_strlen iconv_strpos
      iconv_strrpos intdiv intval is_a is_callable is_countable is_finite
      is_infinite is_iterable is_nan is_object is_resource krsort
      ksort levenshtein log log10 log1p mb_check_encoding mb_ord mb_strripos mb_strwidth
      mb_substr_count method_exists mktime natcasesort natsort octdec ord pi property_exists
      rad2deg random_int round similar_text sin sinh sqrt str_ends_with strcoll
      strnatcasecmp strnatcmp strripos strtotime substr_compare substr_count tan tanh
      time version_compare
  - is: inert
    function: >-
      bcadd bcdiv bcmod bcmul bcpow bcpowmod bcsqrt bcsub decbin dechex decoct get_class
      get_debug_type get_parent_class gettype microtime pow strptime

  # They return a number, a boolean or nothing.
  - is: textless
    function: >-
      assert cal_days_in_month cal_to_jd chdir checkdnsrr chgrp chmod chown chroot class_alias
      clearstatcache cli_set_process_title closedir closelog collator_compare collator_get_attribute
      collator_get_error_code collator_get_strength collator_set_attribute collator_set_strength
      collator_sort_with_sort_keys connection_aborted connection_status crc32 curl_close
      curl_errno curl_multi_add_handle curl_multi_close curl_multi_errno curl_multi_exec
      curl_multi_remove_handle curl_multi_select curl_multi_setopt curl_pause curl_reset
      curl_share_close curl_share_errno curl_share_setopt curl_upkeep date_default_timezone_set
      date_offset_get date_timestamp_get datefmt_get_calendar datefmt_get_datetype
      datefmt_get_error_code datefmt_get_timetype datefmt_is_lenient datefmt_parse
      datefmt_set_calendar datefmt_set_lenient datefmt_set_pattern datefmt_set_timezone
      debug_print_backtrace disk_free_space disk_total_space diskfreespace dl dns_check_record
      dns_get_mx easter_date easter_days enum_exists error_clear_last error_log error_reporting
      exif_imagetype extension_loaded fclose fdatasync feof fflush file_exists fileatime filectime
      filegroup fileinode filemtime fileowner fileperms filesize filter_has_var filter_id
      finfo_close finfo_set_flags flock flush fnmatch frenchtojd fseek fsync
      ftell ftok ftp_alloc ftp_append ftp_cdup ftp_chdir ftp_chmod ftp_close ftp_delete ftp_exec
      ftp_fget ftp_fput ftp_get ftp_get_option ftp_login ftp_mdtm ftp_nb_continue ftp_nb_fget
      ftp_nb_fput ftp_nb_get ftp_nb_put ftp_pasv ftp_put ftp_quit ftp_rename ftp_rmdir
      ftp_set_option ftp_site ftp_size ftruncate func_num_args gc_collect_cycles gc_disable
      gc_enable gc_enabled gc_mem_caches get_resource_id getlastmod getmxrr getmygid getmyinode
      getmypid getmyuid getprotobyname getrandmax getservbyname gregoriantojd gzclose gzeof gzputs
      gzrewind gzseek gztell gzwrite hash_update hash_update_file hash_update_stream
      header_register_callback header_remove http_response_code iconv_set_encoding
      idate ignore_user_abort imagealphablending imageantialias imagearc imageavif imagebmp
      imagechar imagecharup imagecolorallocate imagecolorallocatealpha imagecolorat
      imagecolorclosest imagecolorclosestalpha imagecolorclosesthwb imagecolordeallocate
      imagecolorexact imagecolorexactalpha imagecolormatch imagecolorresolve imagecolorresolvealpha
      imagecolorset imagecolorstotal imagecolortransparent imageconvolution imagecopy imagecopymerge
      imagecopymergegray imagecopyresampled imagecopyresized imagedashedline imagedestroy
      imageellipse imagefill imagefilledarc imagefilledellipse imagefilledpolygon
      imagefilledrectangle imagefilltoborder imagefilter imageflip imagefontheight imagefontwidth
      imagegammacorrect imagegd imagegd2 imagegetinterpolation imagegif imageinterlace
      imageistruecolor imagejpeg imagelayereffect imageline imageopenpolygon imagepalettecopy
      imagepalettetotruecolor imagepng imagepolygon imagerectangle imagesavealpha imagesetbrush
      imagesetclip imagesetinterpolation imagesetpixel imagesetstyle imagesetthickness imagesettile
      imagestring imagestringup imagesx imagesy imagetruecolortopalette imagetypes imagewbmp
      imagewebp imagexbm inflate_get_read_len inflate_get_status ini_parse_quantity ini_restore
      intl_get_error_code intl_is_failure intlcal_add intlcal_after intlcal_before intlcal_clear
      intlcal_equals intlcal_field_difference intlcal_get intlcal_get_actual_maximum
      intlcal_get_actual_minimum intlcal_get_day_of_week_type intlcal_get_error_code
      intlcal_get_first_day_of_week intlcal_get_greatest_minimum intlcal_get_least_maximum
      intlcal_get_maximum intlcal_get_minimal_days_in_first_week intlcal_get_minimum intlcal_get_now
      intlcal_get_repeated_wall_time_option intlcal_get_skipped_wall_time_option intlcal_get_time
      intlcal_get_weekend_transition intlcal_in_daylight_time intlcal_is_equivalent_to
      intlcal_is_lenient intlcal_is_set intlcal_is_weekend intlcal_roll intlcal_set
      intlcal_set_first_day_of_week intlcal_set_lenient intlcal_set_minimal_days_in_first_week
      intlcal_set_repeated_wall_time_option intlcal_set_skipped_wall_time_option intlcal_set_time
      intlcal_set_time_zone intlgregcal_get_gregorian_change intlgregcal_is_leap_year
      intlgregcal_set_gregorian_change intltz_count_equivalent_ids intltz_get_dst_savings
      intltz_get_error_code intltz_get_offset intltz_get_raw_offset intltz_has_same_rules
      intltz_use_daylight_time is_dir is_executable is_file is_link is_readable is_uploaded_file
      is_writable is_writeable iterator_apply iterator_count jdtounix jewishtojd json_last_error
      juliantojd lcg_value lchgrp lchown ldap_add ldap_bind ldap_close ldap_compare
      ldap_count_entries ldap_count_references ldap_delete ldap_errno ldap_exop_refresh
      ldap_free_result ldap_get_option ldap_mod_add ldap_mod_del ldap_mod_replace ldap_modify
      ldap_modify_batch ldap_parse_exop ldap_parse_reference ldap_parse_result ldap_rename
      ldap_sasl_bind ldap_set_option ldap_set_rebind_proc ldap_start_tls ldap_unbind
      libxml_clear_errors libxml_disable_entity_loader libxml_set_external_entity_loader
      libxml_set_streams_context libxml_use_internal_errors link linkinfo locale_filter_matches
      locale_set_default mail mb_ereg_match mb_ereg_search mb_ereg_search_getpos mb_ereg_search_init
      mb_ereg_search_setpos mb_send_mail memory_get_peak_usage memory_get_usage
      memory_reset_peak_usage mhash_count mhash_get_block_size
      msg_queue_exists msg_receive msg_remove_queue msg_send msg_set_queue msgfmt_get_error_code
      msgfmt_set_pattern mt_getrandmax mt_srand mysqli_autocommit mysqli_begin_transaction
      mysqli_change_user mysqli_close mysqli_commit mysqli_connect_errno mysqli_data_seek
      mysqli_debug mysqli_dump_debug_info mysqli_errno mysqli_execute mysqli_field_count
      mysqli_field_seek mysqli_field_tell mysqli_free_result mysqli_get_client_version
      mysqli_get_proto_info mysqli_get_server_version mysqli_kill mysqli_more_results
      mysqli_next_result mysqli_num_fields mysqli_options mysqli_ping mysqli_poll
      mysqli_real_connect mysqli_refresh mysqli_release_savepoint mysqli_report mysqli_rollback
      mysqli_savepoint mysqli_select_db mysqli_set_charset mysqli_set_opt mysqli_ssl_set
      mysqli_stmt_attr_get mysqli_stmt_attr_set mysqli_stmt_bind_param mysqli_stmt_close
      mysqli_stmt_data_seek mysqli_stmt_errno mysqli_stmt_execute mysqli_stmt_fetch
      mysqli_stmt_field_count mysqli_stmt_free_result mysqli_stmt_more_results
      mysqli_stmt_next_result mysqli_stmt_param_count mysqli_stmt_prepare mysqli_stmt_reset
      mysqli_stmt_send_long_data mysqli_stmt_store_result mysqli_thread_id mysqli_thread_safe
      mysqli_warning_count normalizer_is_normalized numfmt_get_attribute numfmt_get_error_code
      numfmt_parse numfmt_parse_currency numfmt_set_attribute numfmt_set_pattern numfmt_set_symbol
      numfmt_set_text_attribute ob_clean ob_flush ob_get_length ob_get_level ob_implicit_flush
      opcache_compile_file opcache_invalidate opcache_is_script_cached opcache_reset openlog
      openssl_cipher_iv_length openssl_cipher_key_length openssl_cms_decrypt openssl_cms_encrypt
      openssl_cms_read openssl_cms_sign openssl_cms_verify openssl_csr_export
      openssl_csr_export_to_file openssl_free_key openssl_open openssl_pkcs12_export
      openssl_pkcs12_export_to_file openssl_pkcs12_read openssl_pkcs7_decrypt openssl_pkcs7_encrypt
      openssl_pkcs7_read openssl_pkcs7_sign openssl_pkcs7_verify openssl_pkey_export
      openssl_pkey_export_to_file openssl_pkey_free openssl_private_decrypt openssl_private_encrypt
      openssl_public_decrypt openssl_public_encrypt openssl_seal openssl_sign openssl_spki_verify
      openssl_verify openssl_x509_check_private_key openssl_x509_checkpurpose openssl_x509_export
      openssl_x509_export_to_file openssl_x509_free openssl_x509_verify output_add_rewrite_var
      output_reset_rewrite_vars passthru password_needs_rehash password_verify pclose pcntl_alarm
      pcntl_async_signals pcntl_errno pcntl_exec pcntl_fork pcntl_get_last_error pcntl_getpriority
      pcntl_setpriority pcntl_signal pcntl_signal_dispatch pcntl_sigprocmask pcntl_sigtimedwait
      pcntl_sigwaitinfo pcntl_unshare pcntl_wait pcntl_waitpid pcntl_wexitstatus pcntl_wifcontinued
      pcntl_wifexited pcntl_wifsignaled pcntl_wifstopped pcntl_wstopsig pcntl_wtermsig
      pg_affected_rows pg_cancel_query pg_close pg_cmdtuples pg_connect_poll pg_connection_busy
      pg_connection_reset pg_connection_status pg_consume_input pg_copy_from pg_end_copy
      pg_field_is_null pg_field_num pg_field_prtlen pg_field_size pg_fieldisnull pg_fieldnum
      pg_fieldprtlen pg_fieldsize pg_flush pg_free_result pg_freeresult pg_get_pid pg_lo_close
      pg_lo_export pg_lo_read_all pg_lo_seek pg_lo_tell pg_lo_truncate pg_lo_unlink pg_lo_write
      pg_loclose pg_loexport pg_loreadall pg_lounlink pg_lowrite pg_num_fields pg_num_rows
      pg_numfields pg_numrows pg_ping pg_put_line pg_result_seek pg_send_execute pg_send_prepare
      pg_send_query pg_send_query_params pg_set_client_encoding pg_set_error_verbosity
      pg_setclientencoding pg_trace pg_transaction_status pg_untrace phpcredits phpinfo posix_access
      posix_errno posix_get_last_error posix_getegid posix_geteuid posix_getgid posix_getpgid
      posix_getpgrp posix_getpid posix_getppid posix_getsid posix_getuid posix_initgroups
      posix_isatty posix_kill posix_mkfifo posix_mknod posix_setegid posix_seteuid posix_setgid
      posix_setpgid posix_setrlimit posix_setsid posix_setuid preg_last_error proc_close proc_nice
      proc_terminate putenv readgzfile readline_add_history
      readline_callback_handler_install readline_callback_handler_remove readline_callback_read_char
      readline_clear_history readline_completion_function readline_on_new_line readline_read_history
      readline_redisplay readline_write_history realpath_cache_size resourcebundle_count
      resourcebundle_get_error_code restore_error_handler restore_exception_handler rewind rewinddir
      sem_acquire sem_release sem_remove session_abort session_cache_expire session_commit
      session_decode session_destroy session_gc session_regenerate_id session_register_shutdown
      session_reset session_set_cookie_params session_set_save_handler session_start session_status
      session_unset session_write_close set_file_buffer set_time_limit
      shm_detach shm_has_var shm_put_var shm_remove shm_remove_var shmop_close shmop_delete
      shmop_size shmop_write sleep socket_bind socket_clear_error socket_close socket_cmsg_space
      socket_connect socket_create_pair socket_getpeername socket_getsockname socket_last_error
      socket_listen socket_recv socket_recvfrom socket_recvmsg socket_select socket_send
      socket_sendmsg socket_sendto socket_set_block socket_set_blocking socket_set_nonblock
      socket_set_option socket_set_timeout socket_setopt socket_shutdown socket_write sodium_add
      sodium_compare sodium_crypto_aead_aes256gcm_is_available sodium_crypto_auth_verify
      sodium_crypto_core_ristretto255_is_valid_point sodium_crypto_generichash_update
      sodium_crypto_pwhash_scryptsalsa208sha256_str_verify sodium_crypto_pwhash_str_needs_rehash
      sodium_crypto_pwhash_str_verify sodium_crypto_secretstream_xchacha20poly1305_rekey
      sodium_crypto_sign_verify_detached sodium_increment sodium_memcmp sodium_memzero spl_autoload
      spl_autoload_call spl_autoload_register spl_autoload_unregister spl_object_id srand
      stream_bucket_append stream_bucket_prepend stream_context_set_option stream_context_set_params
      stream_copy_to_stream stream_filter_register stream_filter_remove stream_is_local
      stream_isatty stream_register_wrapper stream_select stream_set_blocking stream_set_chunk_size
      stream_set_read_buffer stream_set_timeout stream_set_write_buffer stream_socket_enable_crypto
      stream_socket_sendto stream_socket_shutdown stream_supports_lock stream_wrapper_register
      stream_wrapper_restore stream_wrapper_unregister symlink syslog time_sleep_until
      timezone_offset_get touch trait_exists transliterator_get_error_code trigger_error umask
      unixtojd unregister_tick_function user_error usleep xml_get_current_byte_index
      xml_get_current_column_number xml_get_current_line_number xml_get_error_code xml_parse
      xml_parser_free xml_parser_set_option xml_set_character_data_handler xml_set_default_handler
      xml_set_element_handler xml_set_end_namespace_decl_handler xml_set_external_entity_ref_handler
      xml_set_notation_decl_handler xml_set_object xml_set_processing_instruction_handler
      xml_set_start_namespace_decl_handler xml_set_unparsed_entity_decl_handler
      xmlwriter_end_attribute xmlwriter_end_cdata xmlwriter_end_comment xmlwriter_end_document
      xmlwriter_end_dtd xmlwriter_end_dtd_attlist xmlwriter_end_dtd_element xmlwriter_end_dtd_entity
      xmlwriter_end_element xmlwriter_end_pi xmlwriter_full_end_element xmlwriter_set_indent
      xmlwriter_set_indent_string xmlwriter_start_attribute xmlwriter_start_attribute_ns
      xmlwriter_start_cdata xmlwriter_start_comment xmlwriter_start_document xmlwriter_start_dtd
      xmlwriter_start_dtd_attlist xmlwriter_start_dtd_element xmlwriter_start_dtd_entity
      xmlwriter_start_element xmlwriter_start_element_ns xmlwriter_start_pi xmlwriter_text
      xmlwriter_write_attribute xmlwriter_write_attribute_ns xmlwriter_write_cdata
      xmlwriter_write_comment xmlwriter_write_dtd xmlwriter_write_dtd_attlist
      xmlwriter_write_dtd_element xmlwriter_write_dtd_entity xmlwriter_write_element
      xmlwriter_write_element_ns xmlwriter_write_pi xmlwriter_write_raw zip_close zip_entry_close
      zip_entry_compressedsize zip_entry_filesize zip_entry_open

  # They return a hash, a handle, a setting, or data from elsewhere.
  - function: >-
      assert_options base_convert bind_textdomain_codeset bindtextdomain cal_from_jd cal_info
      class_parents class_uses cli_get_process_title collator_create
      collator_get_error_message collator_get_locale collator_get_sort_key crypt curl_copy_handle
      curl_error curl_exec curl_file_create curl_getinfo curl_init curl_multi_getcontent
      curl_multi_info_read curl_multi_init curl_multi_strerror curl_share_init curl_share_strerror
      curl_strerror curl_version date_add date_date_set date_default_timezone_get date_diff
      date_get_last_errors date_interval_create_from_date_string date_isodate_set date_modify
      date_parse date_parse_from_format date_sub date_sun_info date_sunrise date_sunset
      date_time_set date_timestamp_set date_timezone_get date_timezone_set datefmt_create
      datefmt_format datefmt_format_object datefmt_get_calendar_object datefmt_get_error_message
      datefmt_get_locale datefmt_get_pattern datefmt_get_timezone datefmt_get_timezone_id
      datefmt_localtime debug_backtrace deflate_init dns_get_record exif_read_data
      exif_tagname exif_thumbnail filetype filter_list finfo_buffer finfo_file finfo_open fsockopen
      fstat ftp_connect ftp_mkdir ftp_mlsd ftp_nlist ftp_pwd ftp_raw ftp_rawlist ftp_ssl_connect
      ftp_systype gc_status gd_info get_browser get_called_class get_cfg_var get_class_methods
      get_class_vars get_current_user get_declared_classes get_declared_interfaces
      get_declared_traits get_defined_constants get_defined_functions get_extension_funcs
      get_headers get_html_translation_table get_include_path get_included_files
      get_loaded_extensions get_meta_tags get_required_files get_resource_type get_resources getcwd
      getdate gethostbynamel gethostname getimagesize getimagesizefromstring getopt getprotobynumber
      getrusage getservbyport gettimeofday glob gzfile gzopen hash_algos hash_copy
      hash_final hash_hkdf hash_hmac_algos hash_hmac_file hash_init hash_pbkdf2 headers_list
      highlight_file hrtime iconv_get_encoding image_type_to_extension image_type_to_mime_type
      imageaffine imageaffinematrixconcat imageaffinematrixget imagecolorsforindex imagecreate
      imagecreatefromavif imagecreatefrombmp imagecreatefromgd imagecreatefromgd2
      imagecreatefromgd2part imagecreatefromgif imagecreatefromjpeg imagecreatefrompng
      imagecreatefromstring imagecreatefromtga imagecreatefromwbmp imagecreatefromwebp
      imagecreatefromxbm imagecreatefromxpm imagecreatetruecolor imagecrop imagecropauto imageftbbox
      imagefttext imagegetclip imageloadfont imageresolution imagerotate imagescale imagettfbbox
      imagettftext inet_ntop inflate_init ini_alter ini_get ini_get_all ini_set intl_error_name
      intl_get_error_message intlcal_create_instance intlcal_from_date_time
      intlcal_get_available_locales intlcal_get_error_message intlcal_get_keyword_values_for_locale
      intlcal_get_locale intlcal_get_time_zone intlcal_get_type intlcal_to_date_time
      intlgregcal_create_instance intltz_create_default intltz_create_enumeration
      intltz_create_time_zone intltz_create_time_zone_id_enumeration intltz_from_date_time_zone
      intltz_get_canonical_id intltz_get_display_name intltz_get_equivalent_id
      intltz_get_error_message intltz_get_gmt intltz_get_id intltz_get_id_for_windows_id
      intltz_get_region intltz_get_tz_data_version intltz_get_unknown intltz_get_windows_id
      intltz_to_date_time_zone iptcembed jddayofweek jdmonthname jdtofrench jdtogregorian jdtojewish
      jdtojulian json_last_error_msg ldap_add_ext ldap_bind_ext ldap_connect ldap_delete_ext
      ldap_err2str ldap_error ldap_exop ldap_exop_passwd ldap_exop_whoami ldap_first_attribute
      ldap_first_entry ldap_first_reference ldap_get_attributes ldap_get_dn ldap_get_entries
      ldap_get_values ldap_get_values_len ldap_mod_add_ext ldap_mod_del_ext
      ldap_mod_replace_ext ldap_next_attribute ldap_next_entry ldap_next_reference
      ldap_rename_ext libxml_get_errors libxml_get_external_entity_loader
      libxml_get_last_error locale_accept_from_http locale_canonicalize locale_compose
      locale_get_all_variants locale_get_default locale_get_display_language locale_get_display_name
      locale_get_display_region locale_get_display_script locale_get_display_variant
      locale_get_keywords locale_get_primary_language locale_get_region locale_get_script
      locale_lookup locale_parse localeconv localtime long2ip lstat mb_detect_encoding
      mb_detect_order mb_encoding_aliases mb_ereg_search_getregs mb_ereg_search_pos
      mb_ereg_search_regs mb_get_info mb_http_input mb_http_output mb_internal_encoding mb_language
      mb_list_encodings mb_preferred_mime_name mb_regex_encoding mb_regex_set_options
      mb_substitute_character mhash mhash_get_hash_name mhash_keygen_s2k
      mime_content_type msg_get_queue msg_stat_queue msgfmt_get_error_message msgfmt_get_locale
      mysqli_affected_rows mysqli_character_set_name mysqli_connect_error mysqli_error_list
      mysqli_fetch_all mysqli_fetch_array mysqli_fetch_assoc mysqli_fetch_column mysqli_fetch_field
      mysqli_fetch_field_direct mysqli_fetch_fields mysqli_fetch_lengths mysqli_fetch_object
      mysqli_fetch_row mysqli_get_charset mysqli_get_client_info mysqli_get_client_stats
      mysqli_get_connection_stats mysqli_get_host_info mysqli_get_links_stats mysqli_get_server_info
      mysqli_get_warnings mysqli_info mysqli_insert_id mysqli_num_rows mysqli_reap_async_query
      mysqli_sqlstate mysqli_stat mysqli_stmt_affected_rows mysqli_stmt_error mysqli_stmt_error_list
      mysqli_stmt_get_warnings mysqli_stmt_insert_id mysqli_stmt_num_rows
      mysqli_stmt_result_metadata mysqli_stmt_sqlstate net_get_interfaces nl_langinfo
      normalizer_get_raw_decomposition numfmt_create numfmt_format numfmt_format_currency
      numfmt_get_error_message numfmt_get_locale numfmt_get_pattern numfmt_get_symbol
      numfmt_get_text_attribute ob_get_status ob_list_handlers opcache_get_configuration
      opcache_get_status openssl_csr_get_public_key openssl_csr_get_subject openssl_csr_new
      openssl_csr_sign openssl_dh_compute_key openssl_digest openssl_error_string
      openssl_get_cert_locations openssl_get_cipher_methods openssl_get_curve_names
      openssl_get_md_methods openssl_get_privatekey openssl_get_publickey openssl_pbkdf2
      openssl_pkey_derive openssl_pkey_get_details openssl_pkey_get_private openssl_pkey_get_public
      openssl_pkey_new openssl_random_pseudo_bytes openssl_spki_export openssl_spki_export_challenge
      openssl_spki_new openssl_x509_fingerprint openssl_x509_parse openssl_x509_read parse_ini_file
      password_algos password_get_info password_hash pcntl_signal_get_handler pcntl_strerror
      pdo_drivers pfsockopen pg_client_encoding pg_clientencoding pg_connect pg_convert pg_copy_to
      pg_dbname pg_delete pg_execute pg_fetch_all pg_fetch_all_columns pg_fetch_array pg_fetch_assoc
      pg_fetch_object pg_fetch_result pg_fetch_row pg_field_name pg_field_table pg_field_type
      pg_field_type_oid pg_fieldname pg_fieldtype pg_get_notify pg_get_result pg_getlastoid pg_host
      pg_insert pg_last_notice pg_last_oid pg_lo_create pg_lo_import pg_lo_open pg_lo_read
      pg_locreate pg_loimport pg_loopen pg_loread pg_meta_data pg_options pg_parameter_status
      pg_pconnect pg_port pg_prepare pg_result pg_result_error pg_result_error_field
      pg_result_status pg_select pg_socket pg_tty pg_update pg_version php_ini_loaded_file
      php_ini_scanned_files php_strip_whitespace php_uname phpversion popen
      posix_ctermid posix_getcwd posix_getgrgid posix_getgrnam posix_getgroups posix_getlogin
      posix_getpwnam posix_getpwuid posix_getrlimit posix_strerror posix_times posix_ttyname
      posix_uname preg_last_error_msg proc_get_status random_bytes readdir readline readline_info
      readline_list_history readlink realpath_cache_get resourcebundle_create resourcebundle_get
      resourcebundle_get_error_message resourcebundle_locales sem_get session_cache_limiter
      session_create_id session_encode session_get_cookie_params session_id session_module_name
      session_name session_save_path set_error_handler set_include_path
      setlocale shell_exec shm_attach shm_get_var shmop_open shmop_read show_source
      socket_accept socket_addrinfo_bind socket_addrinfo_connect socket_addrinfo_explain
      socket_addrinfo_lookup socket_create socket_create_listen socket_export_stream
      socket_get_option socket_get_status socket_getopt socket_import_stream socket_read
      socket_strerror sodium_crypto_aead_aes256gcm_decrypt sodium_crypto_aead_aes256gcm_encrypt
      sodium_crypto_aead_aes256gcm_keygen sodium_crypto_aead_chacha20poly1305_decrypt
      sodium_crypto_aead_chacha20poly1305_encrypt sodium_crypto_aead_chacha20poly1305_ietf_decrypt
      sodium_crypto_aead_chacha20poly1305_ietf_encrypt
      sodium_crypto_aead_chacha20poly1305_ietf_keygen sodium_crypto_aead_chacha20poly1305_keygen
      sodium_crypto_aead_xchacha20poly1305_ietf_decrypt
      sodium_crypto_aead_xchacha20poly1305_ietf_encrypt
      sodium_crypto_aead_xchacha20poly1305_ietf_keygen sodium_crypto_auth sodium_crypto_auth_keygen
      sodium_crypto_box sodium_crypto_box_keypair
      sodium_crypto_box_keypair_from_secretkey_and_publickey sodium_crypto_box_open
      sodium_crypto_box_publickey sodium_crypto_box_publickey_from_secretkey sodium_crypto_box_seal
      sodium_crypto_box_seal_open sodium_crypto_box_secretkey sodium_crypto_box_seed_keypair
      sodium_crypto_core_ristretto255_add sodium_crypto_core_ristretto255_from_hash
      sodium_crypto_core_ristretto255_random sodium_crypto_core_ristretto255_scalar_add
      sodium_crypto_core_ristretto255_scalar_complement
      sodium_crypto_core_ristretto255_scalar_invert sodium_crypto_core_ristretto255_scalar_mul
      sodium_crypto_core_ristretto255_scalar_negate sodium_crypto_core_ristretto255_scalar_random
      sodium_crypto_core_ristretto255_scalar_reduce sodium_crypto_core_ristretto255_scalar_sub
      sodium_crypto_core_ristretto255_sub sodium_crypto_generichash sodium_crypto_generichash_final
      sodium_crypto_generichash_init sodium_crypto_generichash_keygen
      sodium_crypto_kdf_derive_from_key sodium_crypto_kdf_keygen
      sodium_crypto_kx_client_session_keys sodium_crypto_kx_keypair sodium_crypto_kx_publickey
      sodium_crypto_kx_secretkey sodium_crypto_kx_seed_keypair sodium_crypto_kx_server_session_keys
      sodium_crypto_pwhash sodium_crypto_pwhash_scryptsalsa208sha256
      sodium_crypto_pwhash_scryptsalsa208sha256_str sodium_crypto_pwhash_str
      sodium_crypto_scalarmult sodium_crypto_scalarmult_base sodium_crypto_scalarmult_ristretto255
      sodium_crypto_scalarmult_ristretto255_base sodium_crypto_secretbox_keygen
      sodium_crypto_secretstream_xchacha20poly1305_init_pull
      sodium_crypto_secretstream_xchacha20poly1305_init_push
      sodium_crypto_secretstream_xchacha20poly1305_keygen
      sodium_crypto_secretstream_xchacha20poly1305_pull
      sodium_crypto_secretstream_xchacha20poly1305_push sodium_crypto_shorthash
      sodium_crypto_shorthash_keygen sodium_crypto_sign sodium_crypto_sign_detached
      sodium_crypto_sign_ed25519_pk_to_curve25519 sodium_crypto_sign_ed25519_sk_to_curve25519
      sodium_crypto_sign_keypair sodium_crypto_sign_keypair_from_secretkey_and_publickey
      sodium_crypto_sign_open sodium_crypto_sign_publickey
      sodium_crypto_sign_publickey_from_secretkey sodium_crypto_sign_secretkey
      sodium_crypto_sign_seed_keypair sodium_crypto_stream sodium_crypto_stream_keygen
      sodium_crypto_stream_xchacha20 sodium_crypto_stream_xchacha20_keygen
      sodium_crypto_stream_xchacha20_xor sodium_crypto_stream_xchacha20_xor_ic
      sodium_crypto_stream_xor soundex spl_autoload_extensions spl_autoload_functions spl_classes
      spl_object_hash stat stream_bucket_make_writeable stream_bucket_new stream_context_create
      stream_context_get_default stream_context_get_options stream_context_get_params
      stream_context_set_default stream_filter_append stream_filter_prepend stream_get_filters
      stream_get_meta_data stream_get_transports stream_get_wrappers stream_socket_accept
      stream_socket_client stream_socket_get_name stream_socket_pair stream_socket_recvfrom
      stream_socket_server sys_get_temp_dir sys_getloadavg system textdomain time_nanosleep
      timezone_abbreviations_list timezone_identifiers_list timezone_location_get
      timezone_name_from_abbr timezone_name_get timezone_open timezone_transitions_get
      timezone_version_get tmpfile token_name transliterator_create transliterator_create_from_rules
      transliterator_create_inverse transliterator_get_error_message transliterator_list_ids
      xml_error_string xml_parser_create xml_parser_create_ns xml_parser_get_option xmlwriter_flush
      xmlwriter_open_memory xmlwriter_open_uri xmlwriter_output_memory zend_version
      zip_entry_compressionmethod zip_entry_name zip_entry_read zip_open zip_read
      zlib_get_coding_type
