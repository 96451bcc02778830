<?php
require 'helpers.php';

mysql_query('SELECT * FROM posts WHERE id = ' . parameter('id')); // expect: sqli
