<?php
$comment = htmlspecialchars($_GET['x']);
// [img src=x onerror=alert(1)] becomes a tag.
$comment = str_replace(['[', ']'], ['<', '>'], $comment);
echo "<div>$comment</div>"; // expect: xss
