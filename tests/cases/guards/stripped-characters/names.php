<?php
$name = $_GET['name'];

if (strpbrk($name, '<>"\'') === false) {
    echo "<p>$name</p>";
}
if (ctype_alnum(str_replace(['-', '_'], '', $name))) {
    echo "<p>$name</p>";
}
if (strip_tags($name) === $name) {
    echo "<p>$name</p>";
    echo "<p title='$name'></p>"; // expect: xss
}
if (preg_match('/[<>]/', $name) == 0) {
    echo "<p>$name</p>";
}
if (!preg_match('/<script/i', $name)) {
    echo "<p>$name</p>"; // expect: xss
}
if (is_numeric(substr($name, 0, 2))) {
    echo "<p>$name</p>"; // expect: xss
}
if (hash_equals('open sesame', $name)) {
    echo "<p>$name</p>";
}
echo preg_replace(['/</', '/>/'], ['&lt;', '&gt;'], $name);
if (substr($name, 0, 1) === '/') {
    header("Location: $name"); // expect: open-redirect
}
if (substr($name, 0, 6) === '/shop/') {
    header("Location: $name");
    echo $name; // expect: xss
}
if (ctype_alnum(str_replace(['<', '>', ' '], '', $name))) {
    echo $name; // expect: xss
}
