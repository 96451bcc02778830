<p>A new week, <?= $visitor /* expect: xss */ ?></p>
