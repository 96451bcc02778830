<?php
$transcript = '';
$draft = '';

$record = function (string $answer) use (&$transcript): void {
    $transcript .= "<li>$answer</li>";
};
$rehearse = function (string $answer) use ($draft): void {
    $draft .= "<li>$answer</li>";
};

$rehearse($_POST['answer']);
$record($_POST['answer']);
echo "<ol>$draft</ol>";
echo "<ol>$transcript</ol>"; // expect: xss
