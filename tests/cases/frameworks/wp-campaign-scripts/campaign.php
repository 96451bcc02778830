<?php
/* Plugin Name: Campaign Tags */
function ct_campaign() {
    $given = wp_unslash($_GET);
    return shortcode_atts(['source' => 'direct', 'medium' => 'none', 'step' => 0], $given);
}

add_action('wp_enqueue_scripts', function () {
    $tags = ct_campaign();
    wp_enqueue_script('ct', plugins_url('ct.js', __FILE__));
    wp_add_inline_script('ct', 'var ctSource = "' . $tags['source'] . '";'); // expect: xss
    wp_add_inline_script('ct', 'var ctSource = ' . wp_json_encode($tags['source'], JSON_HEX_TAG) . ';');
    wp_localize_script('ct', 'ctStep', ['step' => (int) $tags['step']]);
});

add_action('wp_footer', function () {
    $tags = ct_campaign();
    ?>
    <script>
      ct.medium('<?php echo esc_js($tags['medium']); ?>');
      ct.medium('<?php echo sanitize_textarea_field($tags['medium']); /* expect: xss */ ?>');
      ct.step(<?php echo esc_attr($tags['step']); /* expect: xss */ ?>);
      ct.step(<?php echo intval($tags['step']); ?>);
    </script>
    <?php
    echo apply_filters('ct_footer_label', $tags['source']); // expect: xss
    echo esc_html(apply_filters('ct_footer_label', $tags['source']));
    echo zeroise($tags['step'], 3); // expect: xss
    echo zeroise(absint($tags['step']), 3);
});
