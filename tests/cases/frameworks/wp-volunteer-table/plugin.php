<?php
/* Plugin Name: Volunteers */
add_action('admin_menu', function () {
    add_menu_page('Volunteers', 'Volunteers', 'edit_posts', 'volunteers', function () {
        require_once __DIR__ . '/list-table.php';
        $table = new Volunteer_Table();
        $table->process_bulk_action();
        $table->prepare_items();
        $table->display();
    });
});
