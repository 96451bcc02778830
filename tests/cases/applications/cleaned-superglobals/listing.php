<?php
$link = mysqli_connect();

foreach ($_GET as $key => $value) {
    $clean[$key] = mysqli_real_escape_string($link, $value);
}
mysqli_query($link, "SELECT * FROM ads WHERE town = '{$clean['town']}'");
mysqli_query($link, "SELECT * FROM ads WHERE price < {$clean['price']}"); // expect: sqli

$_POST['id'] = (int) $_POST['id'];
mysqli_query($link, 'DELETE FROM ads WHERE id = ' . $_POST['id']);
mysqli_query($link, 'DELETE FROM ads WHERE owner = ' . $_POST['owner']); // expect: sqli

$_COOKIE = array_map('intval', $_COOKIE);
mysqli_query($link, 'SELECT * FROM ads LIMIT ' . $_COOKIE['limit']);

$tags = $_REQUEST['tags'];
array_walk($tags, function (&$tag) use ($link) {
    $tag = mysqli_real_escape_string($link, $tag);
});
mysqli_query($link, "SELECT * FROM ads WHERE tag IN ('" . implode("','", $tags) . "')");

$ids = array_filter(explode(',', $_REQUEST['ids']), 'is_numeric');
mysqli_query($link, 'SELECT * FROM ads WHERE id IN (' . implode(',', $ids) . ')');

$columns = array_intersect($_REQUEST['columns'], ['town', 'price']);
mysqli_query($link, 'SELECT ' . implode(',', $columns) . ' FROM ads');
