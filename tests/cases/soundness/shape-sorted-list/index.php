<?php
$labels = ['General', $_GET['label'] ?? ''];
$fixed = ['General', 'Archive'];
sort($labels);
sort($fixed);
?>
<h1>Folders</h1>
<p>First: <?= $labels[0] /* expect: xss */ ?></p>
<p>First: <?= $fixed[0] ?></p>
<p>First: <?= htmlspecialchars($labels[0]) ?></p>
