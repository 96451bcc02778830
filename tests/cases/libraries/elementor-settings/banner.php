<?php
class Banner extends \Elementor\Widget_Base
{
    protected function render()
    {
        $settings = $this->get_settings_for_display();
        echo '<' . \Elementor\Utils::validate_html_tag($settings['tag']) . '>';
        echo '<' . esc_html($settings['tag']) . '>'; // expect: xss
    }
}
