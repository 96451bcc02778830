<?php
$link = mysqli_connect();
$name = $_GET['name'];

exec('convert ' . htmlspecialchars($name) . ' out.png'); // expect: cmdi
exec('convert ' . escapeshellarg($name) . ' out.png');
echo '<p>' . escapeshellarg($name) . '</p>'; // expect: xss
echo '<p>' . mysqli_real_escape_string($link, $name) . '</p>'; // expect: xss
mysqli_query($link, "SELECT * FROM pictures WHERE name = '" . strip_tags($name) . "'"); // expect: sqli
unlink('/srv/pictures/' . addslashes($name)); // expect: path-traversal
echo '<input value="' . strip_tags($name) . '">'; // expect: xss
