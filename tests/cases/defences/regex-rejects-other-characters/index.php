<?php
function has_bad_chars($text)
{
    return preg_match('/[^a-zA-Z0-9 _-]/', $text);
}
function looks_like_tag($text)
{
    return preg_match('/^[a-zA-Z0-9 _-]+/', $text);
}

$link = mysqli_connect('localhost', 'blog', '', 'blog');
if (!has_bad_chars($_GET['category'])) {
    mysqli_query($link, "SELECT * FROM posts WHERE category = '" . $_GET['category'] . "'");
}
if (looks_like_tag($_GET['tag'])) {
    mysqli_query($link, "SELECT * FROM posts WHERE tag = '" . $_GET['tag'] . "'"); // expect: sqli
}
