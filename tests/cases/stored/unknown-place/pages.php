<?php
// A write that cannot be placed is an omission, and makes no read dangerous.
$db = new PDO('mysql:');
$db->prepare('INSERT INTO ' . unknown_table() . ' (name) VALUES (?)')->execute([$_POST['name']]);
$db->prepare('INSERT INTO plants (name, owner_id) VALUES (?, ?)')->execute([$_POST['name'], $_POST['owner']]);
update_option(unknown_name(), $_POST['value']);

echo $db->query('SELECT name FROM people')->fetchColumn();
echo $db->query('SELECT name FROM plants')->fetchColumn(); // expect: xss
echo $db->query('SELECT owner_id FROM plants')->fetchColumn();
echo get_option('blog_motto');
