<?php
try {
    $day = new DateTime($_GET['x']);
    echo $day->format('Y-m-d');
} catch (Exception $e) {
    echo 'Bad date: ' . $e->getMessage(); // expect: xss
}
