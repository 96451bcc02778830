<?php
$nickname = $_COOKIE['nickname'] ?: 'friend';
$member = $_COOKIE['member'] ? 'member' : 'guest';
$options = [];
$options['theme'] ??= $_GET['theme'];
$title = match (true) {
    isset($_GET['doctor']) => 'Dr',
    isset($_GET['title']) => $_GET['title'],
    default => '',
};
$size = match ($_GET['size']) {
    's', 'm' => 'small',
    default => throw new InvalidArgumentException('Unknown size'),
};

echo "<b>$nickname</b>"; // expect: xss
echo "<b>$member</b>";
echo "<b>{$options['theme']}</b>"; // expect: xss
echo "<b>$title</b>"; // expect: xss
echo "<b>$size</b>";
