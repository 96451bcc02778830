<?php
require_once 'lib.php';
$conn = pg_connect('dbname=helpdesk');

$id = optional_value('id', 0, PARAM_INT);
$status = optional_value('status', 'open', PARAM_ALPHA);
$owner = optional_value('owner', '', PARAM_TRIMMED);
$note = optional_value('note', '', PARAM_RAW);

pg_query($conn, "UPDATE tickets SET status = '$status' WHERE id = $id");
pg_query($conn, "UPDATE tickets SET owner = '$owner' WHERE id = $id"); // expect: sqli
pg_query_params($conn, 'INSERT INTO notes VALUES ($1, $2)', array($id, $note));

echo "<h1>Ticket $id is $status</h1>";
echo '<blockquote>' . nl2br($note) . '</blockquote>'; // expect: xss
echo '<blockquote>' . nl2br(htmlspecialchars($note)) . '</blockquote>';
