<?php
$link = mysqli_connect();
$text = mysqli_real_escape_string($link, $_GET['text']);

mysqli_query($link, "SELECT * FROM a WHERE b = 'it''s' AND c = '$text'");
mysqli_query($link, "SELECT * FROM a WHERE b = 'it\\'s' AND c = $text"); // expect: sqli
mysqli_query($link, "SELECT * FROM a WHERE b = \"it's\" AND c = \"$text\"");
mysqli_query($link, "SELECT `$text` FROM a"); // expect: sqli
mysqli_query($link, 'SELECT `' . str_replace('`', '``', $_GET['text']) . '` FROM a');
mysqli_query($link, "SELECT * FROM a WHERE b IN ('" . implode("', '", array_map('addslashes', $_GET['list'])) . "')");
mysqli_query($link, "SELECT * FROM a WHERE b = '" . htmlspecialchars($_GET['text'], ENT_COMPAT) . "'"); // expect: sqli
mysqli_query($link, sprintf("SELECT * FROM a WHERE b = '%s' LIMIT %s", $text, $text)); // expect: sqli
