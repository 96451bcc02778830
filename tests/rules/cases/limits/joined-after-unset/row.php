<?php
$row = ['name' => $_GET['name'], 'kind' => 'user'];
unset($row['name']);
echo implode(',', $row);
