<?php
$link = mysqli_connect();
$escaped = mysqli_real_escape_string($link, $_GET['q']);

mysqli_query($link, "SELECT * FROM notes WHERE body = '$escaped'");
mysqli_query($link, "SELECT * FROM notes WHERE body = '" . stripslashes($escaped) . "'"); // expect: sqli
mysqli_query($link, "SELECT * FROM notes WHERE body = '" . urldecode($escaped) . "'"); // expect: sqli

echo '<p>' . base64_decode(htmlspecialchars($_GET['token'])) . '</p>'; // expect: xss
echo '<p>' . htmlspecialchars(rawurldecode($_GET['q'])) . '</p>';
echo '<p>' . stripslashes(htmlspecialchars($_GET['q'])) . '</p>';
