<?php
$page = fopen('php://output', 'w');
fwrite($page, $_GET['name']); // expect: xss
