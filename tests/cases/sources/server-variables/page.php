<?php
echo '<form action="' . $_SERVER['PHP_SELF'] . '">'; // expect: xss
echo '<form action="' . htmlspecialchars($_SERVER['PHP_SELF']) . '">';
echo '<p>' . $_SERVER['HTTP_USER_AGENT'] . '</p>'; // expect: xss
echo '<p>' . $_SERVER['REMOTE_ADDR'] . ' ' . $_SERVER['REQUEST_TIME'] . '</p>';
echo '<p>' . $_SERVER['HTTP_HOST'] . '</p>';
echo '<p>' . getallheaders()['X-Trace'] . '</p>'; // expect: xss
include $_SERVER['DOCUMENT_ROOT'] . '/footer.php';
header('Location: ' . $_SERVER['PHP_SELF']);
