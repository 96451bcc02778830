<?php
enum Priority: string
{
    case Low = 'low';
    case Normal = 'normal';
    case Urgent = 'urgent';
}

$db = new PDO('sqlite:tickets.db');
$priority = Priority::from($_GET['priority']);
$db->query("SELECT * FROM tickets WHERE priority = '{$priority->value}'");

$next = Priority::tryFrom($_POST['next']) ?? Priority::Normal;
$db->exec("UPDATE drafts SET priority = '{$next->value}'");

$old = Priority::tryFrom($_GET['old'])?->value ?? $_GET['old'];
$db->query("SELECT * FROM archive WHERE priority = '$old'"); // expect: sqli
