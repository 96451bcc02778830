<?php include __DIR__ . '/parts/heading.php'; ?>
<p><?= $count ?> matches</p>
<p>for <?= $term /* expect: xss */ ?></p>
