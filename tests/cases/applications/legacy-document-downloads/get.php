<?php
require __DIR__ . '/common.php';
attachment_headers('application/octet-stream');
if (param('kind') === 'manual') {
    readfile(inside_store(param('file')));
} elseif (param('kind') === 'invoice') {
    readfile(STORE . '/invoices/' . basename(param('file')) . '.pdf');
} else {
    readfile(STORE . '/misc/' . param('file')); // expect: path-traversal
}
