<?php
$seconds = htmlentities($_GET['seconds'], ENT_QUOTES);
$title = json_encode($_GET['title'], JSON_HEX_TAG | JSON_HEX_APOS | JSON_HEX_QUOT | JSON_HEX_AMP);
$slashed = addslashes($_GET['title']);

echo "<script>document.title = $title;</script>";
echo "<script>document.title = '$slashed';</script>"; // expect: xss
echo "<script type=\"module\">startClock($seconds);</script>"; // expect: xss
echo '<script type="module">startClock(' . floatval($_GET['seconds']) . ');</script>';
echo "<script>startClock(60);</script><p>$seconds seconds left</p>";
