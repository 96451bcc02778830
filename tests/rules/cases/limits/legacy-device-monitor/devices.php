<?php
include './include/request.php';
$link = mysqli_connect('localhost', 'monitor', '', 'monitor');

switch (get_request_var('action')) {
    case 'edit':
        device_edit();
        break;
    default:
        device_list();
}

function device_edit() {
    global $link;
    input_validate_number(get_request_var('id'));
    mysqli_query($link, 'SELECT * FROM device WHERE id = ' . get_request_var('id', 0));
    mysqli_query($link, 'SELECT * FROM graph WHERE template_id = ' . get_request_var('template')); // expect: sqli
    print '<input type="hidden" name="id" value="' . get_request_var('id') . '">';
    print '<input type="hidden" name="tab" value="' . get_request_var('tab') . '">'; // expect: xss
}

function device_list() {
    global $link;
    set_request_var('rows', (int) get_request_var('rows', 30));
    mysqli_query($link, 'SELECT * FROM device LIMIT ' . get_request_var('rows'));
    print '<input name="filter" value="' . html_escape(get_request_var('filter')) . '">';
    print '<td>Site: ' . get_request_var('site') . '</td>'; // expect: xss
}
