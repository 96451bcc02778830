<?php
$out = fopen('php://output', 'w');
fwrite($out, '<ul>');
fprintf($out, '<li>%s</li>', $_GET['x']); // expect: xss
fwrite($out, '</ul>');
fclose($out);
