<?php
set_exception_handler(function (Throwable $e) {
    echo '<p>' . $e->getMessage() . '</p>'; // expect: xss
});
$page = $_GET['x'];
if ($page !== 'home') {
    throw new RuntimeException("No such page: $page");
}
