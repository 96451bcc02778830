<?php
function remove_guest(PDO $db)
{
    $db->exec("DELETE FROM wp_guests WHERE name = '{$_GET['name']}'"); // expect: sqli
}
