<?php
header('Location: https://' . $_SERVER['HTTP_X_FORWARDED_HOST'] . '/login');
echo $_SERVER['HTTP_X_FORWARDED_PROTO'];
echo $_SERVER['HTTP_X_FORWARDED_FOR']; // expect: xss
mysql_query("SELECT id FROM sites WHERE host = '" . $_SERVER['HTTP_X_FORWARDED_HOST'] . "'"); // expect: sqli
