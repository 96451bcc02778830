<?php
require 'Http.php';

$next = function (Incoming $request) {
    $db = new SQLite3('notices.db');
    $db->query("SELECT * FROM notices WHERE tenant = '" . $request->attribute('tenant') . "'"); // expect: sqli
    $db->query('SELECT * FROM banners LIMIT 5 OFFSET ' . $request->attribute('page'));
    echo '<p>Page ' . $request->attribute('page') . '</p>';
    echo '<p>Topic ' . $request->query['topic'] . '</p>'; // expect: xss
};

foreach (array_reverse([new TenantMiddleware(), new PageMiddleware()]) as $layer) {
    $next = fn (Incoming $request) => $layer->handle($request, $next);
}
$next(new Incoming($_GET, $_SERVER));
