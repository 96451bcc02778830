<?php
function bounce($page)
{
    header('Location: /' . $page);
    exit;
}

$db = pg_connect('dbname=gallery');
$album = $_GET['album'];
$photo = $_GET['photo'];

if (!ctype_digit($album)) {
    bounce('albums.php');
}
pg_query($db, "UPDATE albums SET views = views + 1 WHERE id = $album");

if (!ctype_digit($photo)) {
    header('Location: /albums.php');
}
pg_query($db, "UPDATE photos SET views = views + 1 WHERE id = $photo"); // expect: sqli
