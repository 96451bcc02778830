<?php
function quote_smart($value)
{
    global $link;
    if (!is_numeric($value)) {
        $value = "'" . mysqli_real_escape_string($link, $value) . "'";
    }
    return $value;
}

$link = mysqli_connect('localhost', 'library', '', 'library');
$byAuthor = sprintf('SELECT * FROM books WHERE author = %s AND year = %s', quote_smart($_GET['author']), quote_smart($_GET['year']));
mysqli_query($link, $byAuthor);

$byTitle = sprintf('SELECT * FROM books WHERE title = %s AND year = %s', quote_smart($_GET['title']), stripslashes($_GET['year']));
mysqli_query($link, $byTitle); // expect: sqli
