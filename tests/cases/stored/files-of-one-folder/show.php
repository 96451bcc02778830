<?php
$id = (int) $_GET['id'];
echo file_get_contents(__DIR__ . "/spool/$id.xml"); // expect: xss
echo file_get_contents(__DIR__ . '/spool/' . latest_name()); // expect: xss
echo file_get_contents(__DIR__ . '/spool/cache_' . md5(date('Y')));
