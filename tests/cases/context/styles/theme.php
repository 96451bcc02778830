<?php
$colour = $_GET['colour'];
$word = preg_replace('/[^a-z0-9#]/', '', $colour);
?>
<style>
    body { color: <?= $word ?>; }
    h1 { color: <?= htmlspecialchars($colour) /* expect: xss */ ?>; }
    h2 { font-family: "<?= addslashes($colour) /* expect: xss */ ?>"; }
</style>
<p style="color: <?= $word ?>">Sample</p>
<p style="color: <?= strip_tags($colour) /* expect: xss */ ?>">Sample</p>
