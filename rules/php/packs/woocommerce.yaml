# WooCommerce and Elementor, which other WordPress plugins build on.
marker: wc_get_page_screen_id
framework: wordpress

models:
  - {function: wc_clean woocommerce_clean, removes: less newline percent}
  - {function: wc_sanitize_textarea, removes: less percent}
  - {function: wc_sanitize_tooltip wc_help_tip wc_esc_json, removes: less greater single-quote double-quote}
  - {function: wc_sanitize_coupon_code wc_format_coupon_code wc_kses_notice, removes: less greater}
  - {function: wc_sanitize_taxonomy_name wc_attribute_taxonomy_name wc_format_postcode, keeps: word}
  - {function: wc_strtolower wc_strtoupper wc_trim_string wc_check_invalid_utf8, flows: 1 -> result}
  - {function: wc_get_var, flows: 1 2 -> result}
  - {function: wc_get_post_data_by_key, flows: channel(request-input) -> result, removes: less newline percent}
  - {function: wc_stock_amount wc_string_to_bool wc_let_to_num wc_get_page_id wc_string_to_timestamp, is: textless}
  # Notices are filtered as posts are.
  - function: >-
      wc_price wc_format_decimal wc_format_localized_price wc_bool_to_string wc_sanitize_phone_number
      wc_add_notice wc_print_notice wc_get_product wc_get_products wc_get_order wc_get_orders
      wc_get_cart_url wc_get_checkout_url wc_get_page_permalink wc_get_logger woocommerce_form_field
  - {function: wc_enqueue_js, flows: 1 -> channel(response-body), prefix: <script>, is: textless}
  - function: wc_get_template wc_get_template_html
    behaviour: run-file
    with: {variables: 2}
    flows: 1 -> channel(template-path) as text
    prefix: /srv/theme/
    is: fallback
  - function: wc_get_template_part
    behaviour: run-file
    with: {variant: 2, ending: .php}
    flows: 1 2 -> channel(template-path) as text
    prefix: /srv/theme/
    is: fallback

classes:
  # Whoever may edit a page chooses its widgets' settings, whatever the controls offer.
  - class: Elementor\Controls_Stack
    methods:
      - {method: get_settings get_settings_for_display get_active_settings, flows: channel(widget-setting) -> result}
      - {method: print_unescaped_setting, flows: channel(widget-setting) -> output, is: textless}
      - {method: parse_text_editor, flows: 1 -> result}
      # Attributes are escaped as they are printed.
      - method: >-
          add_render_attribute set_render_attribute get_render_attribute_string print_render_attribute_string
          add_link_attributes add_inline_editing_attributes get_repeater_setting_key get_id add_control
          add_responsive_control add_group_control start_controls_section end_controls_section
  - {class: Elementor\Element_Base Elementor\Widget_Base, extends: Elementor\Controls_Stack}
  - class: Elementor\Utils
    methods:
      - {method: validate_html_tag print_validated_html_tag render_html_attributes print_html_attributes}
      - {method: print_unescaped_internal_string, flows: 1 -> output}
  - class: Elementor\Icons_Manager Elementor\Group_Control_Image_Size
    methods: [{method: "*"}]

sources:
  - {channel: widget-setting, label: a widget's settings}
