<?php
$id = $_POST['id'];
mysql_query("SELECT title FROM books WHERE id = $id"); // expect: sqli
