<?php
add_filter('query_vars', function ($vars) {
    $vars[] = 'issue';
    return $vars;
});

function mag_view_switch() {
    $view = wp_unslash($_GET['view'] ?? 'grid');
    $link = add_query_arg('view', $view, home_url('/archive/'));
    echo '<a href="' . $link . '">Archive</a>'; // expect: xss
    echo '<a href="' . esc_url($link) . '">Archive</a>';
    echo '<a href="' . home_url('/archive/?view=' . $view) . '">Again</a>'; // expect: xss
    echo '<a href="' . home_url('/archive/?view=' . rawurlencode($view)) . '">Again</a>';
    echo '<select name="view">';
    echo '<option value="grid"' . selected($view, 'grid', false) . '>Grid</option>';
    echo '<option value="list"' . selected($view, 'list', false) . '>List</option>';
    echo '</select>';
    echo '<input type="checkbox"' . checked($_GET['compact'] ?? '', '1', false) . '>';
}
