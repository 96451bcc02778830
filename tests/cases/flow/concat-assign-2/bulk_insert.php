<?php
$db = new SQLite3('/var/lib/survey.db');
$scores = 'INSERT INTO scores (value) VALUES (0)';
$remarks = "INSERT INTO remarks (text) VALUES ('')";

foreach ($_POST['answers'] as $answer) {
    $scores .= ', (' . (float) $answer['score'] . ')';
    $remarks .= ", ('";
    $remarks .= $answer['remark'];
    $remarks .= "')";
}

$db->exec($scores);
$db->exec($remarks); // expect: sqli
$remarks = 'DELETE FROM remarks';
$remarks .= " WHERE text = ''";
$db->exec($remarks);
