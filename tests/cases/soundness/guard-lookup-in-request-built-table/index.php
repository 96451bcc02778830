<?php
$seen = [];
$known = ['php' => true, 'sql' => true];
foreach (explode(',', $_POST['tags'] ?? '') as $tag) {
    if (isset($known[$tag])) {
        echo "<p>Known tag: $tag</p>";
    }
    if (isset($seen[$tag])) {
        echo "<p>Duplicate tag: $tag</p>"; // expect: xss
    }
    $seen[$tag] = true;
}
