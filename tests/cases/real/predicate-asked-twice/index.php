<?php
function is_plain_mode() {
    return getenv('MODE') === 'plain';
}
$note = $_GET['note'];
if (!is_plain_mode()) $note = htmlspecialchars($note);
if (!is_plain_mode()) echo $note;
if (is_plain_mode()) echo $note; // expect: xss
