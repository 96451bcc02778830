<?php
function list_users(mysqli $db, string $query, array $options = []): void
{
    if ($query !== '') {
        parse_str($query, $options);
    }
    if (isset($options['role'])) {
        $db->query("SELECT * FROM users WHERE role = '{$options['role']}'"); // expect: sqli
        $db->query("SELECT * FROM users WHERE role = '" . $db->real_escape_string($options['role']) . "'");
    }
}

list_users(new mysqli('localhost', 'app', '', 'app'), $_SERVER['QUERY_STRING'] ?? '');
