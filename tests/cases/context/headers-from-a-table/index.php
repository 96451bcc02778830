<?php
function send_as($type) {
    if (defined('UNDER_TEST')) {
        return;
    }
    $headers = [];
    $headers['Cache-Control'] = 'no-store';
    $headers['Content-Type'] = $type;
    foreach ($headers as $name => $value) {
        header(sprintf('%s: %s', $name, $value));
    }
}
if (isset($_GET['raw'])) {
    send_as('application/json');
    echo $_GET['callback'];
    exit;
}
send_as('text/html');
echo $_GET['callback']; // expect: xss
