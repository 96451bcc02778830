<?php
function audit_clean($text)
{
    return trim($text);
}

audit_write($_GET['user']); // expect: audit-log
audit_write(audit_clean($_GET['user']));
audit_write('login', $_GET['user']);
audit_write((int) $_GET['user']);
