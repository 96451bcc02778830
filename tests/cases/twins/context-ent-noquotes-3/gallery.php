<?php
$bare = htmlentities($_POST['alt'], ENT_NOQUOTES | ENT_HTML5);
$doubles = htmlspecialchars($_POST['alt'], ENT_COMPAT);
$both = htmlspecialchars($_POST['alt']);

echo "<figcaption>$bare</figcaption>";
echo "<img src=\"/a.png\" alt=\"$bare\">"; // expect: xss
echo "<img src=\"/a.png\" alt=\"$doubles\">";
echo "<img src='/a.png' alt='$doubles'>"; // expect: xss
echo "<img src='/a.png' alt='$both'>";
