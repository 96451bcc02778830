<?php
$row = mysqli_fetch_assoc(mysqli_query(mysqli_connect(), 'SELECT * FROM comments'));
echo '<p>' . $row['text'] . '</p>'; // expect: xss
echo '<p>' . (int) $row['votes'] . '</p>';

$pdo = new PDO('sqlite:blog.db');
foreach ($pdo->query('SELECT * FROM authors') as $author) {
    $pdo->exec("DELETE FROM posts WHERE author = '{$author['name']}'"); // expect: sqli
}

$statement = (new mysqli())->prepare('SELECT title FROM posts');
$statement->bind_result($title);
$statement->fetch();
echo "<h1>$title</h1>"; // expect: xss
echo get_option('footer'); // expect: xss
echo file_get_contents('footer.html');
