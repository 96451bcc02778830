<?php
$members = simplexml_load_file(__DIR__ . '/members.xml');
$login = $_POST['login'];
$digest = sha1($_POST['password']);

$members->xpath("/members/member[login=\"$login\"]"); // expect: xpathi
$members->xpath("/members/member[password='$digest']");
if (ctype_alnum($login)) {
    $members->xpath("/members/member[login='$login']");
}

$query = new DOMXPath(new DOMDocument());
$query->evaluate('count(//member[age > ' . $_POST['age'] . '])'); // expect: xpathi
