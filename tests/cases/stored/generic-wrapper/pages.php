<?php
require __DIR__ . '/Db.php';
$db = new Db();
$db->insert('threads', ['subject' => $_POST['subject'], 'icon' => 'none']);
$db->insert('polls', ['subject' => 'fixed', 'icon' => $_POST['icon']]);
$db->update_safely('forums', ['subject' => $_POST['subject']]);

$thread = $db->next($db->select('threads'));
echo $thread['subject']; // expect: xss
echo $thread['icon'];
$poll = $db->next($db->select('polls', 'subject, icon AS picture'));
echo $poll['subject'];
echo $poll['picture']; // expect: xss
echo $db->next($db->select('forums'))['subject'];
// Enough other tables that the rows go around the wrapper.
echo $db->next($db->select('users'))['subject'];
echo $db->next($db->select('posts'))['subject'];
echo $db->next($db->select('groups'))['subject'];
echo $db->next($db->select('themes'))['subject'];
echo $db->next($db->select('events'))['subject'];
