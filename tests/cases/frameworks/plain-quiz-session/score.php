<?php
session_start();
$quiz = $_SESSION['quiz'];
echo "<h1>{$quiz['team']}</h1>"; // expect: xss
echo "<h2>Round {$quiz['round']}</h2>";

foreach (array_count_values($quiz['answers']) as $answer => $times) {
    echo "<dt>$answer</dt>"; // expect: xss
    echo "<dd>$times</dd>";
}
echo array_reduce($quiz['answers'], fn ($html, $a) => $html . "<li>$a</li>", ''); // expect: xss
echo array_reduce($quiz['marks'], fn ($html, $m) => $html . "<li>$m</li>", '');
echo '<pre>' . var_export($quiz['answers'], true) . '</pre>'; // expect: xss
echo '<pre>' . gettype($quiz['answers']) . '</pre>';

$pdo = new PDO('mysql:dbname=quiz');
$pdo->prepare("UPDATE team SET round = ? WHERE name = '{$quiz['team']}'")->execute([$quiz['round']]); // expect: sqli
$pdo->prepare("UPDATE team SET round = {$quiz['round']} WHERE name = ?")->execute([$quiz['team']]);

include __DIR__ . '/sheets/' . $quiz['sheet'] . '.php'; // expect: file-include
include __DIR__ . '/sheets/round' . $quiz['round'] . '.php';
