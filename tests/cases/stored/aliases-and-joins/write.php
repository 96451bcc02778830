<?php
$link = mysqli_connect();
$title = mysqli_real_escape_string($link, $_POST['title']);
$pen = htmlspecialchars($_POST['pen'], ENT_QUOTES);
mysqli_query($link, "INSERT INTO " . PREFIX . "books (name, shelf) VALUES ('$title', " . (int) $_POST['shelf'] . ")");
mysqli_query($link, "UPDATE shop_authors SET name = '$pen' WHERE born = '$title'"); // expect: sqli
