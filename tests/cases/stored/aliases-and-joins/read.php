<?php
$link = mysqli_connect();
$sql = 'SELECT b.name AS book, a.name, a.born, LENGTH(b.name) AS size, CONCAT(a.name, b.name) both_names
        FROM shop_books b LEFT JOIN shop_authors a ON a.id = b.author';
if (isset($_GET['short'])) $sql .= ' WHERE b.pages < 100';
$result = mysqli_query($link, $sql . ' ORDER BY 1');
while ($row = mysqli_fetch_array($result)) {
    echo $row['book']; // expect: xss
    echo $row['name'];
    echo $row['born'];
    echo $row['size'];
    echo $row['both_names']; // expect: xss
    echo $row[0]; // expect: xss
    echo $row[1];
}
$other = mysqli_fetch_assoc(mysqli_query($link, 'SELECT name FROM shop_banned_books'));
echo $other['name'];
