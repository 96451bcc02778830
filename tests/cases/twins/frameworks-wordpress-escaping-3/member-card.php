<?php
$website = wp_unslash($_POST['website']);
$nickname = sanitize_text_field(wp_unslash($_POST['nickname']));

printf('<a href="%s">Website</a>', esc_url($website));
printf('<a href="%s">Website</a>', esc_attr($website)); // expect: xss
echo '<input name="nickname" value="' . $nickname . '">'; // expect: xss
echo '<input name="nickname" value="' . esc_attr($nickname) . '">';
echo '<textarea>' . esc_textarea(wp_unslash($_POST['about'])) . '</textarea>';
echo '<p>' . absint($_POST['age']) . '</p>';
echo '<p>' . wpautop(wp_unslash($_POST['about'])) . '</p>'; // expect: xss
