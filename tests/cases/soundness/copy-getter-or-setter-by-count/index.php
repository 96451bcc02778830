<?php
function page_title(?string $title = null): string
{
    static $current = 'Home';
    if (func_num_args() > 0) {
        $current = $title;
    }
    return $current;
}

echo '<p>' . htmlspecialchars(page_title()) . '</p>';
page_title('Results for ' . $_GET['q']);
echo '<p>' . page_title() . '</p>'; // expect: xss
