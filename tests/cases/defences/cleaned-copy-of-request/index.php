<?php
function parse_incoming(mysqli $db)
{
    $input = array();
    foreach (array_merge($_GET, $_POST) as $key => $value) {
        if (is_array($value)) {
            continue;
        }
        $input[$key] = $db->real_escape_string($value);
    }
    return $input;
}

$db = new mysqli('localhost', 'board', '', 'board');
$in = parse_incoming($db);
$db->query("SELECT id FROM members WHERE name = '{$in['name']}'");
$db->query("SELECT id FROM members WHERE mgroup = {$in['group']}"); // expect: sqli
echo "<p>Results for {$in['name']}</p>"; // expect: xss
