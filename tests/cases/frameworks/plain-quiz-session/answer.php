<?php
session_start();
$quiz = json_decode($_POST['quiz'], false, 8, JSON_THROW_ON_ERROR);
$_SESSION['quiz'] = [
    'team' => wordwrap($quiz->team, 60),
    'round' => abs((int) $quiz->round),
    'answers' => array_slice($quiz->answers, 0, 10),
    'marks' => array_map('intval', $quiz->marks),
    'sheet' => $quiz->sheet,
];
header('Location: /score.php');
