<?php
require 'helpers.php';

mysql_query('DELETE FROM posts WHERE id = ' . parameter('id'));
