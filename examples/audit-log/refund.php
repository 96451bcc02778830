<?php
require __DIR__ . '/audit.php';

audit_write('refund asked for: ' . $_POST['reason']); // expect: audit-log
audit_write('refund asked by: ' . audit_clean($_POST['customer']));
