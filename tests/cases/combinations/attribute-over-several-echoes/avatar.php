<?php
$caption = $_GET['caption'] ?? '';
$compat = htmlspecialchars($caption, ENT_COMPAT | ENT_HTML5);
$quoted = htmlspecialchars($caption, ENT_QUOTES | ENT_HTML5);

echo '<img src="/a.png" alt="';
echo $compat;
echo '">';

echo "<img src='/b.png' alt='";
echo $compat; // expect: xss
echo "'>";

echo "<img src='/c.png' alt='";
echo $quoted;
echo "'>";
