<?php
require __DIR__ . '/lib/Session.php';

Session::put('return_to', $_GET['return_to'] ?? '/');
Session::put('home', '/teams/' . (int) ($_GET['team'] ?? 0));
