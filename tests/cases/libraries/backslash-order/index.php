<?php
$db = new mysqli('localhost', 'shop', '', 'shop');
$name = $_GET['name'];
$db->query("SELECT 1 FROM t WHERE a = '" . str_replace(['\\', "'"], ['\\\\', "\\'"], $name) . "'");
$db->query("SELECT 1 FROM t WHERE a = '" . str_replace(["'", '\\'], ["\\'", '\\\\'], $name) . "'"); // expect: sqli
$db->query("SELECT 1 FROM t WHERE a = '" . str_replace("'", "\\'", str_replace('\\', '\\\\', $name)) . "'");
$db->query("SELECT 1 FROM t WHERE a = '" . strtr($name, ["'" => "\\'", '\\' => '\\\\']) . "'");
$db->query("SELECT 1 FROM t WHERE a = '" . addcslashes($name, "\\'") . "'");
$db->query("SELECT 1 FROM t WHERE a = '" . addcslashes($name, "'") . "'"); // expect: sqli
$a = addslashes(htmlspecialchars($_GET['a']));
$b = $db->real_escape_string($_GET['b']);
$db->query("SELECT 1 FROM t WHERE a = '$a' AND b = '$b'");
