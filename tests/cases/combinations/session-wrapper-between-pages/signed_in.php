<?php
require __DIR__ . '/lib/Session.php';

if (isset($_GET['first_visit'])) {
    header('Location: ' . Session::get('home'));
} else {
    header('Location: ' . Session::get('return_to')); // expect: open-redirect
}
