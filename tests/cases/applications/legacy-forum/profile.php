<?php
require_once 'common.inc';

$fields = array('email', 'website', 'location');
$set = '';
foreach ($fields as $field) {
    $set .= ($set ? ', ' : '') . $field . " = '" . $db->escape(request_var($field)) . "'";
}
mysql_query('UPDATE ' . TABLE_PREFIX . "users SET $set WHERE id = " . (int) $_SESSION['user']);

if (!ereg('^[0-9]+$', $_GET['u'])) {
    message_die('No such member');
}
mysql_query('SELECT * FROM bb_users WHERE id = ' . $_GET['u']);

while (list($key, $value) = each($_POST)) {
    echo '<input type="hidden" name="' . $key . '" value="' . htmlspecialchars($value) . '">'; // expect: xss
}
