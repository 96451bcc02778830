<?php
function assert_id(string $id): void
{
    if (!ctype_digit($id)) {
        throw new DomainException('Not an id');
    }
}

$db = new mysqli('localhost', 'app', '', 'app');
$id = $_GET['id'] ?? '';
try {
    assert_id($id);
    $db->query("UPDATE files SET hits = hits + 1 WHERE id = $id");
} catch (DomainException $e) {
    http_response_code(400);
} finally {
    $db->query("INSERT INTO access_log (file) VALUES ('$id')"); // expect: sqli
}
